import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { createDraft, enableMapSet, immerable } from 'immer';
import { describe, expect, test } from 'vitest';
import { Hasher } from './hasher';
import { createEqualityIndex, deepEqual, type EqualityOptions } from './index';
import { partition } from './partition';

const SYMBOL = Symbol('key');
const range = <T>(length: number, make: (index: number) => T): T[] => Array.from({ length }, (_, index) => make(index));
const distinct = (values: unknown[], options?: EqualityOptions) =>
  new Set(createEqualityIndex(options).firstIndices(values)).size;

function nest(depth: number, leaf: unknown, wrap: (inner: unknown) => unknown): unknown {
  let node = leaf;
  for (let level = 0; level < depth; level++) node = wrap(node);
  return node;
}

/** The answer, after checking that all three ways to get it agree. */
function verdict(a: unknown, b: unknown, options: EqualityOptions = {}): boolean {
  const equal = deepEqual(a, b, options);
  expect(deepEqual(b, a, options)).toBe(equal);
  expect(distinct([a, b, ...range(8, () => Symbol())], options)).toBe(equal ? 9 : 10);
  expect(partition([a, b], new Hasher(options), Infinity)).toEqual([0, equal ? 0 : 1]);
  return equal;
}

class Point {
  constructor(readonly x: unknown) {}
}
class Marked extends Point {
  static [immerable] = true;
}
class Stamp extends Date {}
class Tags extends Set<unknown> {
  owner = 'a';
}
class Row extends Array<unknown> {
  title = 'a';
}
const posingAs = (tag: string) =>
  new (class {
    [Symbol.toStringTag] = tag;
  })();
const bytes = (...values: number[]) => new Uint8Array(values);
const map = (...entries: [unknown, unknown][]) => new Map(entries);

