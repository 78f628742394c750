import type { Leaf, ResultType } from '@data-visitor/core';

/**
 * What `keepPaths(Pattern)` leaves of `T`.
 *
 * @example
 * const user: Kept<{ id: number; pin: number }, 'id'> = { id: 1 };
 */
export type Kept<T, Pattern extends string = string> = [Pattern] extends ['']
  ? T
  : T extends ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
    ? Part<T>
    : T extends Leaf
      ? T | undefined
      : Part<T>;

type Part<T> = T extends readonly (infer Item)[]
  ? Part<Item>[]
  : T extends ReadonlyMap<infer Key, infer Value>
    ? Map<Key, Part<Value>>
    : T extends ReadonlySet<infer Member>
      ? Set<Part<Member>>
      : T extends Leaf
        ? T
        : T extends object
          ? { [Key in keyof T]?: Part<T[Key]> }
          : T;

/** The result type of `keepPaths`. */
export interface KeepResult<Pattern extends string> extends ResultType {
  output: Kept<this['input'], Pattern>;
}
