import { runInNewContext } from 'node:vm';
import { compose, deepEqual, kindOf, Visitor } from '@data-visitor/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Dedupe, type DedupeOptions, dedupe } from './index';

type Fields = Record<string, unknown>;

class User {
  readonly #id: number;
  constructor(
    id: number,
    readonly tags: string[] = [],
  ) {
    this.#id = id;
  }
  get id(): number {
    return this.#id;
  }
}

describe('dedupe', () => {
  test('works on inner arrays first, and shares what it leaves alone', () => {
    const input = { lists: [[1, 1], [1]], clean: [{ a: 1 }, { a: 2 }] };
    const result = dedupe().visit(input);
    expect(result.lists).toEqual([[1]]);
    expect(result.clean).toBe(input.clean);
    expect(dedupe().visit(result)).toBe(result);
    expect(dedupe()).toBeInstanceOf(Dedupe);
  });

  test('one removed item is one patch', () => {
    expect(dedupe().run([1, 2, 1, 3], { patches: true }).patches).toEqual([{ op: 'remove', path: [2], by: 'dedupe' }]);
  });

  test('keeps to its scope', () => {
    const input = { rgb: [0, 0, 0], tags: ['a', 'a'] };
    for (const scope of [{ only: 'tags' }, { except: 'rgb' }])
      expect(dedupe(scope).visit(input)).toEqual({ ...input, tags: ['a'] });
  });

  test('a shortened array keeps its class and its symbol keys', () => {
    class Row extends Array<number> {}
    const key = Symbol();
    const result = dedupe().visit(Object.assign(Row.of(1, 1), { [key]: 'kept' }));
    expect([result instanceof Row, result.length, result[key]]).toEqual([true, 1, 'kept']);
  });

  test('instances are equal only if their class is listed', () => {
    const users = [new User(1, ['a', 'a']), new User(2, ['a'])];
    expect(
      dedupe({ instances: true })
        .visit(users)
        .map((user) => user.tags),
    ).toEqual([['a'], ['a']]);
    expect(dedupe({ instances: [User] }).visit(users)).toHaveLength(1);
  });

  test('by reads getters and Maps, and no key that every object inherits', () => {
    expect(dedupe({ by: 'id' }).visit([new User(1), new Map([['id', 1]]), { id: 1 }, 1, null])).toHaveLength(3);
    expect(dedupe({ by: 'constructor' }).visit([{ a: 1 }, { a: 2 }, new User(1), new User(1)])).toHaveLength(4);
    expect(
      dedupe({ by: 0 }).visit([
        ['k', 1],
        ['k', 2],
      ]),
    ).toEqual([['k', 1]]);
  });

  test('the keys of by keep their order under ignoreOrder', () => {
    expect(
      dedupe({ by: ['a', 'b'], ignoreOrder: true }).visit([
        { a: 1, b: 2 },
        { a: 2, b: 1 },
      ]),
    ).toHaveLength(2);
  });

  test('an exception from by is the cause of an error with the path', () => {
    const visitor = dedupe({ by: (item: { id: number }) => item.id });
    expect(() => visitor.visit({ list: [null, null] })).toThrow(
      expect.objectContaining({ code: 'CALLBACK_ERROR', path: ['list'], cause: expect.any(TypeError) }),
    );
  });

  test('identity is that of the input, though edits inside an item copy it', () => {
    const shared = { tags: [1, 1] };
    const list = [2, 2];
    const visitor = dedupe({ compare: 'identity' });
    expect(visitor.visit([shared, { tags: [1] }, shared, list, list, null, null])).toEqual([
      { tags: [1] },
      { tags: [1] },
      [2],
      null,
    ]);
    expect(dedupe({ compare: 'identity', by: 'of' }).visit([{ of: shared }, { of: shared }])).toHaveLength(1);
    const double = new Visitor({ value: (value) => (value as number) * 2 });
    expect(compose(double, visitor).visit([shared, shared])).toEqual([{ tags: [2] }]);
  });

  test.each([
    [{ keep: 'all' }, '"keep" must be "first" or "last"'],
    [{ by: [] }, '"by" must be a key'],
    [{ by: {} }, '"by" must be a key'],
    [{ key: 'id' }, 'Unknown option "key"'],
    [{ compare: 'identity', ignoreOrder: true }, 'Leave out one'],
  ])('refuses %j', (options, message) => {
    expect(() => dedupe(options as never)).toThrow(
      expect.objectContaining({ code: 'BAD_OPTION', message: expect.stringContaining(message) }),
    );
  });
});

