import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { chain, check, deepFreeze, entries, tree } from '../../../test/support/data';
import { failure } from '../../../test/support/errors';
import { InsertAfter, insertAfter, MapKeys, MapValues, mapKeys, mapValues } from './index';

const same = (value) => value;

/** A naive recursion over leaves, keys and finished arrays. */
function rebuilt(node, change) {
  const { leaf = same, key = same, array = same } = change;
  if (typeof node !== 'object' || node === null || node instanceof Date) return leaf(node);
  const values = entries(node).map(([, child]) => rebuilt(child, change));
  if (Array.isArray(node)) return array(values);
  if (node instanceof Set) return new Set(values);
  const pairs = entries(node).map(([name], index) => [key(name), values[index]]);
  return node instanceof Map ? new Map(pairs) : Object.fromEntries(pairs);
}

function agrees(syncVisitor, asyncVisitor, change) {
  return check(
    fc.asyncProperty(tree, async (data) => {
      const expected = rebuilt(deepFreeze(data), change);
      expect(syncVisitor.visit(data)).toEqual(expected);
      expect(await asyncVisitor.visitAsync(data)).toEqual(expected);
    }),
  );
}

describe('mapValues', () => {
  test('agrees with a naive model, sync and async', () => {
    const leaf = (value) => (value === 1 ? undefined : value === 'x' ? value : [value]);
    const later = async (value) => leaf(value);
    return agrees(mapValues(leaf), mapValues(later), { leaf });
  });

  test('shares what it does not change, promises and all', () => {
    const data = { a: [undefined, Number.NaN, Promise.resolve(1)] };
    expect(new MapValues(same).visit(data)).toBe(data);
  });

  test('keeps to its scope, and gives the place', () => {
    expect(mapValues((_, ctx) => ctx.key, { only: 'a' }).visit({ a: [7], b: 7 })).toEqual({ a: [0], b: 7 });
  });

  test('reports bad functions', () => {
    expect(failure(() => mapValues()).code).toBe('BAD_OPTION');
    expect(failure(() => mapValues(async () => 1).visit([0])).code).toBe('ASYNC_CALLBACK');
    const error = failure(() => mapValues((text) => text.trim()).visit({ a: [1] }));
    expect(error).toMatchObject({ code: 'CALLBACK_ERROR', path: ['a', 0], visitor: 'mapValues' });
  });
});

describe('mapKeys', () => {
  test('agrees with a naive model, sync and async', () => {
    const key = (name) => (name === 'a' ? '__proto__' : `${name}!`);
    const later = async (name) => key(name);
    return agrees(mapKeys(key), mapKeys(later), { key });
  });

  test('reports collisions and bad functions', () => {
    expect(failure(() => new MapKeys((key) => key.toLowerCase()).visit({ A: 1, a: 2 })).code).toBe('KEY_COLLISION');
    expect(failure(() => mapKeys(() => 1).visit({ a: 1 })).code).toBe('BAD_RETURN');
    expect(failure(() => mapKeys({})).code).toBe('BAD_OPTION');
  });
});

describe('insertAfter', () => {
  test('agrees with a naive model, sync and async, and does not search what it inserts', () => {
    const array = (items) => (items.includes(1) ? items.toSpliced(items.indexOf(1) + 1, 0, [1]) : items);
    const isOne = async (item) => item === 1;
    return agrees(insertAfter(1, [1]), insertAfter(isOne, [1]), { array });
  });

  test('a value is compared by content', () => {
    expect(new InsertAfter({ id: 1 }, 0).visit([{ id: 2 }, { id: 1 }])).toEqual([{ id: 2 }, { id: 1 }, 0]);
    expect(insertAfter(Number.NaN, undefined).visit([Number.NaN])).toStrictEqual([Number.NaN, undefined]);
  });

  test('a test gets the index, and the context of the array', () => {
    const visitor = insertAfter((_, index, ctx) => index === 1 && ctx.key === 'b', 0);
    expect(visitor.visit({ a: [1, 2], b: [1, 2, 3] })).toEqual({ a: [1, 2], b: [1, 2, 0, 3] });
  });

  test("keeps the array's class and other keys", () => {
    class Page extends Array {}
    const extras = { total: 9, [Symbol('tag')]: 1 };
    const result = insertAfter(1, 2).visit(Object.assign(Page.of(1), extras));
    expect(result).toStrictEqual(Object.assign(Page.of(1, 2), extras));
  });

  test('keeps a cycle closed', () => {
    const list = ['a'];
    list.push({ list });
    const result = insertAfter('a', 'b').visit(list);
    expect(result[1]).toBe('b');
    expect(result[2].list).toBe(result);
  });

  test('returns the input when nothing matches', () => {
    const data = chain(50_000, [1]);
    expect(insertAfter(2, 3).visit(data)).toBe(data);
  });
});