describe('the definition', () => {
  // Each makes a value that equals its own twin and no other.
  const makers: (() => unknown)[] = [
    ...[0, 1, '1', 1n, 1.5, NaN, '', null, undefined, true, false, SYMBOL, Point].map((value) => () => value),
    ...[1, 2, '1', true, 1n, SYMBOL].map((value) => () => Object(value)),
    ...[0, 1, NaN].map((time) => () => new Date(time)),
    ...[60, 20_000].flatMap((length) => ['a', 'b'].map((middle) => () => `${'x'.repeat(length)}${middle}x`)),
    ...[{}, { a: undefined }, { b: undefined }, { 0: 1, length: 1 }].map((hash) => () => ({ ...hash })),
    ...[1, 2].flatMap((n) => [
      () => [n],
      () => ({ [SYMBOL]: [n] }),
      () => Object.assign([], { [SYMBOL]: n }),
      () => JSON.parse(`{"__proto__":${n}}`),
      () => new URL(`https://example.com/${n}`),
      () => bytes(n),
      () => bytes(n).buffer,
      () => new Int8Array([n]),
      () => new Float64Array([n, NaN]),
      () => Buffer.from([n]),
      () => new DataView(bytes(Math.random() * 256, n).buffer, 1),
      () => new Set([n]),
      () => new Tags([n]),
      () => Object.assign(new Tags([1]), { owner: n }),
      () => Object.assign(Row.of(1), { title: n }),
      () => map([{ n }, 1], [{ n }, 2]),
      () => new Marked(n),
    ]),
    () => [],
    () => [undefined],
    () => [1, 2],
    () => [2, 1],
    () => /a/,
    () => /a/g,
    () => /b/,
    () => new Set(),
    () => new Set([[1, 2]]),
    () => new Set([{}, {}, []]),
    () => new Set([{}, [], []]),
    () => map(),
    () => map([1, 2]),
    () => map([2, 1]),
    () => ({ x: 1 }),
  ];

  test('tells apart every sort of value', () => {
    for (const [i, a] of makers.entries()) {
      for (const [j, b] of makers.entries()) if (j >= i) expect(verdict(a(), b()), `${a} ${b}`).toBe(i === j);
    }
  });

  test('ignores the sign of zero, key order, a null prototype, holes and hidden keys', () => {
    expect(verdict([0], [-0])).toBe(true);
    expect(verdict({ a: 1, b: 2 }, Object.assign(Object.create(null), { b: 2, a: 1 }))).toBe(true);
    expect(verdict(new Array(1), [undefined])).toBe(true);
    expect(verdict(Object.defineProperty({}, SYMBOL, { value: 1 }), {})).toBe(true);
    expect(verdict({ a: 1 }, Object.defineProperty({ b: 1 }, 'a', { value: 1 }))).toBe(false);
  });

  test('holds across realms', () => {
    const source =
      '[{ a: [1] }, new Date(1), /a/g, new Map([[{}, new Set([1])]]), new Uint8Array(2).buffer, Object(1)]';
    const local = [{ a: [1] }, new Date(1), /a/g, map([{}, new Set([1])]), bytes(0, 0).buffer, Object(1)];
    expect(verdict(runInNewContext(source), local)).toBe(true);
    expect(verdict(runInNewContext('new Uint8Array([1])'), bytes(1))).toBe(true);
  });

  test('sees through drafts', () => {
    enableMapSet();
    const make = () => ({ list: [1], map: map(['a', { b: 1 }]), set: new Set([1]) });
    expect(verdict(createDraft(make()), make())).toBe(true);
  });

  test.each<() => object>([
    () => new Point(1),
    () => new Stamp(1),
    () => new Error('a'),
    () => new WeakMap(),
    () => () => 1,
    ...['Date', 'RegExp', 'URL', 'Number', 'ArrayBuffer'].map((tag) => () => posingAs(tag)),
  ])('any other instance equals only itself: %s', (make) => {
    const one = make();
    expect(verdict([one], [one])).toBe(true);
    expect(verdict(one, make(), { instances: true })).toBe(false);
  });

  test('listed instances compare by class and content', () => {
    const options = { instances: [Point, Stamp, Error] };
    expect(verdict(new Point([1]), new Point([1]), options)).toBe(true);
    expect(verdict(new Point(1), new Marked(1), options)).toBe(false);
    expect(verdict(new Stamp(1), new Stamp(1), options)).toBe(true);
    expect(verdict(new Stamp(1), new Stamp(2), options)).toBe(false);
    expect(verdict(new Error('a', { cause: [1] }), new Error('a', { cause: [1] }), options)).toBe(true);
    expect(verdict(new Error('a', { cause: 1 }), new Error('a', { cause: 2 }), options)).toBe(false);
    expect(verdict(new Error('a'), new Error('b'), options)).toBe(false);
  });

  test('ignoreOrder keeps counts, and the order of bytes and of a Map entry', () => {
    const options = { ignoreOrder: true };
    expect(verdict([1, [2, 3], 1], [[3, 2], 1, 1], options)).toBe(true);
    expect(verdict([1, 1, 2], [1, 2, 2], options)).toBe(false);
    expect(verdict(bytes(1, 2), bytes(2, 1), options)).toBe(false);
    expect(verdict(map([1, 2]), map([2, 1]), options)).toBe(false);
  });

  test('refuses a bad option by name', () => {
    expect(() => deepEqual(1, 1, { ignoreOrder: 1 } as never)).toThrow(/deepEqual: "ignoreOrder" must be/);
    expect(() => createEqualityIndex({ sorted: true } as never)).toThrow(/Unknown option "sorted"/);
  });
});

