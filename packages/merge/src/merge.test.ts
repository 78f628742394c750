import { runInNewContext } from 'node:vm';
import { deepEqual, formatPath, kindOf, type PathKey, VisitError } from '@data-visitor/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { failure } from '../../../test/support/errors';
import { type MergeOptions, merge as typedMerge } from './index';

type Fields = Record<PropertyKey, unknown>;
const merge = typedMerge as (documents: unknown[], options?: MergeOptions) => Fields;
const SYMBOL = Symbol('key');
const range = <T>(length: number, make: (index: number) => T): T[] => Array.from({ length }, (_, index) => make(index));

function nest(depth: number, leaf: unknown, wrap: (inner: unknown) => unknown): unknown {
  let node = leaf;
  for (let level = 0; level < depth; level++) node = wrap(node);
  return node;
}

describe('strategies', () => {
  test.each<[MergeOptions['arrays'], unknown[]]>([
    [undefined, [{ id: 1, a: 1 }, { id: 2 }, 3, { id: 2, b: 1 }, 3]],
    ['replace', [{ id: 2, b: 1 }, 3]],
    ['union', [{ id: 1, a: 1 }, { id: 2 }, 3, { id: 2, b: 1 }]],
    ['index', [{ id: 2, a: 1, b: 1 }, 3, 3]],
    [{ by: 'id' }, [{ id: 1, a: 1 }, { id: 2, b: 1 }, 3, 3]],
    [{ by: ['id', 'b'] }, [{ id: 1, a: 1 }, { id: 2 }, 3, { id: 2, b: 1 }, 3]],
  ])('arrays: %j', (arrays, expected) => {
    expect(
      merge(
        [
          [{ id: 1, a: 1 }, { id: 2 }, 3],
          [{ id: 2, b: 1 }, 3],
        ],
        { arrays },
      ),
    ).toEqual(expected);
  });

  test('the key that matches items is no conflict', () => {
    const documents = [1, 2].map((n) => [
      { 0: ['k'], n },
      new Map<unknown, unknown>([
        ['0', 'm'],
        ['n', n],
      ]),
    ]);
    expect(merge(documents, { arrays: { by: 0 }, conflict: 'collect' })).toEqual([
      { 0: ['k'], n: [1, 2] },
      new Map<unknown, unknown>([
        ['0', 'm'],
        ['n', [1, 2]],
      ]),
    ]);
  });

  test('a later rule wins, setting by setting, and only where it matches', () => {
    const rules: MergeOptions['rules'] = { '*': { arrays: 'replace', conflict: 'left' }, b: { arrays: 'index' } };
    const documents = [1, 2].map((n) => ({ a: [n], b: [n, n].slice(n - 1), c: n, d: { e: n } }));
    expect(merge(documents, { rules })).toEqual({ a: [2], b: [2, 1], c: 1, d: { e: 2 } });
  });

  test('a Set gains the members that it has no equal of', () => {
    expect([...(merge([new Set([{}, {}, 1]), new Set([{}, 2, 1])]) as never as Set<unknown>)]).toEqual([{}, {}, 1, 2]);
  });

  test('no document gives undefined', () => {
    expect(merge([])).toBeUndefined();
  });
});

