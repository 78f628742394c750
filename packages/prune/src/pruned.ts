import type { ResultType } from '@data-visitor/core';
import type { IsList, IsSpelledOut, KindOf, MayBeInstance, NamedKeys } from '@data-visitor/core/internal';
import type { CanGo, Remaining } from './can-be-empty';

/**
 * What `prune` makes of `T` under `Options`: a key that can be empty is optional, and has lost its `null`. Without
 * `Options` every key is optional. A tuple that can lose an item becomes an array, unless `ArrayItems` is `false`.
 *
 * @example
 * const user: Pruned<{ name: string; tags: [string, string] }> = { tags: ['admin'] };
 * const row: Pruned<{ id: number; note: string | null }, true, { empty: ['null'] }> = { id: 1 };
 */
export type Pruned<T, ArrayItems extends boolean = true, Options = unknown> = [T, Options] extends [
  unknown,
  infer Given,
]
  ? // Taken this way, the result under any options fits a plain `Pruned<T>` even while `T` is generic.
    PrunedNode<T, T, ArrayItems, Given, []>
  : never;

// The compiler expands a tuple at once, so `Tuples` counts those in a row and cuts a recursive one short.
type PrunedNode<T, Whole, ArrayItems extends boolean, Options, Tuples extends 0[]> = T extends readonly (infer Item)[]
  ? [KeepsPositions<T, ArrayItems, Options>, Tuples['length']] extends [true, 0 | 1 | 2 | 3]
    ? { [Index in keyof T]: PrunedNode<T[Index], T[Index], ArrayItems, Options, [...Tuples, 0]> }
    : T extends unknown[]
      ? Pruned<RemainingItem<Item, ArrayItems, Options>, ArrayItems, Options>[]
      : readonly Pruned<RemainingItem<Item, ArrayItems, Options>, ArrayItems, Options>[]
  : T extends ReadonlyMap<infer Key, infer Value>
    ? T extends Map<Key, Value>
      ? Map<Key, Pruned<Remaining<Value, Options>, ArrayItems, Options>>
      : ReadonlyMap<Key, Pruned<Remaining<Value, Options>, ArrayItems, Options>>
    : T extends ReadonlySet<infer Member>
      ? T extends Set<Member>
        ? Set<Pruned<Remaining<Member, Options>, ArrayItems, Options>>
        : ReadonlySet<Pruned<Remaining<Member, Options>, ArrayItems, Options>>
      : KindOf<T> extends 'hash'
        ? [keyof T] extends [never]
          ? T
          : IsSpelledOut<T, Whole> extends true
            ? { [Key in keyof Keys<T, ArrayItems, Options>]: Field<T, Key, ArrayItems, Options> }
            : PrunedHash<T, ArrayItems, Options>
        : T;

type KeepsPositions<List extends readonly unknown[], ArrayItems, Options> = [ArrayItems] extends [false]
  ? List[number][] extends List
    ? false
    : true
  : IsList<List> extends true
    ? false
    : CanGo<List[number], ArrayItems, Options> extends true
      ? false
      : true;

type RemainingItem<Item, ArrayItems, Options> = [ArrayItems] extends [true] ? Remaining<Item, Options> : Item;

/**
 * What {@link Pruned} makes of an object type. By this name, a declaration file can spell a recursive result.
 *
 * @example
 * const user: PrunedHash<{ name: string; age: number }> = { age: 36 };
 */
export type PrunedHash<T, ArrayItems extends boolean = true, Options = unknown> = {
  [Key in keyof Keys<T, ArrayItems, Options>]: Field<T, Key, ArrayItems, Options>;
};

/** The keys of the result, in their order and with their modifiers. */
type Keys<T, ArrayItems, Options> = { [Key in keyof T]?: unknown } & {
  [Key in keyof T as Stays<T, Key, ArrayItems, Options> extends true ? Key : never]: unknown;
};

type Stays<T, Key extends keyof T, ArrayItems, Options> =
  Key extends NamedKeys<T>
    ? CanGo<T[Key], ArrayItems, Options> extends true
      ? false
      : true
    : unknown extends Options
      ? false
      : true;

type Field<T, Key, ArrayItems extends boolean, Options> = Key extends symbol
  ? T[Key & keyof T]
  : Pruned<Remaining<T[Key & keyof T], Within<T, Options>>, ArrayItems, Within<T, Options>>;

/** An instance that is not entered keeps its empties, as a branch outside `only` does. */
type Within<T, Options> = unknown extends Options
  ? Options
  : MayBeInstance<T> extends true
    ? Options & { only: string }
    : Options;

/**
 * The result type of `prune` and `removeWhere`, for a visitor of your own that removes nodes.
 *
 * @example
 * const dropZeros = new Visitor<undefined, PruneResult>({ value: (n, ctx) => (n === 0 ? ctx.remove() : n) });
 */
export interface PruneResult<ArrayItems extends boolean = true, Options = unknown> extends ResultType {
  output: Pruned<this['input'], ArrayItems, Options>;
  '~removes'?: true;
  '~afterRemoval': PrunedInPart<ArrayItems, Options>;
}

interface PrunedInPart<ArrayItems extends boolean, Options> extends ResultType {
  output: Pruned<this['input'], ArrayItems, Options & { only: string }>;
}
