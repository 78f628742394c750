import { compilePattern, compose, deepEqual, kindOf, Visitor } from '@data-visitor/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { chain, check, deepFreeze, entries, graph, reachable, tree } from '../../../test/support/data';
import { failure } from '../../../test/support/errors';
import { keepPaths, stripKeys } from './index';

const patterns = fc.subarray(['a', 'b.c', '*.id', '**.id', '[*].a', '[1]', '*.*.b', '{a,c}[*]', 'a.**.c']);
const GONE = Symbol();
const makers = { hash: Object.fromEntries, map: (pairs) => new Map(pairs), array: (pairs) => pairs.map(([, v]) => v) };

function model(node, cursor, isRoot = true) {
  if (cursor?.matches) return node;
  const kind = kindOf(node);
  if (!cursor || kind === 'value' || kind === 'object') return isRoot ? undefined : GONE;
  const kept = entries(node)
    .map(([key, child]) => [key, model(child, cursor.next(key), false)])
    .filter(([, child]) => child !== GONE);
  if (kept.length === 0 && !isRoot) return GONE;
  return kind === 'set' ? new Set(makers.array(kept)) : makers[kind](kept);
}

test.each(['each', 'once'])('agrees with a naive model where subtrees are shared, under shared: %s', (shared) => {
  check(
    fc.property(tree, tree, patterns, fc.boolean(), (one, other, wanted, isReversed) => {
      const pairs = Object.entries({ a: { c: one, b: other }, pin: one, b: { c: other, id: one }, c: [one, other] });
      for (const data of [one, Object.fromEntries(isReversed ? pairs.reverse() : pairs)]) {
        const result = keepPaths(wanted).visit(deepFreeze(data), { shared });
        expect(deepEqual(result, model(data, compilePattern(wanted)))).toBe(true);
      }
    }),
    500,
  );
});

test('a match is shared with the input, even an empty one, and a way that leads nowhere goes', () => {
  const data = { jobs: { a: { image: { tag: 1 }, env: {} }, b: { env: {} }, c: 3 }, tags: [], n: 1 };
  const result = keepPaths(['jobs.*.image', 'tags']).visit(data);
  expect(result).toStrictEqual({ jobs: { a: { image: { tag: 1 } } }, tags: [] });
  expect(result.jobs.a.image).toBe(data.jobs.a.image);
  expect(keepPaths('').visit(data)).toBe(data);
  expect(keepPaths([]).visit(data)).toStrictEqual({});
});

class User {
  name = 'Ada';
  pin = 1;
}

test('an instance on the way goes unless it is entered, at the root too', () => {
  const user = new User();
  expect(keepPaths('user.name').visit({ user })).toStrictEqual({});
  expect(keepPaths('name').visit(user)).toBeUndefined();
  expect(keepPaths('user').visit({ user }).user).toBe(user);
  const entered = keepPaths('user.name', { instances: [User] }).visit({ user }).user;
  expect([entered instanceof User, { ...entered }]).toEqual([true, { name: 'Ada' }]);
});

test('an entered instance on the way loses its private fields, even if all its others match', () => {
  class Vault {
    name = 'Ada';
    #pin = 1;
    get pin() {
      return #pin in this ? this.#pin : undefined;
    }
  }
  const kept = keepPaths('name', { instances: true }).visit(new Vault());
  expect([kept.name, kept.pin]).toEqual(['Ada', undefined]);
});

test('a container on the way loses what it owns besides its children', () => {
  const secret = { [Symbol('secret')]: 1 };
  const data = {
    hash: Object.defineProperty({ id: 1, ...secret }, 'hidden', { value: 1 }),
    array: Object.assign(/\w/.exec('a secret'), secret),
    map: Object.assign(new Map([['id', 1]]), { pin: 1 }),
    set: Object.assign(new Set([1]), secret),
    none: secret,
  };
  const result = keepPaths('*.*').visit(data);
  expect(result).toStrictEqual({ hash: { id: 1 }, array: ['a'], map: new Map([['id', 1]]), set: new Set([1]) });
  expect(Object.values(result).map(Reflect.ownKeys)).toEqual([['id'], ['0', 'length'], [], []]);
});

