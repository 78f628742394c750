import type {
  CanMatch,
  CursorFor,
  Inside,
  IsList,
  IsSpelledOut,
  Matches,
  NameOf,
  Next,
} from '@data-visitor/core/internal';

/**
 * `T` with a `Value` at the outermost places that a pattern, or a list of them, matches: what `mapAsync` gives.
 *
 * @example
 * const order: Mapped<{ user: number }, 'user', { name: string }> = { user: { name: 'Ada' } };
 */
export type Mapped<T, Patterns extends string | readonly string[], Value> = [T, Patterns] extends [unknown, unknown]
  ? MappedAt<T, CursorFor<Patterns>, Value>
  : never;

type MappedAt<T, Cursor, Value, Tuples extends 0[] = []> =
  Matches<Cursor> extends 'yes'
    ? Value
    : MappedBelow<T, T, Cursor, Value, Tuples> | (Matches<Cursor> extends 'maybe' ? Value : never);

// The compiler expands a tuple at once, so `Tuples` counts those in a row and cuts a recursive one short.
type MappedBelow<T, Whole, Cursor, Value, Tuples extends 0[]> = unknown extends T
  ? T
  : T extends unknown
    ? CanMatch<Cursor, T> extends false
      ? T
      : T extends readonly (infer Item)[]
        ? [IsList<T>, Tuples['length']] extends [false, 0 | 1 | 2 | 3]
          ? {
              [Index in keyof T]: MappedAt<
                T[Index],
                Next<Cursor, Index extends `${infer Position extends number}` ? Position : number>,
                Value,
                [...Tuples, 0]
              >;
            }
          : T extends unknown[]
            ? MappedAt<Item, Next<Cursor, number>, Value>[]
            : readonly MappedAt<Item, Next<Cursor, number>, Value>[]
        : T extends ReadonlyMap<infer Key, infer Entry>
          ? T extends Map<Key, Entry>
            ? Map<Key, MappedAt<Entry, Next<Cursor, Key>, Value>>
            : ReadonlyMap<Key, MappedAt<Entry, Next<Cursor, Key>, Value>>
          : T extends ReadonlySet<infer Member>
            ? T extends Set<Member>
              ? Set<MappedAt<Member, Next<Cursor, number>, Value>>
              : ReadonlySet<MappedAt<Member, Next<Cursor, number>, Value>>
            : IsSpelledOut<T, Whole> extends true
              ? { [Key in keyof T]: Field<T, Key, Cursor, Value> }
              : MappedHash<T, Cursor, Value>
    : never;

/**
 * What {@link Mapped} makes of an object type. By this name, a declaration file can spell a recursive result.
 *
 * @example
 * const order: MappedHash<{ user: number }, [true, ['user']], string> = { user: 'Ada' };
 */
export type MappedHash<T, Cursor, Value> = { [Key in keyof T]: Field<T, Key, Cursor, Value> };

type Field<T, Key extends keyof T, Cursor, Value> = Key extends symbol
  ? T[Key]
  : MappedAt<T[Key], Next<Inside<Cursor, T>, NameOf<Key>>, Value>;
