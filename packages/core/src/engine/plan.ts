// What a visitor hands to the engine: members, each with its rules.
import type { Instances } from '../node/instances';
import type { Class } from '../node/kinds';
import type { Cursor } from '../path/match';
import type { RunOptions } from '../run-options';
import { KINDS, Shape } from './shapes';

const CONTAINERS = ['hash', 'array', 'map', 'set'];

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

/** A rule in its place among all the rules of a pass. */
export class Step {
  readonly call: Rule['call'];
  readonly test: Rule['test'];
  readonly misses: Rule['misses'];
  readonly isKey: boolean;
  /** Whether it is a `hash`, `array`, `map` or `set` callback. */
  readonly isForContainer: boolean;
  readonly drafts: boolean;

  constructor(
    readonly rule: Rule,
    readonly owner: Member,
    /** The position of the owner in the pass. */
    readonly member: number,
    readonly order: number,
  ) {
    this.call = rule.call;
    this.test = rule.test;
    this.misses = rule.misses;
    this.isKey = rule.slot === 'key';
    this.isForContainer = CONTAINERS.includes(rule.slot);
    this.drafts = rule.drafts;
  }

  /** The same step, for a node that has passed its test. */
  withoutTest(): Step {
    return new Step({ ...this.rule, test: undefined }, this.owner, this.member, this.order);
  }

  fits(shape: Shape, hasStringKey: boolean): boolean {
    const { slot, pattern, isForRecords } = this.rule;
    if (this.isKey) return hasStringKey;
    // A path rule is about the place, so it holds even where the node is a repeat.
    if (shape === Shape.Seen) return slot === 'seen' || pattern !== undefined;
    if (shape === Shape.Unreadable) return pattern !== undefined && !this.drafts;
    if (this.misses) return shape === Shape.Hash || shape === Shape.Object;
    if (isForRecords && (shape === Shape.Value || shape === Shape.Array)) return false;
    if (slot === 'value') return shape === Shape.Value || shape === Shape.Object;
    return slot === 'node' || slot === 'class' || slot === 'match' || slot === KINDS[shape];
  }
}
