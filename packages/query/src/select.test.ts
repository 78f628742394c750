import { deepStrictEqual } from 'node:assert';
import { compilePattern } from '@data-visitor/core';
import fc from 'fast-check';
import { produce } from 'immer';
import { describe, expect, test } from 'vitest';
import * as z from 'zod/mini';
import { chain, check, deepFreeze, entries, graph, reachable, tree } from '../../../test/support/data';
import { failure } from '../../../test/support/errors';
import { select } from './index';

const ORDERS = ['depth', 'breadth'];
const isContainer = (node) => typeof node === 'object' && node !== null && !(node instanceof Date);
const matches = (pattern, path) => path.reduce((cursor, key) => cursor?.next(key), compilePattern(pattern))?.matches;

/** Every place that is not a back-reference, by naive recursion. Up to `reach` keys down, it goes on past one. */
function places(value, reach, path = [], ancestors = []) {
  const isBackReference = ancestors.includes(value);
  const below = isContainer(value) && (reach ? path.length < reach : !isBackReference) ? entries(value) : [];
  return [
    ...(isBackReference ? [] : [{ value, path, key: path.at(-1), parent: ancestors.at(-1) }]),
    ...below.flatMap(([key, child]) => places(child, reach, [...path, key], [...ancestors, value])),
  ];
}

function expected(data, pattern, order, reach?) {
  const all = places(data, reach).filter(({ value, path }) =>
    pattern === undefined ? !isContainer(value) : matches(pattern, path),
  );
  return order === 'breadth' ? all.sort((a, b) => a.path.length - b.path.length) : all;
}

describe('what is selected', () => {
  const orders = fc.constantFrom(...ORDERS);

  test('agrees with a naive model on trees and shared nodes', () => {
    const patterns = fc.constantFrom(undefined, '', '**', '*.*', '**.a', '**[0].*', ['*.{a,b}', '**.id.**']);
    check(
      fc.property(tree, patterns, orders, (shared, pattern, order) => {
        const data = deepFreeze([shared, { a: shared }]);
        expect([...select(data, pattern, { order })]).toEqual(expected(data, pattern, order));
      }),
    );
  });

  test('in a graph, a pattern of fixed length finds every place but the back-references', () => {
    check(
      fc.property(graph, fc.constantFrom('*', '*.*', '*.*.*.*'), orders, (data, pattern, order) => {
        const paths = expected(deepFreeze(data), pattern, order, pattern.split('.').length).map(({ path }) => path);
        expect(select(data, pattern, { order }).paths()).toEqual(paths);
      }),
    );
  });

  test('in a graph, every leaf is found, and a leaf of a node on a cycle only once', () => {
    check(
      fc.property(graph, orders, (data, order) => {
        const found = [...select(deepFreeze(data), undefined, { order })];
        for (const node of reachable(data)) {
          const leaves = entries(node).filter(([, child]) => !isContainer(child)).length;
          const times = found.filter(({ parent }) => parent === node).length;
          if (entries(node).some(([, child]) => reachable(child).has(node))) expect(times).toBe(leaves);
          else expect(times).toBeGreaterThanOrEqual(leaves);
        }
      }),
    );
  });

  test.each(ORDERS)('a dense graph costs linear work in %s order', (order) => {
    const people = Array.from({ length: 40 }, (_, id) => ({ id }));
    for (const person of people) person.knows = [...people];
    expect(select(people, undefined, { order, maxNodes: 2000 }).count()).toBe(40);
    expect(select(people, '**.id', { order, maxNodes: 2000 }).count()).toBe(40);
    expect(select(people, '*.knows.*.id', { order }).count()).toBe(40 * 40);
  });

  test('enters instances on request', () => {
    const error = new Error('no', { cause: 1 });
    expect(select([error]).values()).toEqual([error]);
    expect(select([error], undefined, { instances: [Error] }).paths()).toEqual([[0, 'cause']]);
  });

  test('reads a draft as its plain value', () => {
    const base = { a: { n: 1 } };
    base.a.self = base.a;
    let found: unknown;
    produce(deepFreeze(base), (draft) => {
      found = select(draft).first();
    });
    expect(found.parent).toBe(base.a);
  });
});

