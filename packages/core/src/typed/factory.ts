import type { RunOptions, RunResult } from '../run-options';
import type { Keeps } from '../visitor/result-type';
import type { Runner } from '../visitor/runner';
import type { Stateful, Stateless } from './options';
import type { TypedRules } from './rules';

/**
 * What `Visitor.of` makes: a visitor for data of type `T`, whose patterns and callbacks the compiler checks.
 *
 * @example
 * const round: TypedVisitor<{ price: number }> = Visitor.of<{ price: number }>().at('price', Math.round);
 */
export interface TypedVisitor<T, State = undefined, Drafts extends boolean = boolean> extends Runner<State, Keeps<T>> {
  at: TypedRules<T, State, Drafts, this>['at'];
  on: TypedRules<T, State, Drafts, this>['on'];
  when: TypedRules<T, State, Drafts, this>['when'];
  visit<Data>(data: Data & T, options?: RunOptions): T;
  walk(data: T, options?: RunOptions): State;
  run(data: T, options: RunOptions & { patches: true }): Required<RunResult<T, State>>;
  run(data: T, options?: RunOptions): RunResult<T, State>;
  visitAsync<Data>(data: Data & T, options?: RunOptions): Promise<T>;
  walkAsync(data: T, options?: RunOptions): Promise<State>;
  runAsync(data: T, options: RunOptions & { patches: true }): Promise<Required<RunResult<T, State>>>;
  runAsync(data: T, options?: RunOptions): Promise<RunResult<T, State>>;
}

// Beside a given `T` the compiler infers no other type argument, so overloads tell the options apart.
interface Overloads<Explicit> {
  <T, State = unknown>(options: Stateful<T, State, false, Explicit>): TypedVisitor<T, State, false>;
  <T, State = unknown>(options: Stateful<T, State, boolean, Explicit>): TypedVisitor<T, State>;
  <T>(options: Stateless<T, false, Explicit>): TypedVisitor<T, undefined, false>;
  <T>(options?: Stateless<T, boolean, Explicit>): TypedVisitor<T>;
}

export type TypedVisitorFactory = Overloads<true> & Overloads<false>;
