import fc from 'fast-check';
import { applyPatches, enableMapSet, enablePatches } from 'immer';
import { expect, test } from 'vitest';
import { chain, check, deepFreeze, json } from '../../../../test/support/data';
import { failure } from '../../../../test/support/errors';
import { deepEqual, pipe, Visitor } from '../index';

enablePatches();
enableMapSet();

const strip = (options?) =>
  new Visitor({ name: 'strip', ...options, key: (key, ctx) => void (key === 'pin' && ctx.remove()) });
const become = (value) => new Visitor().at('', (_, ctx) => ctx.replace(value));

/** Proves the patches, and gives them in short. */
function patchesOf(visitor, input) {
  const { data, patches, inversePatches } = visitor.run(deepFreeze(input), { patches: true });
  expect(deepEqual(applyPatches(input, patches), data, { instances: [Error] })).toBe(true);
  expect(deepEqual(applyPatches(data, inversePatches), input, { instances: [Error] })).toBe(true);
  return patches.map(({ op, path }) => `${op} ${path.join('.')}`);
}

test("patches are in Immer's format, plus by", () => {
  const { patches, inversePatches } = pipe(strip(), new Visitor({ name: 'bump', value: (n) => n + 1 })).run(
    { pin: 1, n: 1 },
    { patches: true },
  );
  expect(patches).toStrictEqual([
    { op: 'remove', path: ['pin'], by: 'strip' },
    { op: 'replace', path: ['n'], value: 2, by: 'bump' },
  ]);
  expect(inversePatches).toStrictEqual([
    { op: 'replace', path: ['n'], value: 1, by: 'bump' },
    { op: 'add', path: ['pin'], value: 1, by: 'strip' },
  ]);
  expect(Object.keys(strip().run({}))).toEqual(['data', 'state']);
});

test('one removed or added item is one patch, however it was done', () => {
  expect(patchesOf(new Visitor({ value: (n, ctx) => void (n === 0 && ctx.remove()) }), [0, 1, 0, 2])).toEqual([
    'remove 0',
    'remove 1',
  ]);
  expect(patchesOf(new Visitor({ array: (items) => void items.shift() }), [{}, {}, {}])).toEqual(['remove 0']);
  check(
    fc.property(fc.array(fc.tuple(fc.constantFrom(1, 2, 3, undefined, Number.NaN), fc.boolean())), (pairs) => {
      const [all, some] = [pairs, pairs.filter(([, kept]) => kept)].map((list) => list.map(([item]) => item));
      expect(patchesOf(become(some), all)).toHaveLength(all.length - some.length);
      expect(patchesOf(become(all), some)).toHaveLength(all.length - some.length);
    }),
  );
});

test('any replacement of any JSON round-trips', () => {
  check(
    fc.property(json, json, (before, after) => void patchesOf(become(after), before)),
    2000,
  );
});

test('keys may swap', () => {
  const swap = new Visitor({ key: (key) => (key === 'a' ? 'b' : 'a'), value: (n) => n * 2 });
  expect(patchesOf(swap, { a: 1, b: 2 })).toEqual(['replace a', 'replace b', 'remove a', 'remove b', 'add b', 'add a']);
});

test('where Immer would refuse a path, the nearest ancestor that it accepts is replaced', () => {
  expect(patchesOf(strip(), { a: { constructor: { b: { pin: 1 } } } })).toEqual(['replace a.constructor']);
  expect(patchesOf(strip(), JSON.parse('{"a":{"__proto__":{"pin":1}}}'))).toEqual(['replace a.__proto__']);
  expect(patchesOf(strip(), JSON.parse('{"a":{"pin":{"__proto__":1}}}'))).toEqual(['replace ']);
  expect(patchesOf(strip(), { s: new Set([{ pin: 1 }]), m: new Map([['k', { pin: 1 }]]) })).toEqual([
    'replace s',
    'remove m.k.pin',
  ]);
  expect(patchesOf(strip({ instances: true }), [Object.assign(new Error(), { pin: 1 })])).toEqual(['replace 0']);
});

test('cyclic data is refused, also inside what is removed or put in', () => {
  const ring = {};
  ring.self = ring;
  for (const [visitor, input] of [
    [strip(), ring],
    [strip(), { pin: [ring] }],
    [become(ring), {}],
  ]) {
    expect(failure(() => visitor.run(input, { patches: true })).code).toBe('CYCLE');
  }
  const shared = {};
  expect(patchesOf(strip(), { pin: [shared, shared, [shared]] })).toEqual(['remove pin']);
});

test('depth costs no call stack', () => {
  const { patches } = become(chain(30_000, 2)).run(chain(30_000, 1), { patches: true });
  expect(patches.map(({ path, value }) => [path.length, value])).toEqual([[30_000, 2]]);
});
