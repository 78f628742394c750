import { runInNewContext } from 'node:vm';
import { compose, formatPath, pipe, Visitor } from '@data-visitor/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { chain, check, deepFreeze, entries, graph, key, reachable, tree } from '../../../test/support/data';
import { failure } from '../../../test/support/errors';
import { StripKeys, StripPaths, StripRepeatedKeys, stripKeys, stripPaths, stripRepeatedKeys } from './index';

const isContainer = (node) => typeof node === 'object' && node !== null && !(node instanceof Date);

/** A naive recursion that removes or masks the places whose path is chosen. */
function stripped(node, isChosen, mask, path = []) {
  if (!isContainer(node)) return node;
  const kept = entries(node).flatMap(([name, child]) => {
    if (!isChosen([...path, name])) return [[name, stripped(child, isChosen, mask, [...path, name])]];
    return mask === undefined ? [] : [[name, mask]];
  });
  if (node instanceof Map) return new Map(kept);
  const values = kept.map(([, value]) => value);
  return node instanceof Set ? new Set(values) : Array.isArray(node) ? values : Object.fromEntries(kept);
}

function pathsIn(node, path = []) {
  return isContainer(node)
    ? entries(node).flatMap(([name, child]) => [[...path, name], ...pathsIn(child, [...path, name])])
    : [];
}

const masks = fc.constantFrom(undefined, '***', null, false, { pin: { a: 1 } });

describe('stripKeys', () => {
  test('agrees with a naive model, and is idempotent', () => {
    check(
      fc.property(tree, fc.array(key, { maxLength: 3 }), masks, (data, names, mask) => {
        const visitor = stripKeys(names, { mask });
        const result = visitor.visit(deepFreeze(data));
        expect(result).toEqual(stripped(data, (path) => names.includes(path.at(-1)), mask));
        expect(visitor.visit(result)).toBe(result);
      }),
    );
  });

  test('no stripped key can be reached in a graph', () => {
    check(
      fc.property(graph, key, fc.constantFrom('each', 'once'), (data, name, shared) => {
        const result = stripKeys(name).visit(deepFreeze(data), { shared });
        expect([...reachable(result)].flatMap(entries).map(([found]) => found)).not.toContain(name);
      }),
    );
  });

  test('a name is literal, and a RegExp of any realm or flags is left as it was', () => {
    const global = Object.assign(/^_/g, { lastIndex: 3 });
    const data = { 'a.*': 1, ab: 2, _x: 3, _y: 4, s1: 5, s2: 6, as: 7, far: 8 };
    expect(stripKeys(['a.*', global, /s/y, runInNewContext('/far/')]).visit(data)).toEqual({ ab: 2, as: 7 });
    expect(global.lastIndex).toBe(3);
  });

  test('ignoreCase covers names and RegExps', () => {
    const data = { Token: 1, TOKEN: 2, 'X-Key': 3, PIN: 4, id: 5 };
    expect(stripKeys(['toKen', /^x-/, /pin/i], { ignoreCase: true }).visit(data)).toEqual({ id: 5 });
    expect(new StripKeys('token').visit(data)).toBe(data);
  });

  test('a test sees the place', () => {
    const visitor = stripKeys((name, ctx) => name === 'id' && ctx.depth > 1 && ctx.value !== 3);
    expect(visitor.visit({ id: 1, a: { id: 2 }, b: { id: 3 } })).toEqual({ id: 1, a: {}, b: { id: 3 } });
  });

  test('a mask function may give anything, and a node that it hands back is still searched', () => {
    const mask = (old) => (typeof old === 'string' ? undefined : old);
    expect(stripKeys('pin', { mask }).visit({ pin: { pin: 's' } })).toStrictEqual({ pin: { pin: undefined } });
    expect(stripKeys('pin', { mask: (pin) => ({ pin }) }).visit({ pin: 1 })).toEqual({ pin: { pin: 1 } });
  });

  test('tests and masks may be async in an async run', async () => {
    const visitor = stripKeys(async (name) => name === 'pin', { mask: async (old) => `#${old}` });
    expect(await visitor.visitAsync({ pin: 1, id: 2 })).toEqual({ pin: '#1', id: 2 });
    expect(failure(() => visitor.visit({ pin: 1 })).code).toBe('ASYNC_CALLBACK');
  });

  test('enters the chosen instances, within its scope', () => {
    const error = new Error('no', { cause: { pin: 1 } });
    const result = stripKeys('pin', { instances: true, except: 'raw' }).visit({ error, raw: { pin: 1 } });
    expect([result.error.cause, result.raw, error.cause]).toEqual([{}, { pin: 1 }, { pin: 1 }]);
  });

  test.each([[undefined], [1], [['a', 1]], [[['a']]], [new Set(['a'])]])('refuses the keys %j', (keys) => {
    expect(failure(() => stripKeys(keys))).toMatchObject({ code: 'BAD_OPTION', visitor: 'stripKeys' });
  });

  test('refuses bad options', () => {
    for (const options of ['b', { ignorecase: true }, { ignoreCase: 1 }]) {
      expect(failure(() => stripKeys('a', options)).code).toBe('BAD_OPTION');
    }
  });
});

