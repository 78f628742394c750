import { compose, Visitor } from '@data-visitor/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { chain, check, deepFreeze, entries, graph, reachable, tree } from '../../../test/support/data';
import { failure } from '../../../test/support/errors';
import { Prune, prune, RemoveWhere, removeWhere } from './index';

const DEFAULT_KINDS = ['undefined', 'null', 'string', 'array', 'hash', 'map', 'set'];
const isContainer = (node) => typeof node === 'object' && node !== null && !(node instanceof Date);

function isEmpty(node, kinds = DEFAULT_KINDS) {
  const childless = isContainer(node) && entries(node).length === 0;
  const is = {
    undefined: node === undefined,
    null: node === null,
    string: node === '',
    blank: typeof node === 'string' && node.trim() === '',
    nan: Number.isNaN(node),
    array: childless && Array.isArray(node),
    map: childless && node instanceof Map,
    set: childless && node instanceof Set,
    hash: childless && Object.getPrototypeOf(node) === Object.prototype,
  };
  return kinds.some((kind) => is[kind]);
}

/** A naive recursion that keeps the children for which `drops(before, after, parent, depth)` is false. */
function filtered(node, drops, depth = 1) {
  if (!isContainer(node)) return node;
  const kept = entries(node)
    .map(([key, before]) => [key, filtered(before, drops, depth + 1), before])
    .filter(([, after, before]) => !drops(before, after, node, depth));
  if (node instanceof Map) return new Map(kept);
  const values = kept.map(([, value]) => value);
  return node instanceof Set ? new Set(values) : Array.isArray(node) ? values : Object.fromEntries(kept);
}

describe('prune', () => {
  const options = fc.record(
    { empty: fc.subarray([...DEFAULT_KINDS, 'blank', 'nan']), cascade: fc.boolean(), arrayItems: fc.boolean() },
    { requiredKeys: [] },
  );

  test('agrees with a naive model', () => {
    check(
      fc.property(tree, options, (data, given) => {
        const { empty, cascade = true, arrayItems = true } = given;
        const drops = (before, after, parent) =>
          isEmpty(cascade ? after : before, empty) && (arrayItems || !Array.isArray(parent));
        expect(prune(given).visit(deepFreeze(data))).toEqual(filtered(data, drops));
      }),
    );
  });

  test('visiting shared nodes once gives what visiting each place gives', () => {
    check(
      fc.property(tree, options, fc.boolean(), (shared, given, listFirst) => {
        const data = deepFreeze(listFirst ? { list: [shared], shared } : { shared, list: [shared] });
        expect(prune(given).visit(data, { shared: 'once' })).toEqual(prune(given).visit(data));
      }),
    );
  });

  test('is idempotent, and leaves no empty to be reached in a graph', () => {
    check(
      fc.property(fc.oneof(tree, graph), fc.constantFrom('each', 'once'), (data, shared) => {
        const result = prune().visit(deepFreeze(data), { shared });
        expect(prune().visit(result)).toBe(result);
        for (const node of reachable(result)) expect(entries(node).filter(([, child]) => isEmpty(child))).toEqual([]);
      }),
    );
  });

  test('an emptied repeat stays as an array item and goes as an entry', () => {
    const shared = { gap: null };
    const visit = (data) => prune({ arrayItems: false }).visit(data, { shared: 'once' });
    expect(visit({ shared, list: [shared] })).toEqual({ list: [{}] });
    expect(visit({ list: [shared], shared })).toEqual({ list: [{}] });
  });

  test('never removes the root, 0, false or an instance', () => {
    for (const root of [null, '', [], {}]) expect(prune().visit(root)).toBe(root);
    class Box {
      gap = null;
    }
    const result = prune({ instances: [Box] }).visit([0, false, new Box()]);
    expect(result).toEqual([0, false, Object.create(Box.prototype)]);
  });

  test('keeps to only and except', () => {
    const data = { a: { x: null, raw: [null] }, b: null };
    expect(prune({ only: 'a', except: '**.raw' }).visit(data)).toEqual({ a: { raw: [null] }, b: null });
  });

  test('cascades up a deep chain', () => {
    expect(prune().visit(chain(50_000, { gap: '' }))).toEqual({});
  });

  test('is a named Visitor whose added callbacks get drafts', () => {
    const visitor = prune().on('hash', (node) => void delete node.id);
    expect(visitor).toBeInstanceOf(Prune);
    expect(visitor.visit(deepFreeze({ a: { id: 1 }, b: 2 }))).toEqual({ b: 2 });
    expect(compose(new Visitor({ value: () => '' }), new Prune()).visit({ a: [1] })).toEqual({});
  });

  test.each([
    [{ cascad: false }, 'cascad'],
    [{ arrayItems: 0 }, 'arrayItems'],
    [{ empty: 'null' }, 'empty'],
    [{ empty: ['nil'] }, 'nil'],
    [null, 'options'],
  ])('refuses the options %j', (given, word) => {
    expect(failure(() => prune(given))).toMatchObject({ code: 'BAD_OPTION', message: expect.stringContaining(word) });
  });
});