describe('against a naive model', () => {
  type Plan = { kind: string; children: number[] }[];
  const ATOMS = [0, 'a', NaN];
  const plans = fc.array(
    fc.record({
      kind: fc.constantFrom('array', 'hash', 'set', 'set', 'map'),
      children: fc.array(fc.integer({ min: -2, max: 11 }), { maxLength: 3 }),
    }),
    { minLength: 1, maxLength: 6 },
  );

  /** Two copies of the plan that refer to one another, the second filled in reverse. */
  function build(plan: Plan, acyclic: boolean): object[] {
    const twice = [...plan, ...plan];
    const nodes = twice.map(({ kind }) => ({ array: [], set: new Set(), map: new Map() })[kind] ?? {});
    for (const [at, node] of nodes.entries()) {
      const isTwin = at >= plan.length;
      const resolve = (n: number) =>
        n < 0 || (acyclic && n % plan.length <= at % plan.length)
          ? ATOMS[(n + 3) % 3]
          : nodes[(n + (isTwin ? plan.length : 0)) % nodes.length];
      const children = [...(twice[at]?.children ?? []).map(resolve).entries()];
      for (const [position, child] of isTwin ? children.toReversed() : children) {
        if (node instanceof Set) node.add(child);
        else if (node instanceof Map) node.set(child, children[0]?.[1]);
        else if (Array.isArray(node)) node[position] = child;
        else Object.assign(node, { [['a', SYMBOL, 'b'][position] as string]: child });
      }
    }
    return nodes;
  }

  /** Takes all nodes to be equal, and strikes out pairs until none is contradicted. */
  function model(nodes: object[], ignoreOrder: boolean): (a: unknown, b: unknown) => boolean {
    const equals = new Map<unknown, Set<unknown>>(nodes.map((node) => [node, new Set(nodes)]));
    const same = (a: unknown, b: unknown) => equals.get(a)?.has(b) ?? Object.is(a, b);
    const matchable = <T>(as: T[], bs: T[], fits: (a: T, b: T) => boolean): boolean =>
      as.length === 0
        ? bs.length === 0
        : bs.some((b, at) => fits(as[0] as T, b) && matchable(as.slice(1), bs.toSpliced(at, 1), fits));
    const entries = (node: object): unknown[][] => {
      if (node instanceof Map) return [...node];
      if (node instanceof Set || (ignoreOrder && Array.isArray(node))) return [...node].map((item) => [0, item]);
      return Reflect.ownKeys(node).map((key) => [key, Reflect.get(node, key)]);
    };
    const agree = (a: object, b: object) =>
      a.constructor === b.constructor &&
      matchable(entries(a), entries(b), (x, y) => same(x[0], y[0]) && same(x[1], y[1]));
    for (let changed = true; changed; ) {
      changed = false;
      for (const a of nodes) for (const b of nodes) if (!agree(a, b) && equals.get(a)?.delete(b)) changed = true;
    }
    return same;
  }

  test('deepEqual, the index and the partition agree with it on any graph', () => {
    const property = fc.property(plans, fc.boolean(), fc.boolean(), (plan, acyclic, ignoreOrder) => {
      const nodes = build(plan, acyclic);
      const same = model(nodes, ignoreOrder);
      const expected = nodes.map((a) => nodes.findIndex((b) => same(a, b)));
      expect(nodes.map((a) => nodes.findIndex((b) => deepEqual(a, b, { ignoreOrder })))).toEqual(expected);
      expect(createEqualityIndex({ ignoreOrder }).firstIndices(nodes)).toEqual(expected);
      expect(partition(nodes, new Hasher({ ignoreOrder }), Infinity)).toEqual(expected);
    });
    fc.assert(property, { seed: 1, numRuns: 600 });
  });
});