describe('stripPaths', () => {
  test('agrees with a naive model', () => {
    check(
      fc.property(tree, fc.array(fc.nat(), { maxLength: 3 }), masks, (data, picks, mask) => {
        const all = pathsIn(deepFreeze(data)).map(formatPath);
        const chosen = picks.flatMap((pick) => all[pick % all.length] ?? []);
        const expected = stripped(data, (path) => chosen.includes(formatPath(path)), mask);
        expect(stripPaths(chosen, { mask }).visit(data)).toEqual(expected);
      }),
    );
  });

  test('never removes the root, but does remove a reference back to it', () => {
    const root = { a: 1 };
    root.self = root;
    expect(new StripPaths('').visit(root)).toBe(root);
    expect(stripPaths('**').visit(root)).toEqual({});
    expect(stripPaths(['', 'self']).visit(root)).toEqual({ a: 1 });
  });

  test('masks a shared node only where the path matches', async () => {
    const card = { pin: 1 };
    const visitor = stripPaths('b.pin', { mask: async (pin) => -pin });
    expect(await visitor.visitAsync({ a: card, b: card }, { shared: 'once' })).toEqual({ a: card, b: { pin: -1 } });
  });

  test('refuses bad patterns and options', () => {
    for (const pattern of ['a.{b', undefined, /a/]) expect(failure(() => stripPaths(pattern)).code).toBe('BAD_PATTERN');
    expect(failure(() => stripPaths('a', { ignoreCase: true })).code).toBe('BAD_OPTION');
  });
});

describe('stripRepeatedKeys', () => {
  test('agrees with a naive model, and is idempotent', () => {
    const limits = fc.option(fc.array(key), { nil: undefined });
    check(
      fc.property(tree, fc.constantFrom('none', 'first'), limits, (data, keep, keys) => {
        const met = keep === 'none' ? pathsIn(data).map((path) => path.at(-1)) : [];
        const isChosen = (path) => {
          const name = path.at(-1);
          if (keep === 'first') met.push(name);
          const isRepeated = met.indexOf(name) !== met.lastIndexOf(name);
          return typeof name === 'string' && isRepeated && (keys?.includes(name) ?? true);
        };
        const visitor = stripRepeatedKeys({ keep, keys });
        const result = visitor.visit(deepFreeze(data));
        expect(result).toEqual(stripped(data, isChosen));
        expect(visitor.visit(result)).toBe(result);
      }),
    );
  });

  test('counts only what it walks', () => {
    const data = { id: 1, meta: { id: 2 } };
    expect(stripRepeatedKeys({ except: 'meta' }).visit(data)).toBe(data);
    expect(stripRepeatedKeys({ only: 'meta' }).visit(data)).toBe(data);
    const failed = { id: 1, error: Object.assign(new Error('no'), { id: 2 }) };
    expect(new StripRepeatedKeys().visit(failed)).toBe(failed);
    expect(stripRepeatedKeys({ instances: [Error] }).visit(failed)).not.toHaveProperty('id');
    expect(pipe(stripKeys('meta'), stripRepeatedKeys()).visit(data)).toEqual({ id: 1 });
  });

  test("counts under the run's options", async () => {
    const shared = { id: 1 };
    const data = { a: shared, b: shared };
    const visitor = stripRepeatedKeys({ keys: async (name) => name === 'id' });
    expect(await visitor.visitAsync(data)).toEqual({ a: {}, b: {} });
    expect(await visitor.visitAsync(data, { shared: 'once' })).toBe(data);
    expect(stripRepeatedKeys().run(data, { patches: true }).patches).toHaveLength(2);
    expect(stripRepeatedKeys().visit(chain(120_000, 1), { maxDepth: Number.POSITIVE_INFINITY })).toEqual({});
    const error = failure(() => stripRepeatedKeys().visit(chain(9, 1), { maxDepth: 3 }));
    expect(error).toMatchObject({ code: 'MAX_DEPTH', visitor: 'stripRepeatedKeys' });
  });

  test('a cycle does not repeat its keys', () => {
    const root = { id: 1 };
    root.self = root;
    expect(stripRepeatedKeys().visit(root)).toBe(root);
  });

  test.each([[{ keep: 'last' }], [{ keys: 1 }], [{ mask: '' }]])('refuses the options %j', (options) => {
    expect(failure(() => stripRepeatedKeys(options)).code).toBe('BAD_OPTION');
  });
});

test('a second key in the place of the options gets a hint', () => {
  for (const second of ['b', /b/]) expect(() => stripKeys('a', second)).toThrow(/as one list/);
});

test('strips a key that an earlier visitor has just given its name', () => {
  const rename = new Visitor().at('{pw,old}', (_, ctx) => ctx.rename('password'));
  const clean = compose(rename, stripKeys('password'));
  expect([clean.visit({ pw: 'x', n: 1 }), clean.visit({ old: { a: 1 }, n: 1 })]).toEqual([{ n: 1 }, { n: 1 }]);
});
