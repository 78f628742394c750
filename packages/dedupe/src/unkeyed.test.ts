import { expect, test } from 'vitest';
import { failure } from '../../../test/support/errors';
import { dedupe } from './index';

const ring = [
  [0, 0],
  [1, 1],
  [0, 0],
];
const rows = [{ id: 1, ring }, { id: null }, { id: null }, { n: 1 }, { n: 1 }, 0, 0, { id: 0 }, { id: 0 }, { id: 1 }];

test("unkeyed: 'keep' keeps the items that lack the key or have null there, and so every tuple", () => {
  const result = dedupe({ by: 'id', unkeyed: 'keep' }).visit(rows);
  expect(result).toEqual(rows.slice(0, 8));
  expect(result[0].ring).toBe(ring);
  expect(dedupe({ by: 'id', unkeyed: 'keep', keep: 'last' }).visit(rows)).toEqual(rows.toSpliced(7, 1).slice(1));
});

test("'compare' is the default", () => {
  expect(dedupe({ by: 'id', unkeyed: 'compare' }).visit(rows)).toEqual(dedupe({ by: 'id' }).visit(rows));
  expect(dedupe({ by: 'id' }).visit(rows)).toHaveLength(5);
});

test('one missing part is enough, and a function may give none', async () => {
  const pairs = [
    { org: 1, id: null },
    { org: 1, id: null },
    { org: 1, id: 2 },
    { org: 1, id: 2 },
  ];
  for (const by of [['org', 'id'], (item) => item.id, async (item) => item.id]) {
    expect(await dedupe({ by, unkeyed: 'keep' }).visitAsync(pairs)).toEqual(pairs.slice(0, 3));
  }
});

test.each([{ unkeyed: 'keep' }, { by: 'id', unkeyed: true }])('refuses %j', (options) => {
  expect(failure(() => dedupe(options))).toMatchObject({
    code: 'BAD_OPTION',
    message: expect.stringMatching(/unkeyed/),
  });
});
