import type { ScopeOptions } from '../../options';
import type { RunOptions } from '../../run-options';
import type { CallbackName } from '../callbacks';
import type { Given, Handler, Phases, WithDrafts } from './callback';
import type { NamedSignature, Signature } from './rules';

type Configured<Parts extends Signature, Drafts, Explicit, Node = Given<Parts['node'], Drafts>> =
  | Handler<Node, Parts['ctx'], Parts['result']>
  | (Explicit extends true
      ? WithDrafts<Parts['node'], Parts['ctx'], Parts['result']>
      : Phases<Node, Parts['ctx'], Parts['result']> & { drafts?: boolean | undefined });

/** The options of a Visitor, with callbacks that know the data. `Explicit` is that of a `ConfiguredCallback`. */
type Options<T, State, Drafts, Explicit> = ScopeOptions & { name?: string | undefined } & ([Drafts] extends [false]
    ? { drafts: false }
    : { drafts?: boolean | undefined }) & {
    [Name in CallbackName]?: Configured<NamedSignature<T, State, Name>, Drafts, Explicit> | undefined;
  };

export type Stateless<T, Drafts, Explicit> = { state?: undefined } & Options<T, undefined, Drafts, Explicit>;

export type Stateful<T, State, Drafts, Explicit> = {
  /** Makes fresh state for each run. Its type is the second type argument of `Visitor.of`. */
  state: (root: T, options: RunOptions) => State;
} & Options<T, State, Drafts, Explicit>;