describe('removeWhere', () => {
  test('agrees with a naive model, sync and async', async () => {
    const passes = (node, depth) => node === 1 || (Array.isArray(node) && node.length === depth);
    await check(
      fc.asyncProperty(tree, async (data) => {
        const expected = filtered(deepFreeze(data), (before, _after, _parent, depth) => passes(before, depth));
        expect(removeWhere((node, ctx) => passes(node, ctx.depth)).visit(data)).toEqual(expected);
        expect(await removeWhere(async (node, ctx) => passes(node, ctx.depth)).visitAsync(data)).toEqual(expected);
      }),
    );
  });

  test('never removes the root, but does remove a reference back to it', () => {
    const root = { hidden: true, child: { id: 1 } };
    root.child.parent = root;
    expect(removeWhere((node) => node?.hidden).visit(root)).toEqual({ hidden: true, child: { id: 1 } });
    expect(new RemoveWhere(/x/).visit('x')).toBe('x');
  });

  test('a global or sticky RegExp keeps its lastIndex and tests each string afresh', () => {
    const global = Object.assign(/1/g, { lastIndex: 7 });
    expect(removeWhere(global).visit(['1', '1', 'a1', 1])).toEqual([1]);
    expect(global.lastIndex).toBe(7);
    expect(removeWhere(Object.freeze(/a/y)).visit(['a', 'a', 'ba'])).toEqual(['ba']);
  });

  test('a promise in the data is a value', () => {
    expect(removeWhere((node) => node).visit([Promise.resolve(0), 0])).toEqual([0]);
  });

  test('reports bad tests', () => {
    expect(failure(() => removeWhere('tmp')).code).toBe('BAD_OPTION');
    expect(failure(() => removeWhere(async () => true).visit([1])).code).toBe('ASYNC_CALLBACK');
    const error = failure(() => removeWhere((node) => node.gone).visit({ a: null }));
    expect(error).toMatchObject({ code: 'CALLBACK_ERROR', path: ['a'], visitor: 'removeWhere' });
  });
});

test('those made with no options share a plan, but neither callbacks nor overrides', () => {
  class Doubling extends Prune {
    leaveArray(items) {
      return [...items, ...items];
    }
  }
  const patched = Object.assign(prune(), { visitKey: (key) => key.toUpperCase() });
  const outputs = [prune(), prune().on('value', () => 2), new Doubling(), patched, prune()].map((one) =>
    one.visit({ a: [1, ''] }),
  );
  expect(outputs).toEqual([{ a: [1] }, { a: [2] }, { a: [1, 1] }, { A: [1] }, { a: [1] }]);
});

test('spares no call that another visitor, an override or the kind "blank" needs', () => {
  const data = { text: ' ', list: [1], none: [] };
  const met = [];
  const watcher = new Visitor({ node: { leave: (_, ctx) => void met.push(ctx.key) } });
  expect(compose(prune(), watcher).visit(data)).toEqual({ text: ' ', list: [1] });
  expect(met).toEqual(['text', 0, 'list', undefined]);
  class Trimming extends Prune {
    visitValue(value, ctx) {
      return super.visitValue(typeof value === 'string' ? value.trim() : value, ctx);
    }
  }
  for (const visitor of [new Trimming(), prune({ empty: ['blank', 'array'] })])
    expect(visitor.visit(data)).toEqual({ list: [1] });
});
