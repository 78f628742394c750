// The types of `compose` and `pipe`.
import type { Apply, ResultType } from './result-type';
import type { IsKnownAs } from './typed/nodes';

/** What `compose` and `pipe` need to know of a member's type. */
export interface Typed {
  readonly '~types': { state: unknown; result: ResultType };
}

export type StatesOf<Members extends readonly Typed[]> = {
  -readonly [Index in keyof Members]: Members[Index]['~types']['state'];
};

/**
 * The result type of `compose` and `pipe`: those of their members, applied in order.
 *
 * @example
 * const both: Visitor<[undefined, undefined], InTurn<[Visitor, Visitor]>> = compose(new Visitor(), new Visitor());
 */
export interface InTurn<Members extends readonly Typed[]> extends ResultType {
  output: '~onePass' extends keyof this ? InOnePass<Members, this['input']> : InPasses<Members, this['input']>;
}

/** The result type of `compose`. */
export type Composed<Members extends readonly Typed[]> = InTurn<Members> & { '~onePass'?: Members };

type InPasses<Members, T> = Members extends readonly []
  ? T
  : Members extends readonly [infer First extends Typed, ...infer Rest]
    ? InPasses<Rest, Apply<First['~types']['result'], T>>
    : unknown;

// In one pass, a member that drops emptied containers also drops those that a later member empties. Its
// result type says so with `~afterRemoval`, which is applied after each later one that has `~removes`.
type InOnePass<Members, T, Waiting extends unknown[] = []> = Members extends readonly []
  ? T
  : Members extends readonly [infer First extends Typed, ...infer Rest]
    ? Through<First['~types']['result'], Rest, T, Waiting>
    : unknown;

type Through<Result extends ResultType, Rest extends readonly unknown[], T, Waiting extends unknown[]> =
  Mark<Result, '~onePass', Rest> extends [infer Inner extends readonly unknown[]]
    ? InOnePass<[...Inner, ...Rest], T, Waiting>
    : InOnePass<
        Rest,
        Mark<Result, '~removes', Rest> extends [] ? Apply<Result, T> : ApplyAll<Waiting, Apply<Result, T>>,
        [...Waiting, ...Mark<Result, '~afterRemoval', Rest>]
      >;

/** What a result type holds under `Key`, as a list of one or none. Neither `any` nor a type parameter has marks. */
type Mark<Result, Key, Members> =
  IsKnownAs<Members, 0 extends 1 & Result ? false : Key extends keyof Result ? true : false, true> extends true
    ? [NonNullable<Result[Key & keyof Result]>]
    : [];

type ApplyAll<Results, T> = Results extends [infer First extends ResultType, ...infer Rest]
  ? ApplyAll<Rest, Apply<First, T>>
  : T;
