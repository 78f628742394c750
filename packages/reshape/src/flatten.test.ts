import { deepStrictEqual } from 'node:assert';
import { formatPath, parsePath } from '@data-visitor/core';
import fc from 'fast-check';
import { immerable, produce } from 'immer';
import { describe, expect, test } from 'vitest';
import { chain, check, deepFreeze, entries, graph, json, reachable, tree } from '../../../test/support/data';
import { failure } from '../../../test/support/errors';
import { extendPath, readPath } from './flat-keys';
import { flatten, unflatten } from './index';

function model(node, path = []) {
  const below = typeof node === 'object' && node !== null ? entries(node) : [];
  return below.length ? below.flatMap(([key, child]) => model(child, [...path, key])) : [[formatPath(path), node]];
}

describe('flatten', () => {
  test('agrees with a naive model', () => {
    check(fc.property(tree, (data) => deepStrictEqual(flatten(deepFreeze(data)), Object.fromEntries(model(data)))));
  });

  test('refuses exactly the graphs that have a cycle', () => {
    check(
      fc.property(graph, (data) => {
        const isOnCycle = (node) => entries(node).some(([, child]) => reachable(child).has(node));
        if ([...reachable(data)].some(isOnCycle)) expect(failure(() => flatten(data)).code).toBe('CYCLE');
        else deepStrictEqual(flatten(data), Object.fromEntries(model(data)));
      }),
    );
  });

  test('a cycle is reported at its first back-reference, in a draft too', () => {
    const team = { members: [{ id: 1 }] };
    team.members[0].team = team;
    const details = { code: 'CYCLE', visitor: 'flatten', path: ['team', 'members', 0, 'team'] };
    expect(failure(() => flatten({ team }))).toMatchObject(details);
    expect(failure(() => produce({ team }, (draft) => void flatten(draft)))).toMatchObject(details);
  });

  test('enters marked instances, and keeps whole a Map whose keys no path can name', () => {
    const marked = Object.assign(new (class {})(), { [immerable]: true, n: 1 });
    const keyed = new Map([[{}, 1]]);
    expect(flatten({ marked, keyed, ids: new Map([[7, 'x']]) })).toEqual({ 'marked.n': 1, keyed, 'ids[7]': 'x' });
  });

  test('takes heavy sharing, but refuses an explosion', () => {
    expect(Object.keys(flatten(Array(100).fill(Array(100).fill(0))))).toHaveLength(10_000);
    let doubled = 1;
    for (let level = 0; level < 60; level++) doubled = [doubled, doubled];
    expect(failure(() => flatten(doubled)).code).toBe('MAX_NODES');
  });

  test('loses no entry to the check for an explosion', () => {
    const row = { cells: Array(50).fill({ n: 0 }) };
    expect(unflatten(flatten(Array(400).fill(row)))).toEqual(Array(400).fill(row));
  });

  test("a getter's exception carries its place", () => {
    const a = {
      get b() {
        throw new Error('no');
      },
    };
    expect(failure(() => flatten({ a }))).toMatchObject({ code: 'CALLBACK_ERROR', path: ['a', 'b'] });
  });
});

describe('unflatten', () => {
  test('inverts flatten on JSON data, key order included', () => {
    check(
      fc.property(fc.oneof(json, fc.jsonValue()), (data) => {
        expect(JSON.stringify(unflatten(deepFreeze(flatten(data))))).toBe(JSON.stringify(data));
      }),
    );
  });

  test('takes the keys in any order', () => {
    const reversed = (data) => unflatten(Object.fromEntries(Object.entries(flatten(data)).reverse()));
    check(fc.property(json, (data) => deepStrictEqual(reversed(data), data)));
    expect(reversed(Array(120_000).fill(1))).toHaveLength(120_000);
  });

  test('depth costs no call stack', () => {
    const flat = flatten(chain(150_000, [1]));
    expect(flatten(unflatten(flat))).toEqual(flat);
  });

  test('no key reaches a prototype', () => {
    const result = unflatten({ '__proto__.hit': 1, 'constructor.prototype.hit': 2 });
    expect(JSON.stringify(result)).toBe('{"__proto__":{"hit":1},"constructor":{"prototype":{"hit":2}}}');
    expect({}.hit).toBeUndefined();
  });

  test('an empty container makes way for its children, and is not changed', () => {
    expect(unflatten(deepFreeze({ a: [], 'a[0]': 1, 'b.c': 2, b: {} }))).toEqual({ a: [1], b: { c: 2 } });
    expect(unflatten({})).toEqual({});
  });

  test.each([
    [{ a: 1, 'a.b': 2 }, ['a', 'b']],
    [{ a: null, 'a[0]': 2 }, ['a', 0]],
    [{ 'a.b': 2, a: 1 }, ['a']],
    [{ 'a[0]': 1, 'a.length': 0 }, ['a', 'length']],
    [{ a: 1, '[0]': 2 }, [0]],
    [{ a: { x: 1 }, 'a.b': 2 }, ['a', 'b']],
    [{ a: { x: 1 }, '["a"]': {} }, ['a']],
    [{ a: undefined, '["a"]': 2 }, ['a']],
  ])('cannot place %j', (flat, path) => {
    expect(failure(() => unflatten(deepFreeze(flat)))).toMatchObject({ code: 'KEY_COLLISION', path });
  });

  test('leaves holes, but refuses absurd indices, alone or together', () => {
    expect(Object.keys(unflatten({ '[2]': 1 }))).toEqual(['2']);
    for (const index of [1e6, 2 ** 32, 1e20]) {
      expect(failure(() => unflatten({ [`a[${index}].b`]: 1 }))).toMatchObject({
        code: 'BAD_INDEX',
        path: ['a', index],
      });
    }
    expect(failure(() => unflatten({ '[90000][90000]': 1 })).code).toBe('BAD_INDEX');
  });

  test('refuses what is no flat object or no path', () => {
    expect(failure(() => unflatten([1])).code).toBe('BAD_OPTION');
    expect(failure(() => unflatten({ 'a.*': 1 }))).toMatchObject({ code: 'BAD_PATTERN', path: ['a.*'] });
  });
});

test("the shortcuts for plain keys agree with core's path syntax", () => {
  const piece = fc.constantFrom(...'a01.[]{}*\\",é', '[0]', '[12]', '[01]', '.b');
  const outcome = (read, text) => {
    try {
      return read(text);
    } catch (error) {
      return error.code;
    }
  };
  check(
    fc.property(fc.oneof(fc.string({ unit: piece, maxLength: 5 }), fc.string()), (text) => {
      expect(outcome(readPath, text)).toEqual(outcome(parsePath, text));
      expect(extendPath(extendPath('', text), text)).toBe(formatPath([text, text]));
    }),
    3000,
  );
});