describe('hard shapes', () => {
  const ring = (values: unknown[]) => {
    const nodes = values.map((value) => ({ value, next: {} }));
    for (const [at, node] of nodes.entries()) node.next = nodes[(at + 1) % nodes.length] as object;
    return nodes;
  };

  test.each<[string, number, (inner: unknown) => unknown]>([
    ['deep hashes', 30_000, (next) => ({ next })],
    ['deep arrays', 20_000, (inner) => [inner, 0]],
    ['deep Sets', 10_000, (inner) => new Set([inner, {}])],
    ['deep Map keys', 6000, (inner) => map([inner, 0], [1, 1])],
    ['shared arrays', 60, (inner) => [inner, inner]],
    ['shared Set members', 60, (inner) => new Set([[inner], [inner]])],
  ])('%s', (_, depth, wrap) => {
    const values = [1, 1, 2].map((leaf) => nest(depth, leaf, wrap));
    for (const ignoreOrder of [false, true]) {
      expect(values.map((value) => deepEqual(values[0], value, { ignoreOrder }))).toEqual([true, true, false]);
      expect(createEqualityIndex({ ignoreOrder }).firstIndices(values)).toEqual([0, 0, 2]);
    }
  });

  test('a cycle equals its own unrolling', () => {
    expect(verdict(ring([1, 2])[0], ring([1, 2, 1, 2, 1, 2])[0])).toBe(true);
    expect(verdict(ring([1, 2])[0], ring([1, 2, 1, 2, 1, 3])[0])).toBe(false);
  });

  test('Set members that differ only far into a cycle', () => {
    const nodes = () => ring(range(100, (at) => at === 0));
    expect(verdict(new Set(nodes().slice(1, 9)), new Set(nodes().slice(1, 9).reverse()))).toBe(true);
    expect(verdict(new Set(nodes().slice(1, 9)), new Set(nodes().slice(2, 10)))).toBe(false);
  });

  test('a dense cyclic graph', () => {
    const clique = (odd: number) => {
      const nodes = range(100, (at) => ({ odd: at === odd, peers: new Set<object>() }));
      for (const node of nodes) node.peers = new Set(nodes);
      return nodes;
    };
    expect(verdict(clique(5)[0], clique(70)[1])).toBe(true);
    expect(verdict(clique(5)[0], clique(-1)[0])).toBe(false);
    expect(distinct(clique(5))).toBe(2);
  });

  test('an index stays right after a getter has thrown', () => {
    let broken = true;
    const make = () =>
      nest(
        200,
        {
          get last() {
            if (broken) throw new Error('not yet');
            return 1;
          },
        },
        (next) => ({ next }),
      );
    const index = createEqualityIndex();
    const values = [make(), make()];
    expect(() => index.firstIndices(values)).toThrow('not yet');
    broken = false;
    expect(index.firstIndices(values)).toEqual([0, 0]);
  });

  let reads = 0;
  const watched = <T extends object>(node: T): T =>
    new Proxy(node, {
      ownKeys: (target) => {
        reads++;
        return Reflect.ownKeys(target);
      },
    });
  const family = (size: number, make: (at: number, parent: object) => object) => {
    const parent = { children: [] as object[] };
    parent.children = range(size, (at) => watched(make(at, parent)));
    return parent.children;
  };

  test.each<[string, (size: number) => object[][]]>([
    ['deep down', (size) => [family(size, (at) => ({ a: nest(30, at, (inner) => [inner]) }))]],
    [
      'within a long string',
      (size) => [family(size, (at) => ({ a: `${'x'.repeat(9000)}${at + 1e4}`.padEnd(18_000) }))],
    ],
    ['by identity', (size) => [family(size, (at) => ({ a: [new Point(1), () => 1, Symbol()][at % 3] }))]],
    ['by a symbol key', (size) => [family(size, (at) => ({ a: Object.assign([], { [SYMBOL]: at }) }))]],
    ['beside a parent pointer', (size) => [family(size, (at, parent) => ({ at, parent }))]],
    ['inside a cycle', (size) => [family(size, (at, parent) => ({ a: nest(20, { at, parent }, (x) => [x, parent]) }))]],
    ['by their distance from a mark', (size) => [ring(range(size, (at) => watched({ mark: at === 0 })))]],
    [
      'inside one cycle that many lists share',
      (size) => {
        const root = { lists: [] as object[][] };
        root.lists = range(size / 50, (list) => range(50, (at) => watched({ root, text: [{ list, at, root }] })));
        return root.lists;
      },
    ],
  ])('work is linear for values that differ only %s', (_, make) => {
    const readsFor = (size: number) => {
      const index = createEqualityIndex();
      reads = 0;
      for (const list of make(size)) expect(new Set(index.firstIndices(list)).size).toBe(list.length);
      return reads;
    };
    expect(readsFor(2000)).toBeLessThan(readsFor(200) * 20);
  });

  test('two large equal subtrees are compared once, however many values hold them', () => {
    const twins = range(2, () => range(500, (at) => watched({ at })));
    reads = 0;
    expect(distinct(range(500, (at) => ({ large: twins[at % 2] })))).toBe(1);
    expect(reads).toBeLessThan(10_000);
  });
});