describe('against a naive model', () => {
  class Collected {
    constructor(readonly values: unknown[]) {}
  }
  const entriesOf = (node: object): [unknown, unknown][] =>
    node instanceof Map ? [...node] : Reflect.ownKeys(node).map((key) => [key, (node as Fields)[key]]);
  const idOf = (item: unknown) =>
    kindOf(item) === 'hash' ? (item as Fields).id : item instanceof Map ? item.get('id') : undefined;

  /** Merges two documents by recursion. */
  function pair(left: unknown, right: unknown, options: MergeOptions, path: PathKey[], matched = false): unknown {
    const { arrays, conflict } = { ...options, ...options.rules?.[formatPath(path)] };
    if (options.skipUndefined && (left === undefined || right === undefined)) return left === undefined ? right : left;
    if (left instanceof Collected) return new Collected([...left.values, right]);
    const kind = kindOf(left);
    if (kind !== kindOf(right) || kind === 'value' || kind === 'object') {
      if (typeof conflict === 'function') return conflict(settle(left), right, path);
      if (conflict === 'error' && !deepEqual(left, right)) throw new VisitError('MERGE_CONFLICT', '');
      return conflict === 'collect' ? new Collected([left, right]) : conflict === 'right' ? right : left;
    }
    if (kind === 'set') return new Set([...(left as Set<unknown>), ...(right as Set<unknown>)]);
    const below = (a: unknown, b: unknown, key: unknown, byId = false) =>
      pair(a, b, options, [...path, key as PathKey], byId);
    if (kind !== 'array') {
      const merged = new Map(entriesOf(left as object));
      for (const [key, value] of entriesOf(right as object)) {
        if (!(matched && key === 'id')) merged.set(key, merged.has(key) ? below(merged.get(key), value, key) : value);
      }
      return kind === 'map' ? merged : Object.fromEntries(merged);
    }
    const [a, b] = [left as unknown[], right as unknown[]];
    const all = [...a, ...b];
    if (arrays === 'concat') return all;
    if (arrays === 'replace') return b;
    if (arrays === 'union') return all.filter((item, at) => all.findIndex((other) => deepEqual(item, other)) === at);
    if (arrays === 'index') {
      return range(Math.max(a.length, b.length), (at) =>
        at >= a.length ? b[at] : at >= b.length ? a[at] : below(a[at], b[at], at),
      );
    }
    const items: unknown[] = [];
    const ids: unknown[] = [];
    for (const item of all) {
      const id = idOf(item instanceof Collected ? item.values[0] : item);
      const at = id === undefined ? -1 : ids.indexOf(id);
      if (at >= 0) items[at] = below(items[at], item, at, true);
      else ids[items.push(item) - 1] = id;
    }
    return items;
  }

  function settle(node: unknown): unknown {
    if (node instanceof Collected) return node.values.map(settle);
    if (Array.isArray(node)) return node.map(settle);
    if (!(node instanceof Map) && kindOf(node) !== 'hash') return node;
    const entries = entriesOf(node as object).map(([key, value]) => [key, settle(value)] as const);
    return node instanceof Map ? new Map(entries) : Object.fromEntries(entries);
  }

  const small = { maxLength: 3 };
  const frozen = <T>(arbitrary: fc.Arbitrary<T>) => arbitrary.map((node) => Object.freeze(node) as unknown);
  const leaves = fc.constantFrom(0, 1, '', null, undefined, false, NaN, new Date(0));
  const entries = (value: fc.Arbitrary<unknown>) =>
    fc.array(fc.tuple(fc.constantFrom('a', 'a', 'b', '__proto__', 'constructor', SYMBOL), value), small);
  const hashes = (value: fc.Arbitrary<unknown>) => frozen(entries(value).map((list) => Object.fromEntries(list)));
  const records = (value: fc.Arbitrary<unknown>) => frozen(fc.record({ id: fc.nat(1), a: value }));
  const nodes = (depth: number): fc.Arbitrary<unknown> => {
    if (depth === 0) return leaves;
    const value = nodes(depth - 1);
    const lists = frozen(fc.array(fc.oneof(value, records(value)), small));
    const rare = fc.oneof(
      entries(value).map((list) => new Map(list)),
      fc.array(fc.nat(3), small).map((list) => new Set(list)),
    );
    return fc.oneof(leaves, hashes(value), hashes(value), lists, lists, rare);
  };
  const strategies = fc.record<Required<Pick<MergeOptions, 'arrays' | 'conflict'>>>({
    arrays: fc.constantFrom('concat', 'replace', 'union', 'index', { by: 'id' }),
    conflict: fc.constantFrom('right', 'right', 'left', 'collect', 'error', (left, right, path) =>
      Array.isArray(left) ? left : kindOf(right) === 'hash' ? right : left === 0 ? undefined : formatPath(path),
    ),
  });

  test('merging all at once equals merging two at a time', () => {
    const documents = fc.array(frozen(fc.record({ a: nodes(2), b: nodes(3) })), { minLength: 1, maxLength: 4 });
    const rules = fc.option(fc.record({ a: strategies }), { nil: undefined, freq: 2 });
    const property = fc.property(documents, strategies, rules, fc.boolean(), (list, chosen, rules, skipUndefined) => {
      const options = { ...chosen, rules, skipUndefined };
      const outcome = (run: () => unknown) => {
        try {
          return run();
        } catch (error) {
          if ((error as VisitError).code === 'MERGE_CONFLICT') return 'conflict';
          throw error;
        }
      };
      const expected = outcome(() => settle(list.reduce((left, right) => pair(left, right, options, []))));
      const actual = outcome(() => merge(list, options));
      // A conflict in a value that a later document wipes out is never looked at.
      if (expected === 'conflict' && rules) return true;
      return deepEqual(actual, expected);
    });
    fc.assert(property, { seed: 1, numRuns: 3000 });
  });
});