describe('questions', () => {
  const selection = select({ a: [1, 2, 2], b: null, c: 'x' });
  const isTwo = (value) => value === 2;

  test.each([
    [selection, isTwo, [true, false, false, true]],
    [selection, () => true, [true, true, false, false]],
    [selection, () => false, [false, false, true, true]],
    [select({}), isTwo, [false, true, true, false]],
  ])('some, every, none and notAll (%#)', (given, passes, answers) => {
    expect([given.some(passes), given.every(passes), given.none(passes), given.notAll(passes)]).toEqual(answers);
  });

  test('count, first and last', () => {
    expect([selection.count(), selection.count(isTwo), selection.count((_, { key }) => key === 'b')]).toEqual([
      5, 2, 1,
    ]);
    expect([selection.first(isTwo).key, selection.last(isTwo).key]).toEqual([1, 2]);
    expect([selection.first().value, selection.last().value]).toEqual([1, 'x']);
    expect([select([]).first(), select([]).last()]).toEqual([undefined, undefined]);
  });

  test('unique', () => {
    const shared = { n: 1 };
    const items = select([shared, { n: 1 }, shared, Number.NaN, Number.NaN], '*');
    expect(items.unique()).toEqual([shared, Number.NaN]);
    expect(items.unique({ compare: 'identity' })).toEqual([shared, shared, Number.NaN]);
  });

  test('where narrows by a test or a schema, and keeps the nodes as they are', () => {
    expect(selection.where(z.number()).where(isTwo).values()).toEqual([2, 2]);
    expect(select(['4', 'x']).where(z.coerce.number()).values()).toEqual(['4']);
    expect(selection.count()).toBe(5);
  });

  test.each(ORDERS)('reads no more than the answer needs in %s order', (order) => {
    let reads = 0;
    const data = {
      a: 1,
      get b() {
        return ++reads;
      },
    };
    const all = select(data, undefined, { order });
    expect([all.first().value, all.some((n) => n === 1), all.every((n) => n !== 1)]).toEqual([1, true, false]);
    expect(select([data, data], '*.a', { order }).count()).toBe(2);
    expect(reads).toBe(0);
    expect([all.last().value, all.last().value]).toEqual([1, 2]);
  });

  test.each(ORDERS)('deep records are cheap, and still plain, in %s order', (order) => {
    const records = [...select(chain(50_000, 7), '**', { order })];
    expect(records).toHaveLength(50_001);
    deepStrictEqual(records.at(-1), { value: 7, path: Array(50_000).fill('next'), key: 'next', parent: { next: 7 } });
    expect(records[100].path).toBe(records[100].path);
  });
});

describe('failures', () => {
  const cause = new Error('no');
  const fail = () => {
    throw cause;
  };

  test('an exception carries its place', () => {
    const details = { code: 'CALLBACK_ERROR', path: ['a', 0], visitor: 'select', cause };
    expect(failure(() => select({ a: [1] }).some(fail))).toMatchObject(details);
    expect(failure(() => select({ a: Object.defineProperty([], 0, { get: fail }) }).count())).toMatchObject(details);
    const throwText = () => {
      throw 'text';
    };
    expect(failure(() => select(1).count(throwText)).cause).toBe('text');
  });

  test('a test may not be async, though the data may hold promises', () => {
    expect(failure(() => select([1]).some(async () => fail())).code).toBe('ASYNC_CALLBACK');
    expect(select([Promise.resolve()]).some((value) => value)).toBe(true);
  });

  test('data that explodes through sharing is refused', () => {
    let doubled = 1;
    for (let level = 0; level < 60; level++) doubled = [doubled, doubled];
    expect(select(doubled).first().value).toBe(1);
    expect(failure(() => select(doubled).count()).code).toBe('MAX_NODES');
    expect(failure(() => select([1, 2], '*', { maxNodes: 2 }).count()).path).toEqual([1]);
  });

  test('bad arguments fail at once', () => {
    expect(failure(() => select({}, 'a.{b')).code).toBe('BAD_PATTERN');
    for (const run of [
      () => select({}, undefined, { order: 'wide' }),
      () => select({}, undefined, { maxNodes: -1 }),
      () => select({}).unique({ compare: 'deep' }),
      () => select({}).some(),
      () => select({}).where('a'),
    ]) {
      expect(failure(run).code).toBe('BAD_OPTION');
    }
  });
});
