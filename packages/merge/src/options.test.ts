import { describe, expect, test } from 'vitest';
import { deepFreeze } from '../../../test/support/data';
import { failure } from '../../../test/support/errors';
import { merge } from './index';

describe('hashes', () => {
  const documents = deepFreeze([
    { a: { x: 1 }, b: { x: 1 }, map: new Map([['x', 1]]), list: [{ id: 1, x: 1 }] },
    { a: { y: 2 }, b: { y: 2 }, map: new Map([['y', 2]]), list: [{ id: 1, y: 2 }] },
  ]);
  const [, last] = documents;

  test('a rule replaces the hashes and Maps that it matches, and no others', () => {
    const rules = { '{a,map}': { hashes: 'replace' }, 'list[*]': { hashes: 'replace' } };
    const result = merge(documents, { arrays: { by: 'id' }, rules });
    expect(result).toEqual({ ...last, b: { x: 1, y: 2 } });
    expect(result.a).toBe(last.a);
  });

  test('as an option it holds for the root too, unless a rule says otherwise', () => {
    expect(merge(documents, { hashes: 'replace' })).toBe(last);
    const shallow = merge([{ kept: 1 }, ...documents], { hashes: 'replace', rules: { '': { hashes: 'merge' } } });
    expect(shallow).toEqual({ ...last, kept: 1, list: documents.flatMap(({ list }) => list) });
  });

  test('two hashes are still no conflict', () => {
    const options = { conflict: 'error', rules: { a: { hashes: 'replace' } } };
    expect(merge([{ a: { x: 1 } }, { a: { x: 2 } }, { a: undefined }], options)).toEqual({ a: { x: 2 } });
    expect(failure(() => merge([{ a: { x: 1 } }, { a: 2 }], options)).code).toBe('MERGE_CONFLICT');
  });

  test.each([{ hashes: 'concat' }, { rules: { a: { hashes: true } } }, { instances: 'all' }])(
    'refuses %j',
    (options) => {
      expect(failure(() => merge([], options)).code).toBe('BAD_OPTION');
    },
  );
});

describe('instances', () => {
  class Id {
    constructor(readonly hex) {}
  }
  const id = () => new Id('a1');

  test.each([
    ['by', () => [{ id: id() }], { arrays: { by: 'id' } }],
    ['union', () => [id()], { arrays: 'union' }],
    ['Sets', () => new Set([id()]), {}],
  ])('holds for %s', (_, make, options) => {
    expect([...merge([make(), make()], options)]).toHaveLength(2);
    expect([...merge([make(), make()], { ...options, instances: [Id] })]).toHaveLength(1);
  });

  test("holds for conflict: 'error'", () => {
    expect(merge([id(), id()], { conflict: 'error', instances: [Id] })).toEqual(id());
    expect(failure(() => merge([id(), id()], { conflict: 'error' })).code).toBe('MERGE_CONFLICT');
  });
});