describe('promises', () => {
  test('what needs no merging is shared, and a merge that changes nothing gives the first document', () => {
    const [left, right] = [
      { a: {}, both: { x: 1 } },
      { b: {}, both: { x: 1 } },
    ];
    const result = merge([left, right]);
    expect([result.a === left.a, result.b === right.b, result.both === left.both]).toEqual([true, true, true]);
    const make = () => ({ n: NaN, list: [{ id: 1 }], map: new Map([[1, [] as unknown[]]]), set: new Set([1]) });
    const first = make();
    for (const arrays of ['union', 'index', { by: 'id' }] as const)
      expect(merge([first, make(), {}], { arrays })).toBe(first);
    expect(merge([first])).toBe(first);
  });

  test('no key reaches a prototype', () => {
    const source = '{"__proto__":{"hit":1},"constructor":{"prototype":{"hit":1}},"toString":1}';
    for (const first of [{}, JSON.parse(source)]) {
      const result = merge([first, { a: undefined }, JSON.parse(source)]);
      expect(JSON.stringify(result)).toBe(source);
      expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
    }
    expect('hit' in {}).toBe(false);
  });

  test('a merged container keeps its prototype, fields and symbol keys', () => {
    class Row extends Array<number> {
      title = 'first';
    }
    const rows = merge([Row.of(1), Object.assign([2], { [SYMBOL]: 1 })]);
    expect([rows instanceof Row, rows.title, rows[SYMBOL], rows.length]).toEqual([true, 'first', 1, 2]);
    expect(Object.getPrototypeOf(merge([Object.create(null), { a: 1 }]))).toBeNull();
    expect(merge([{}, Object.defineProperty({}, SYMBOL, { value: 1 })])[SYMBOL]).toBeUndefined();
  });

  test('data from another realm merges', () => {
    const result = merge([
      runInNewContext('({ a: [1], m: new Map([[1, {}]]) })'),
      { a: [2], m: new Map([[1, { b: 1 }]]) },
    ]);
    expect(deepEqual(result, { a: [1, 2], m: new Map([[1, { b: 1 }]]) })).toBe(true);
  });

  test('depth costs no call stack', () => {
    const chain = (leaf: object) => nest(50_000, leaf, (next) => ({ next }));
    expect(deepEqual(merge([chain({ a: 1 }), chain({ b: 1 })]), chain({ a: 1, b: 1 }))).toBe(true);
  });

  test.each<MergeOptions['arrays']>(['concat', 'replace', 'union', 'index', { by: 'id' }])(
    'each of 10,000 documents is read a few times, with arrays: %j',
    (arrays) => {
      let reads = 0;
      const item = (id: number) => ({
        get id() {
          reads++;
          return id;
        },
      });
      const result = merge(
        range(10_000, (at) => ({ list: [item(at)], [`key${at}`]: at })),
        { arrays },
      );
      expect(Object.keys(result)).toHaveLength(10_001);
      expect(result.list).toHaveLength(arrays === 'replace' || arrays === 'index' ? 1 : 10_000);
      expect(reads).toBeLessThan(30_000);
    },
  );
});

