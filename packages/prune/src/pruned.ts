import type { Leaf, ResultType } from '@data-visitor/core';

/**
 * `T` with every key optional, at any depth. A tuple becomes an array, unless `ArrayItems` is `false`.
 *
 * @example
 * const user: Pruned<{ name: string; tags: [string, string] }> = { tags: ['admin'] };
 */
export type Pruned<T, ArrayItems extends boolean = true> = T extends unknown ? PrunedNode<T, ArrayItems, []> : never;

// The compiler expands a tuple at once, so `Tuples` counts those in a row and cuts a recursive one short.
type PrunedNode<T, ArrayItems extends boolean, Tuples extends 0[]> = T extends readonly (infer Item)[]
  ? [ArrayItems, Item[] extends T ? 'list' : Tuples['length']] extends [false, 0 | 1 | 2 | 3]
    ? { [Index in keyof T]: PrunedNode<T[Index], ArrayItems, [...Tuples, 0]> }
    : T extends unknown[]
      ? Pruned<Item, ArrayItems>[]
      : readonly Pruned<Item, ArrayItems>[]
  : T extends ReadonlyMap<infer Key, infer Value>
    ? T extends Map<Key, Value>
      ? Map<Key, Pruned<Value, ArrayItems>>
      : ReadonlyMap<Key, Pruned<Value, ArrayItems>>
    : T extends ReadonlySet<infer Member>
      ? T extends Set<Member>
        ? Set<Pruned<Member, ArrayItems>>
        : ReadonlySet<Pruned<Member, ArrayItems>>
      : T extends Leaf
        ? T
        : T extends object
          ? keyof Named<T> extends never
            ? { [Key in keyof T]: Pruned<T[Key], ArrayItems> }
            : PrunedHash<T, ArrayItems>
          : T;

/**
 * What {@link Pruned} makes of an object type. By this name, a declaration file can spell a recursive result.
 *
 * @example
 * const user: PrunedHash<{ name: string; age: number }> = { age: 36 };
 */
export type PrunedHash<T, ArrayItems extends boolean = true> = { [Key in keyof T]?: Pruned<T[Key], ArrayItems> };

/** `T` without its index signatures, under which any key may be absent as it is. */
type Named<T> = { [Key in keyof T as Record<never, never> extends Record<Key, 0> ? never : Key]-?: 0 };

/**
 * The result type of `prune` and `removeWhere`, for a visitor of your own that removes nodes.
 *
 * @example
 * const dropZeros = new Visitor<undefined, PruneResult>({ value: (n, ctx) => (n === 0 ? ctx.remove() : n) });
 */
export interface PruneResult<ArrayItems extends boolean = true> extends ResultType {
  output: Pruned<this['input'], ArrayItems>;
}
