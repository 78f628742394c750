import type { Leaf } from '@data-visitor/core';

/**
 * `T` with a `Value` at the places that `Pattern` matches: what `mapAsync` gives.
 *
 * @example
 * const order: Mapped<{ user: number }, 'user', { name: string }> = { user: { name: 'Ada' } };
 */
export type Mapped<T, Pattern extends string, Value> = [Pattern] extends ['']
  ? Value
  : Within<T, Value> | ([Pattern & ('' | '**')] extends [never] ? never : Value);

type Within<T, Value> =
  T extends ReadonlyMap<infer Key, infer Entry>
    ? Map<Key, Within<Entry, Value> | Value>
    : T extends ReadonlySet<infer Member>
      ? Set<Within<Member, Value> | Value>
      : T extends Leaf
        ? T
        : T extends object
          ? { [Key in keyof T]: Within<T[Key], Value> | Value }
          : T;
