import type { ResultType } from '@data-visitor/core';
import type {
  IsGiven,
  IsKnownAs,
  IsList,
  IsSpelledOut,
  KindOf,
  MayBeInstance,
  NamedKeys,
} from '@data-visitor/core/internal';
import type { CanGo, Remaining } from './can-be-empty';

/**
 * What `prune` makes of `T` under `Options`: a key that can be empty is optional, and has lost its `null`. Without
 * `Options` every key is optional. A tuple that can lose an item becomes an array, unless `ArrayItems` is `false`.
 * Leave `Whole` out: it keeps a union in sight of its members.
 *
 * @example
 * const user: Pruned<{ name: string; tags: [string, string] }> = { tags: ['admin'] };
 * const row: Pruned<{ id: number; note: string | null }, true, { empty: ['null'] }> = { id: 1 };
 */
export type Pruned<T, ArrayItems extends boolean = true, Options = unknown, Whole = T> = T extends unknown
  ? // Visitors are compared by what they make of `unknown`, so one variable can hold any prune visitor.
    unknown extends T
    ? T
    : // Taken this way, the other arguments make no difference while `T` is generic.
      [T, [Whole]] extends [unknown, [infer Union]]
      ? [T, [ArrayItems], Options] extends [unknown, [infer Items extends boolean], infer Given]
        ? [Given] extends [Removable<infer Own>]
          ? PrunedNode<Remaining<T, Own>, Union, Items, Own, []>
          : PrunedNode<T, Union, Items, Given, []>
        : never
      : never
  : never;

/** The options at a place from which an empty value goes. They carry that, so that a generic `T` stays as it is. */
type Removable<Options> = { removableUnder: Options };

// The compiler expands a tuple at once, so `Tuples` counts those in a row and cuts a recursive one short.
type PrunedNode<T, Whole, ArrayItems extends boolean, Options, Tuples extends 0[]> = T extends readonly (infer Item)[]
  ? [IsKnownAs<T, KeepsPositions<T, ArrayItems, Options>, true>, Tuples['length']] extends [true, 0 | 1 | 2 | 3]
    ? {
        [Index in keyof T]: IsGiven<T, T[Index]> extends true
          ? PrunedNode<T[Index], T[Index], ArrayItems, Options, [...Tuples, 0]>
          : Pruned<T[Index], ArrayItems, Options>;
      }
    : T extends unknown[]
      ? Pruned<Item, ArrayItems, ForItems<ArrayItems, Options>>[]
      : readonly Pruned<Item, ArrayItems, ForItems<ArrayItems, Options>>[]
  : T extends ReadonlyMap<infer Key, infer Value>
    ? T extends Map<Key, Value>
      ? Map<Key, Pruned<Value, ArrayItems, Removable<Options>>>
      : ReadonlyMap<Key, Pruned<Value, ArrayItems, Removable<Options>>>
    : T extends ReadonlySet<infer Member>
      ? T extends Set<Member>
        ? Set<Pruned<Member, ArrayItems, Removable<Options>>>
        : ReadonlySet<Pruned<Member, ArrayItems, Removable<Options>>>
      : KindOf<T> extends 'hash'
        ? [keyof T] extends [never]
          ? T
          : IsSpelledOut<T, Whole, ArrayItems> extends true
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

type ForItems<ArrayItems, Options> = [ArrayItems] extends [true] ? Removable<Options> : Options;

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
  : Pruned<T[Key & keyof T], ArrayItems, Removable<Within<T, Options>>>;

/** An instance that is not entered keeps its empties, as a branch outside `only` does. */
type Within<T, Options> = unknown extends Options
  ? Options
  : IsKnownAs<T, MayBeInstance<T>, false> extends true
    ? Options
    : Options & { only: string };

/**
 * The result type of `prune` and `removeWhere`, for a visitor of your own that removes nodes.
 *
 * @example
 * const dropZeros = new Visitor<undefined, PruneResult>({ value: (n, ctx) => (n === 0 ? ctx.remove() : n) });
 */
export interface PruneResult<ArrayItems extends boolean = true, Options = unknown> extends ResultType {
  output: Pruned<this['input'], ArrayItems, Options>;
  '~removes'?: true;
  '~afterRemoval'?: PrunedInPart<ArrayItems, Options>;
}

interface PrunedInPart<ArrayItems extends boolean, Options> extends ResultType {
  output: Pruned<this['input'], ArrayItems, Options & { only: string }>;
}