describe('hard shapes', () => {
  test('items with a parent pointer', () => {
    const parent = { children: [] as { id: number; parent: unknown }[] };
    parent.children = [1, 2, 1].map((id) => ({ id, parent }));
    const result = dedupe().visit(parent);
    expect(result.children.map((child) => [child.id, child.parent === result])).toEqual([
      [1, true],
      [2, true],
    ]);
    expect(parent.children).toHaveLength(3);
  });

  test('two cycles that are equal once their insides are deduped', () => {
    const loop = (tags: number[]) => {
      const node: Fields = {};
      node.inner = [{ tags, node }, { node }];
      return node;
    };
    expect(dedupe().visit([loop([1, 1]), loop([1]), loop([2])])).toHaveLength(2);
  });

  test('an array that holds itself', () => {
    const list: unknown[] = [];
    list.push(list, list, 1);
    const result = dedupe().visit(list);
    expect([result.length, result[0] === result]).toEqual([2, true]);
  });

  test('a subtree is not hashed again at every level above it', () => {
    let reads = 0;
    let node: unknown = {};
    for (let level = 0; level < 20_000; level++)
      node = [
        node,
        {
          get level() {
            reads++;
            return level;
          },
        },
      ];
    expect(dedupe().visit(node) === node).toBe(true);
    expect(reads).toBeLessThan(20_000 * 20);
  });
});

describe('against a naive model', () => {
  function model(node: unknown, options: DedupeOptions): unknown {
    if (kindOf(node) === 'hash') {
      return Object.fromEntries(Object.entries(node as Fields).map(([key, value]) => [key, model(value, options)]));
    }
    if (!Array.isArray(node)) return node;
    const { by, keep, ignoreOrder } = options;
    const partsOf = (item: unknown): unknown[] => {
      if (typeof by === 'function') return [by(item, undefined as never)];
      return [by ?? 'none']
        .flat()
        .map((key) => (kindOf(item) === 'hash' ? (item as Fields)[key as string] : undefined));
    };
    const same = (a: unknown, b: unknown): boolean => {
      const [partsA, partsB] = [partsOf(a), partsOf(b)];
      if (partsA.includes(undefined) || partsB.includes(undefined)) {
        return partsA.includes(undefined) && partsB.includes(undefined) && deepEqual(a, b, { ignoreOrder });
      }
      return partsA.every((part, at) => deepEqual(part, partsB[at], { ignoreOrder }));
    };
    const items = node.map((item) => model(item, options));
    const find = keep === 'last' ? 'findLastIndex' : 'findIndex';
    return items.filter((item, at) => items[find]((other) => same(item, other)) === at);
  }

  const trees = (depth: number): fc.Arbitrary<unknown> => {
    const leaves = fc.constantFrom(0, 1, '1', null, undefined, NaN, new Date(0), new Date(0));
    if (depth === 0) return leaves;
    const inner = trees(depth - 1);
    const hashes = fc
      .array(fc.tuple(fc.constantFrom('a', 'b', '__proto__'), inner), { maxLength: 3 })
      .map(Object.fromEntries);
    return fc.oneof(leaves, hashes, fc.array(inner, { maxLength: 3 })).map(Object.freeze);
  };
  const allOptions = fc.record<DedupeOptions>({
    keep: fc.constantFrom('first', 'last'),
    ignoreOrder: fc.boolean(),
    by: fc.constantFrom(undefined, undefined, 'a', ['a', 'b'], (item) =>
      Array.isArray(item) ? item.length : undefined,
    ),
  });

  test('it agrees on frozen input, and a second run changes nothing', () => {
    const property = fc.property(
      fc.array(trees(3), { maxLength: 12 }).map(Object.freeze),
      allOptions,
      (input, options) => {
        const result = dedupe(options).visit(input);
        expect(result).toEqual(model(input, options));
        expect(dedupe(options).visit(result)).toBe(result);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

test('an async `by` is awaited in an async run, and refused in any other', async () => {
  const visitor = dedupe({ by: async (item) => item.id });
  const items = [
    { id: 1, v: 'a' },
    { id: 1, v: 'b' },
  ];
  expect(await visitor.runAsync(items)).toEqual({ data: [items[0]], state: undefined });
  expect(() => visitor.visit(items)).toThrow(expect.objectContaining({ code: 'ASYNC_CALLBACK' }));
});

test('a shortened array keeps its holes and its other keys', () => {
  expect(Object.keys(dedupe().visit(Object.assign(new Array(4), { 0: 1, 2: 1, 3: 2, total: 5 })))).toEqual([
    '0',
    '2',
    'total',
  ]);
});

test('records that differ at the top are not read below it', () => {
  const deep = new Proxy({}, { ownKeys: () => expect.unreachable() });
  expect(dedupe({ except: '*' }).visit([1, 2, 3].map((id) => ({ id, deep })))).toHaveLength(3);
});

test('a tuple from another realm repeats a local one', () => {
  expect(dedupe().visit([[1, 2], runInNewContext('[1, 2]'), [2, 1]])).toHaveLength(2);
});
