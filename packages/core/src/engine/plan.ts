// What a visitor hands to the engine: members, each with its rules.
import type { Instances } from '../node/instances';
import type { Class } from '../node/kinds';
import type { Cursor } from '../path/match';
import type { RunOptions } from '../run-options';

export type Phase = 'enter' | 'leave';

/** Which nodes a callback is for. */
export interface Target {
  /** Its turn at a place. `class` is for `on(Class)`, and `match` for schemas, fields, `when` and `at`. */
  slot: 'key' | 'seen' | 'node' | 'hash' | 'array' | 'map' | 'set' | 'object' | 'class' | 'value' | 'match';
  /** What messages call the callback. */
  label: string;
  type?: Class | undefined;
  pattern?: Cursor | undefined;
  /** Gives a truthy value, or a promise of one, for a node that the callback should get. */
  test?: ((value: unknown, ctx: never) => unknown) | undefined;
  /** Whether the test fails every primitive and every array, so that it need not be asked. */
  isForRecords?: boolean | undefined;
  /** For a rule by fields: each field, with the values that it may have. */
  fields?: [key: string, values: unknown[]][] | undefined;
  /** For a rule by fields: how many rules, from this one on, are not for this hash or instance. */
  misses?: ((node: object) => number) | undefined;
}

/** The one form that every way of giving a callback comes to. */
export interface Rule extends Target {
  phase: Phase;
  call: ((node: unknown, ctx: never) => unknown) & Hints;
  drafts: boolean;
}

/** What a plugin may say of its callback, by putting it on the function. */
export interface Hints {
  /** A path rule's callback does not look at its node, so it also runs where a getter throws. */
  ignoresNode?: boolean;
  /** A `key` callback does nothing for any key but these, so most keys need no call. */
  onlyKeys?: readonly string[];
  /** It does nothing for a truthy primitive or for a container with children, so most nodes need no call. */
  onlyEmpties?: boolean;
}

export function withHints<Callback extends object>(hints: Hints, callback: Callback): Callback {
  return Object.assign(callback, hints);
}

/** One visitor, as the engine sees it. */
export interface Member {
  name: string;
  rules: Rule[];
  only: Cursor | undefined;
  except: Cursor | undefined;
  instances: Instances | undefined;
  /** `earlier` holds the states of the members before this one. */
  createState: ((root: unknown, options: RunOptions, earlier: unknown[]) => unknown) | undefined;
}
