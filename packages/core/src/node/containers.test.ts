import { types } from 'node:util';
import { runInNewContext } from 'node:vm';
import { immerable } from 'immer';
import { describe, expect, test } from 'vitest';
import { failure } from '../../../../test/support/errors';
import { childKeys, isLeaf, kindOf, Visitor } from '../index';

const strip = (options?) => new Visitor({ ...options, key: (key, ctx) => void (key === 'pin' && ctx.remove()) });
const bump = new Visitor({ value: (n) => (typeof n === 'number' ? n + 1 : n) });
const tag = Symbol('tag');

describe('kinds', () => {
  const source = '[{}, Object.create(null), [], new Map(), new Set(), new Date(), new (class A {})(), () => 1, null]';
  const kinds = ['hash', 'hash', 'array', 'map', 'set', 'object', 'object', 'value', 'value'];

  test('are told in any realm', () => {
    expect([...runInNewContext(source)].map(kindOf)).toEqual(kinds);
    expect(
      [{ constructor: Map }, Buffer.of(1), Object.create({}), Object.create(Object.create(null))].map(kindOf),
    ).toEqual(['hash', 'object', 'object', 'hash']);
  });

  test('an instance is a leaf unless marked or chosen', () => {
    class Plain {}
    class Marked {
      static [immerable] = true;
      n = 1;
    }
    const nodes = [new Plain(), new Marked(), new Error(), new Date(), runInNewContext('new TypeError()'), 1, {}];
    const entered = (instances) => nodes.map((node) => Number(!isLeaf(node, instances))).join('');
    expect([undefined, true, [Plain], [Error]].map(entered)).toEqual(['0100001', '1110101', '1100001', '0110101']);
    expect(childKeys(Object.assign(new AggregateError([], '', { cause: 1 }), { code: 1 }))).toEqual([
      'code',
      'cause',
      'errors',
    ]);
  });
});

