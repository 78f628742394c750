import type { Leaf, ResultType } from '@data-visitor/core';

/**
 * `T` without the keys `Sure` at any depth, and with the keys `Maybe` optional (`number` stands for items).
 * If `Outcome` is `[Value]`, those keys stay and hold a `Value`.
 *
 * @example
 * const user: Stripped<{ id: number; card: { pin: number } }, 'pin'> = { id: 1, card: {} };
 */
export type Stripped<T, Sure, Maybe = Sure, Outcome = 'removed'> = T extends unknown
  ? StrippedNode<T, Sure, Maybe, Outcome, []>
  : never;

// The compiler expands a tuple at once, so `Tuples` counts those in a row and cuts a recursive one short.
type StrippedNode<T, Sure, Maybe, Outcome, Tuples extends 0[]> = T extends readonly (infer Item)[]
  ? [Shifts<Maybe, Outcome>, Item[] extends T ? 'list' : Tuples['length']] extends [false, 0 | 1 | 2 | 3]
    ? { [Index in keyof T]: StrippedNode<T[Index], Sure, Maybe, Outcome, [...Tuples, 0]> | ItemMask<Maybe, Outcome> }
    : T extends unknown[]
      ? (Stripped<Item, Sure, Maybe, Outcome> | ItemMask<Maybe, Outcome>)[]
      : readonly (Stripped<Item, Sure, Maybe, Outcome> | ItemMask<Maybe, Outcome>)[]
  : T extends ReadonlyMap<infer Key, infer Value>
    ? T extends Map<Key, Value>
      ? Map<Key, Stripped<Value, Sure, Maybe, Outcome> | Masked<Outcome>>
      : ReadonlyMap<Key, Stripped<Value, Sure, Maybe, Outcome> | Masked<Outcome>>
    : T extends ReadonlySet<infer Member>
      ? T extends Set<Member>
        ? Set<Stripped<Member, Sure, Maybe, Outcome> | ItemMask<Maybe, Outcome>>
        : ReadonlySet<Stripped<Member, Sure, Maybe, Outcome> | ItemMask<Maybe, Outcome>>
      : T extends Leaf
        ? T
        : T extends object
          ? StrippedHash<T, Sure, Maybe, Outcome>
          : T;

/**
 * What {@link Stripped} makes of an object type. By this name, a declaration file can spell a recursive result.
 *
 * @example
 * const card: StrippedHash<{ id: number; pin: number }, 'pin'> = { id: 1 };
 */
export type StrippedHash<T, Sure, Maybe = Sure, Outcome = 'removed'> = {
  [Key in keyof Entries<T, Sure, Maybe, Outcome>]: Entries<T, Sure, Maybe, Outcome>[Key];
};

type Entries<T, Sure, Maybe, Outcome> = {
  [Key in keyof T as Presence<Key, Sure, Maybe, Outcome> extends 'kept' ? Key : never]: Entry<
    T,
    Key,
    Sure,
    Maybe,
    Outcome
  >;
} & {
  [Key in keyof T as Presence<Key, Sure, Maybe, Outcome> extends 'optional' ? Key : never]?: Entry<
    T,
    Key,
    Sure,
    Maybe,
    Outcome
  >;
};

type Presence<Key, Sure, Maybe, Outcome> = 'removed' extends Outcome
  ? [Name<Key>, Outcome] extends [Sure, 'removed']
    ? 'gone'
    : [
          MayMatch<Name<Key>, Maybe>,
          Record<never, never> extends Record<Key & PropertyKey, true> ? 'any' : 'one',
        ] extends [true, 'one']
      ? 'optional'
      : 'kept'
  : 'kept';

type Entry<T, Key extends keyof T, Sure, Maybe, Outcome> =
  Name<Key> extends Sure
    ? Masked<Outcome>
    : Stripped<T[Key], Sure, Maybe, Outcome> | (MayMatch<Name<Key>, Maybe> extends true ? Masked<Outcome> : never);

/** A key as the run sees it. */
type Name<Key> = Key extends number ? `${Key}` : Key;

type MayMatch<Key, Maybe> = Key extends string
  ? [Maybe extends { anyCase: infer Lower } ? Lowercase<Key> & Lower : Key & Extract<Maybe, string>] extends [never]
    ? false
    : true
  : false;

type Masked<Outcome> = Outcome extends [infer Value] ? Value : never;
type ItemMask<Maybe, Outcome> = number extends Maybe ? Masked<Outcome> : never;
type Shifts<Maybe, Outcome> = [number, 'removed'] extends [Maybe, Outcome] ? true : false;

/**
 * The result type of the strip plugins, for a visitor of your own that removes keys. See {@link Stripped}.
 *
 * @example
 * const dropIds = new Visitor<undefined, StripResult<'id'>>({ hash(node) { delete node.id; } });
 */
export interface StripResult<Sure, Maybe = Sure, Outcome = 'removed'> extends ResultType {
  output: Stripped<this['input'], Sure, Maybe, Outcome>;
}