test("an entered Error's message and stack stay only if a pattern names them", () => {
  const error = Object.assign(new TypeError('no'), { code: 7, token: 't' });
  const keep = (pattern) => keepPaths(pattern, { instances: true }).visit({ error }).error;
  expect(Reflect.ownKeys(keep('error.code'))).toEqual(['code']);
  expect(Reflect.ownKeys(keep('error.message'))).toEqual(['message']);
  expect(String(keep('error.message'))).toBe('TypeError: no');
  expect(keep('error.other')).toBeUndefined();
});

test('a reference back to a container on the way goes, and a cycle within a match stays', () => {
  const ring = {};
  ring.self = ring;
  const root = { pin: 1, user: { id: 1, ring }, way: { id: 2 } };
  root.user.root = root;
  root.way.self = root.way;
  const result = keepPaths(['user', '**.id']).visit(root);
  expect(result).toStrictEqual({ user: { id: 1, ring }, way: { id: 2 } });
  expect(result.user.ring).toBe(ring);
  const touch = new Visitor({ hash: (node) => (node.pin ? { ...node, pin: 2 } : node) });
  expect(compose(touch, keepPaths(['user', '**.id'])).visit(root)).toStrictEqual(result);
});

test.each(['each', 'once'])("nothing leads to the root's secret in any graph, under shared: %s", (shared) => {
  check(
    fc.property(graph, patterns, (inner, wanted) => {
      const root = { a: inner, b: { c: inner }, secret: 'secret' };
      for (const node of reachable(inner)) if (kindOf(node) === 'hash') node.id = root;
      const left = [...reachable(keepPaths(wanted).visit(root, { shared }))];
      expect(left.flatMap(entries).filter(([, value]) => value === 'secret')).toEqual([]);
    }),
  );
});

test('only narrows it, and what is excepted stays', () => {
  const user = { id: 1, pin: 2, meta: { raw: 3, n: 4 } };
  const data = { other: user, list: [user, 5], n: 6 };
  for (const shared of ['each', 'once']) {
    const result = keepPaths('**.id', { only: 'list[*]' }).visit(data, { shared });
    expect(result).toStrictEqual({ other: user, list: [{ id: 1 }], n: 6 });
  }
  expect(keepPaths('id', { except: 'meta.raw' }).visit(user)).toStrictEqual({ id: 1, meta: { raw: 3 } });
  data.self = data;
  const cyclic = keepPaths('**.id', { only: 'list' }).visit(data);
  expect(cyclic.self.list).toStrictEqual([{ id: 1 }]);
});

test('in a composition, others work inside the matches and cannot smuggle a way through as a leaf', () => {
  const data = { card: { pin: 1, last4: 2 }, user: { id: 1, pin: 3 }, n: 1 };
  const keep = keepPaths(['card.pin', 'user']);
  expect(compose(keep, stripKeys('pin')).visit(data)).toStrictEqual({ user: { id: 1 } });
  expect(compose(stripKeys('pin'), keep).visit(data)).toStrictEqual({ user: { id: 1 } });
  const stringify = new Visitor({ drafts: false }).at('card', (card) => JSON.stringify(card));
  expect(compose(keep, stringify).visit(data)).toStrictEqual({ user: data.user });
});

test('depth costs no call stack', () => {
  expect(deepEqual(keepPaths('**.id').visit(chain(20_000, { id: 1, pin: 2 })), chain(20_000, { id: 1 }))).toBe(true);
});

test('refuses bad patterns and options', () => {
  expect(failure(() => keepPaths('a\\')).code).toBe('BAD_PATTERN');
  expect(failure(() => keepPaths(undefined)).code).toBe('BAD_PATTERN');
  expect(failure(() => keepPaths('a', { mask: 1 })).code).toBe('BAD_OPTION');
});