describe('a copy', () => {
  test('keeps the prototype, key order and symbol keys', () => {
    class List extends Array {}
    class Table extends Map {}
    class Group extends Set {}
    const nodes = [
      { b: 1, a: 1 },
      Object.assign(Object.create(null), { a: 1 }),
      List.of(1),
      new Table([['a', 1]]),
      new Group([1]),
      [1],
    ];
    for (const node of nodes) {
      const copy = bump.visit(Object.freeze(Object.assign(node, { extra: 'kept', [tag]: 1 })));
      expect([
        copy === node,
        Object.isFrozen(copy),
        Object.getPrototypeOf(copy) === Object.getPrototypeOf(node),
      ]).toEqual([false, false, true]);
      expect([Reflect.ownKeys(copy), copy[tag], copy.extra]).toEqual([Reflect.ownKeys(node), 1, 'kept']);
    }
  });

  test('of data from another realm stays in that realm, with drafts too', () => {
    const input = runInNewContext(
      '({ pin: 1, l: [{ pin: 1 }], m: new Map([["pin", 1]]), s: new Set([{ pin: 1 }]), d: new Date(0) })',
    );
    const drafting = new Visitor({
      hash: (node) => void delete node.pin,
      map: (map) => void map.clear(),
      set: (set) => void set.add(1),
    });
    for (const visitor of [strip(), drafting]) {
      const output = visitor.on(Date, (date) => +date).visit(input);
      expect([Object.keys(output), output.m.size, input.m.size, output.d, Object.keys([...output.s][0])]).toEqual([
        ['l', 'm', 's', 'd'],
        0,
        1,
        0,
        [],
      ]);
      expect([output, output.l, output.m, output.s].some((node) => node instanceof Object)).toBe(false);
    }
  });

  test('of a sparse array keeps its holes, which read as undefined', () => {
    const sparse = Object.assign(new Array(4), { 0: 'drop', 2: 1 });
    const visitor = new Visitor({
      state: () => [],
      value: (value, ctx) => void (ctx.state.push(value) && value === 'drop' && ctx.remove()),
    });
    const { data, state } = visitor.run(sparse);
    expect([state, Object.keys(data), data.length]).toEqual([['drop', undefined, 1, undefined], ['1'], 3]);
  });

  test('of an array keeps another key beside a hole', () => {
    expect(Object.keys(bump.visit(Object.assign(new Array(2), { 0: 1, total: 5 })))).toEqual(['0', 'total']);
  });

  test('keeps keys of digits, however large', () => {
    expect(bump.visit({ 1: 1, 404: 2, [2 ** 30]: 3, a: 4 })).toEqual({ 1: 2, 404: 3, [2 ** 30]: 4, a: 5 });
  });

  test('holds the value of a getter, read once', () => {
    let reads = 0;
    const input = {
      pin: 1,
      get fresh() {
        return { pin: ++reads, n: 1 };
      },
    };
    expect([Object.getOwnPropertyDescriptor(strip().visit(input), 'fresh').value, reads]).toEqual([{ n: 1 }, 1]);
  });

  test('is right when a getter removes another key', () => {
    const input = {
      get a() {
        return delete this.b;
      },
      b: 1,
      c: 2,
      pin: 1,
    };
    expect(strip().visit(input)).toEqual({ a: true, b: undefined, c: 2 });
  });

  test('is not needed of a getter that a pattern rules out, and one that throws names its place', () => {
    const input = {
      box: {
        a: 1,
        get far() {
          throw new Error('read');
        },
      },
    };
    expect(new Visitor({ state: () => [] }).at('box.a', (n, ctx) => void ctx.state.push(n)).walk(input)).toEqual([1]);
    expect(failure(() => bump.visit(input))).toMatchObject({
      code: 'CALLBACK_ERROR',
      path: ['box', 'far'],
      cause: new Error('read'),
    });
  });

  test('of a Map keeps keys of any type, and only string keys reach the key callback', () => {
    const key = {};
    const output = new Visitor({ key: (name) => name.toUpperCase() }).visit(
      new Map([
        [key, 1],
        ['a', 2],
        [3, { b: 4 }],
      ]),
    );
    expect([[...output], output.has(key)]).toEqual([
      [
        [key, 1],
        ['A', 2],
        [3, { B: 4 }],
      ],
      true,
    ]);
  });

  test('of an instance keeps hidden properties and runs no setter', () => {
    class Account {
      set n(_) {
        throw new Error('set');
      }
    }
    const account = Object.defineProperties(new Account(), {
      pin: { value: 1, enumerable: true },
      n: { value: 2, enumerable: true },
      hidden: { value: 3 },
      twice: {
        get() {
          return this.n * 2;
        },
      },
    });
    const entering = strip().on(Account, (_, ctx) => ctx.enter());
    expect(strip().visit(account)).toBe(account);
    const copy = entering.visit(account);
    expect([copy instanceof Account, Object.keys(copy), copy.hidden, copy.twice]).toEqual([true, ['n'], 3, 4]);
  });

  test('of an Error is an Error with its message and stack', () => {
    const errors = [
      new TypeError('boom', { cause: { pin: 1 } }),
      new AggregateError([{ pin: 1 }], 'many'),
      Object.assign(new DOMException('late', 'TimeoutError'), { pin: 1 }),
      Object.assign(new Error(), { message: 'assigned', pin: 1 }),
      runInNewContext('Object.assign(new Error("far"), { pin: 1 })'),
    ];
    const copies = strip({ instances: true }).visit(errors);
    const describe = (error) => [error.constructor, error.name, error.message, error.stack];
    expect(copies.map(describe)).toEqual(errors.map(describe));
    expect(copies.every((copy) => types.isNativeError(copy) && !('pin' in copy))).toBe(true);
    expect([copies[0].cause, copies[1].errors, Object.keys(copies[0])]).toEqual([{}, [{}], []]);
  });
});
