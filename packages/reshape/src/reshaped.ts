import type { Leaf, ResultType } from '@data-visitor/core';
import type { IsGiven, IsSpelledOut } from '@data-visitor/core/internal';

/**
 * `T` after a change at any depth: `{ leaf: V }` turns each leaf into a `V`, `{ someLeaf: V }` may do so,
 * `{ item: V }` adds a `V` to arrays, and `'keys'` renames the keys.
 * Leave `Whole` out: it keeps a union in sight of its members.
 *
 * @example
 * const texts: Reshaped<{ sizes: number[] }, { leaf: string }> = { sizes: ['1'] };
 */
export type Reshaped<T, Change, Whole = T> = T extends unknown
  ? // Taken this way, `Whole` makes no difference while `T` is generic.
    [T, [Whole]] extends [unknown, [infer Union]]
    ? ReshapedNode<T, Union, Change, []>
    : never
  : never;

// The compiler expands a tuple at once, so `Tuples` counts those in a row and cuts a recursive one short.
type ReshapedNode<T, Whole, Change, Tuples extends 0[]> = unknown extends T
  ? T
  : T extends readonly (infer Item)[]
    ? [NewItem<Change>, Item[] extends T ? 'list' : Tuples['length']] extends [never, 0 | 1 | 2 | 3]
      ? {
          [Index in keyof T]: IsGiven<T, T[Index]> extends true
            ? ReshapedNode<T[Index], T[Index], Change, [...Tuples, 0]>
            : Reshaped<T[Index], Change>;
        }
      : T extends unknown[]
        ? (Reshaped<Item, Change> | NewItem<Change>)[]
        : readonly (Reshaped<Item, Change> | NewItem<Change>)[]
    : T extends ReadonlyMap<infer Key, infer Value>
      ? T extends Map<Key, Value>
        ? Map<NewKey<Key, Change>, Reshaped<Value, Change>>
        : ReadonlyMap<NewKey<Key, Change>, Reshaped<Value, Change>>
      : T extends ReadonlySet<infer Member>
        ? T extends Set<Member>
          ? Set<Reshaped<Member, Change>>
          : ReadonlySet<Reshaped<Member, Change>>
        : T extends Leaf
          ? NewLeaf<T, Change>
          :
              | (IsSpelledOut<T, Whole> extends true
                  ? { [Key in keyof T as NewName<Key, Change>]: Field<T, Key, Change> }
                  : ReshapedHash<T, Change>)
              | AsInstance<T, Change>;

/**
 * What {@link Reshaped} makes of an object type. By this name, a declaration file can spell a recursive result.
 *
 * @example
 * const box: ReshapedHash<{ size: number }, { leaf: string }> = { size: '1' };
 */
export type ReshapedHash<T, Change> = { [Key in keyof T as NewName<Key, Change>]: Field<T, Key, Change> };

type NewName<Key, Change> = Key extends symbol ? Key : Change extends 'keys' ? string : Key;
type Field<T, Key extends keyof T, Change> = Key extends symbol ? T[Key] : Reshaped<T[Key], Change>;

type AsInstance<T, Change> = Change extends { item: unknown }
  ? never
  : true extends MayBeInstance<T>
    ? NewLeaf<T, Change>
    : never;

/** A type with methods, or with no known keys, may be a class's instance, and so a leaf. */
type MayBeInstance<T> = [keyof T] extends [never]
  ? true
  : T extends Error
    ? 'stack' extends keyof T
      ? true
      : false
    : {
        [Key in keyof T]-?: 0 extends 1 & T[Key] ? false : T[Key] extends (...args: never[]) => unknown ? true : false;
      }[keyof T];

type NewLeaf<T, Change> = Change extends { leaf: infer Value }
  ? Value
  : Change extends { someLeaf: infer Value }
    ? T | Value
    : T;
type NewItem<Change> = Change extends { item: infer Item } ? Item : never;
type NewKey<Key, Change> = Change extends 'keys' ? (Key extends string ? string : Key) : Key;

/**
 * The result type of `mapValues`, `mapKeys` and `insertAfter`, for a visitor of your own. See {@link Reshaped}.
 *
 * @example
 * const stringify = new Visitor<undefined, ReshapeResult<{ leaf: string }>>({ value: (leaf) => String(leaf) });
 */
export interface ReshapeResult<Change> extends ResultType {
  output: Reshaped<this['input'], Change>;
}
