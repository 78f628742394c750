import { compose, formatPath, Visitor } from '@data-visitor/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { chain, check, deepFreeze, entries, tree } from '../../../test/support/data';
import { failure } from '../../../test/support/errors';
import { CountEmpties, countEmpties } from './index';

const isContainer = (node) => typeof node === 'object' && node !== null && !(node instanceof Date);

function emptyKind(node) {
  if (!isContainer(node)) return node === '' ? 'string' : node === null || node === undefined ? `${node}` : undefined;
  return node instanceof Map ? 'map' : node instanceof Set ? 'set' : Array.isArray(node) ? 'array' : 'hash';
}

function ends(node, path = []) {
  if (isContainer(node) && (path.length === 0 || entries(node).length > 0)) {
    return [{ path, hasChildren: true }, ...entries(node).flatMap(([key, child]) => ends(child, [...path, key]))];
  }
  return [{ path, kind: emptyKind(node) }];
}

function model(places) {
  const fieldOf = (path) => formatPath(path).replace(/\[\d+\]/g, '[*]');
  const found = places.filter(({ hasChildren }) => !hasChildren);
  const empties = found.filter(({ kind }) => kind);
  const byKind = {};
  const byField = new Map();
  for (const { path, kind } of found) {
    if (kind) byKind[kind] = (byKind[kind] ?? 0) + 1;
    const field = fieldOf(path);
    const total = places.filter((place) => fieldOf(place.path) === field).length;
    byField.set(field, { empty: (byField.get(field)?.empty ?? 0) + (kind ? 1 : 0), total });
  }
  return {
    empty: empties.length,
    total: found.length,
    allEmpty: empties.length === found.length,
    byKind,
    paths: empties.map(({ path }) => path),
    byField: Object.fromEntries(byField),
  };
}

test('agrees with a naive model, and changes nothing', () => {
  const visitor = countEmpties({ paths: true, byField: true });
  check(
    fc.property(tree, (data) => {
      const result = visitor.run(deepFreeze(data));
      expect(result.data).toBe(data);
      expect(result.state).toEqual(model(ends(data)));
    }),
  );
});

test('names the fields rightly under only', () => {
  check(
    fc.property(tree, (shared) => {
      const data = deepFreeze({ a: shared, b: shared });
      const inScope = ends(data).filter(({ path }) => path.includes('a', 1) || path[0] === 'b');
      expect(countEmpties({ paths: true, byField: true, only: ['a.**.a', 'b'] }).walk(data)).toEqual(model(inScope));
    }),
  );
});

test("a field's total counts the times that it has children too, before or after it is empty", () => {
  const { byField, total } = countEmpties({ byField: true }).walk([{ tags: ['a'] }, { tags: [] }, { tags: ['b'] }]);
  expect({ ...byField }).toEqual({ '[*].tags': { empty: 1, total: 3 }, '[*].tags[*]': { empty: 0, total: 2 } });
  expect(total).toBe(3);
});

test('has paths and byField only on request', () => {
  expect(new CountEmpties().walk({})).toStrictEqual({ empty: 0, total: 0, allEmpty: true, byKind: {} });
  expect(countEmpties({ empty: ['blank', 'nan'] }).walk([' ', Number.NaN, null]).byKind).toEqual({ blank: 1, nan: 1 });
});

test('a field may have any name', () => {
  const { byField } = countEmpties({ byField: true }).walk(JSON.parse('{"__proto__":"","constructor":1}'));
  expect(Object.entries(byField)).toEqual([
    ['__proto__', { empty: 1, total: 1 }],
    ['constructor', { empty: 0, total: 1 }],
  ]);
  const keyed = new Map([{}, {}].map((key) => [key, null]));
  expect({ ...countEmpties({ byField: true }).walk({ keyed }).byField }).toEqual({ 'keyed.*': { empty: 2, total: 2 } });
});

test('an instance is never empty, entered or not', () => {
  class Box {}
  const data = [new Box(), Object.assign(new Box(), { a: '', b: '' }), { [Symbol('tag')]: 1 }];
  expect(countEmpties().walk(data)).toMatchObject({ empty: 0, total: 3 });
  expect(countEmpties({ instances: [Box] }).walk(data)).toMatchObject({ empty: 2, total: 4 });
});

test('counts a cycle once, and a shared node at each place unless told otherwise', () => {
  const shared = { gap: null };
  const data = { a: shared, b: shared };
  data.self = data;
  expect(countEmpties({ paths: true }).walk(data).paths).toEqual([
    ['a', 'gap'],
    ['b', 'gap'],
  ]);
  expect(countEmpties().walk(data, { shared: 'once' }).total).toBe(1);
});

test('names the fields inside what a later visitor puts in', () => {
  const parse = new Visitor({ value: (text) => (typeof text === 'string' ? JSON.parse(text) : text) });
  const [{ byField }] = compose(countEmpties({ byField: true }), parse).run({ body: '{"a":null}' }).state;
  expect(byField['body.a']).toEqual({ empty: 1, total: 1 });
});

test('byField does not build a path for each deep leaf', () => {
  let paths = 0;
  class Watched extends CountEmpties {
    override visitNode(node, ctx) {
      const watched = new Proxy(ctx, {
        get(target, name) {
          if (name === 'path') paths++;
          return target[name];
        },
      });
      return super.visitNode(node, watched);
    }
  }
  const { byField } = new Watched({ byField: true }).walk(chain(20_000, Array(1000).fill('')));
  expect(Object.values(byField)).toEqual([{ empty: 1000, total: 1000 }]);
  expect(paths).toBe(1);
});

test.each([[{ path: true }], [{ byField: 'yes' }], [{ empty: ['nil'] }]])('refuses the options %j', (options) => {
  expect(failure(() => countEmpties(options)).code).toBe('BAD_OPTION');
});