describe('graphs', () => {
  const ring = (length: number) => {
    const nodes = range(length, (): Fields => ({}));
    for (const [at, node] of nodes.entries()) node.next = nodes[(at + 1) % length];
    return nodes[0];
  };
  const exploding = (leaf: object) => nest(60, leaf, (inner) => ({ a: inner, b: inner }));

  test('a cycle is refused only if it has to be followed', () => {
    expect(failure(() => merge([{ r: ring(1) }, { r: ring(1) }]))).toMatchObject({
      code: 'CYCLE',
      path: ['r', 'next'],
    });
    expect(failure(() => merge([ring(997), ring(1009), ring(1013)])).code).toBe('CYCLE');
    const cycle = ring(1);
    expect(merge([{ cycle }, { other: 1 }]).cycle).toBe(cycle);
    expect(merge([cycle, nest(100, {}, (next) => ({ next }))])).toBe(cycle);
  });

  test('shared objects that meet again are merged once', () => {
    let node = merge([exploding({ p: 1 }), exploding({ q: 1 })], { rules: { 'a.a': { conflict: 'left' } } });
    for (let level = 0; level < 60; level++) node = node[level % 2 ? 'a' : 'b'] as Fields;
    expect(node).toEqual({ p: 1, q: 1 });
  });

  test('a shared object still gets the rule, the partner and the path of each place', () => {
    const [low, high] = [0, 1].map((n) => range(300, () => n));
    const documents = [
      { a: low, b: low, c: low },
      { a: high, b: high, c: [2] },
    ];
    const lengths = Object.values(merge(documents, { rules: { b: { arrays: 'union' } } })).map(
      (list) => (list as []).length,
    );
    expect(lengths).toEqual([600, 2, 301]);
    const result = merge(documents, { arrays: 'index', conflict: (_left, _right, path) => path[0] });
    expect([(result.a as unknown[])[0], (result.b as unknown[])[0]]).toEqual(['a', 'b']);
  });

  test('an explosion that cannot be shared is refused', () => {
    expect(failure(() => merge([exploding({}), exploding({})], { conflict: () => 0 })).code).toBe('MAX_NODES');
    const doubling = nest(60, [], (list) => range(2, () => ({ id: 1, list })));
    expect(failure(() => merge([doubling, doubling], { arrays: { by: 'id' } })).code).toBe('MAX_NODES');
  });
});

describe('errors', () => {
  test.each([
    [1, 'x'.repeat(70), /merge at db\.port: 1 conflicts with "x{60}…"/],
    [[], {}, /an array conflicts with a hash/],
    [() => 1, 'x', /a function conflicts with "x"/],
  ])('a conflict names its path and its values', (left, right, message) => {
    const error = failure(() => merge([{ db: { port: left } }, { db: { port: right } }], { conflict: 'error' }));
    expect(error).toMatchObject({ code: 'MERGE_CONFLICT', path: ['db', 'port'], visitor: 'merge' });
    expect(error.message).toMatch(message);
  });

  test.each([new Error('no'), undefined])('an exception from a function or a getter is the cause', (cause) => {
    const raise = () => {
      throw cause;
    };
    const expected = { code: 'CALLBACK_ERROR', path: ['a'], cause };
    expect(failure(() => merge([{ a: 1 }, { a: 2 }], { conflict: raise }))).toMatchObject(expected);
    const trap = Object.defineProperty({}, 'b', { get: raise, enumerable: true });
    expect(failure(() => merge([{ a: {} }, { a: trap }]))).toMatchObject(expected);
    expect(failure(() => merge([{ a: trap }, { a: { c: 1 } }])).message).toContain('at a: The getter of "b"');
  });

  test.each([
    [{ arrays: 'zip' }, /"arrays" must be "concat".* but it is "zip"/],
    [{ arrays: { by: [] } }, /"arrays" must be/],
    [{ conflicts: 'left' }, /Unknown option "conflicts"/],
    [{ rules: { 'a.b': { conflict: 'both' } } }, /rule "a\.b".*"conflict" must be/],
  ])('a bad option is named: %j', (options, message) => {
    const error = failure(() => merge([], options as never));
    expect([error.code, error.message]).toEqual(['BAD_OPTION', expect.stringMatching(message)]);
  });

  test('documents outside an array get a hint', () => {
    expect(() => merge({} as never, {})).toThrow('merge([a, b], options)');
  });
});
