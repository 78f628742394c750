import type { Member, Rule } from './plan';
import { KINDS, Shape } from './shapes';

const CONTAINERS = ['hash', 'array', 'map', 'set'];

/** A rule in its place among all the rules of a pass. */
export interface Entry {
  readonly rule: Rule;
  readonly owner: Member;
  /** The position of the owner in the pass. */
  readonly member: number;
  /** The position of the rule in the pass. */
  readonly order: number;
}

/** A rule in a list of those to call at one place. The loop follows `next`, which is faster than to index the list. */
export class Step implements Entry {
  readonly rule: Rule;
  readonly owner: Member;
  readonly member: number;
  readonly order: number;
  readonly call: Rule['call'];
  readonly misses: Rule['misses'];
  readonly isKey: boolean;
  /** Whether it is a `hash`, `array`, `map` or `set` callback. */
  readonly isForContainer: boolean;
  readonly drafts: boolean;

  constructor(
    { rule, owner, member, order }: Entry,
    readonly test: Rule['test'],
    readonly list: Step[],
    readonly position: number,
    readonly next: Step | undefined,
  ) {
    this.rule = rule;
    this.owner = owner;
    this.member = member;
    this.order = order;
    this.call = rule.call;
    this.misses = rule.misses;
    this.isKey = rule.slot === 'key';
    this.isForContainer = CONTAINERS.includes(rule.slot);
    this.drafts = rule.drafts;
  }

  /** The same step, for a node that has passed its test. */
  withoutTest(): Step {
    return new Step(this, undefined, this.list, this.position, this.next);
  }

  isAmong(others: Entry[]): boolean {
    return others.some(({ order }) => order === this.order);
  }
}

/** Makes a list of steps, and gives its first. */
export function linked(entries: Entry[]): Step | undefined {
  const list = entries.slice() as Step[];
  let first: Step | undefined;
  for (let position = entries.length - 1; position >= 0; position--) {
    const entry = entries[position] as Entry;
    first = list[position] = new Step(entry, entry.rule.test, list, position, first);
  }
  return first;
}

export function listOf(first: Step | undefined): Step[] {
  return first?.list ?? [];
}

export function fits({ slot, pattern, isForRecords, drafts, misses }: Rule, shape: Shape, hasKey: boolean): boolean {
  if (slot === 'key') return hasKey;
  // A path rule is about the place, so it holds even where the node is a repeat.
  if (shape === Shape.Seen) return slot === 'seen' || pattern !== undefined;
  if (shape === Shape.Unreadable) return pattern !== undefined && !drafts;
  if (misses) return shape === Shape.Hash || shape === Shape.Object;
  if (isForRecords && (shape === Shape.Value || shape === Shape.Array)) return false;
  if (slot === 'value') return shape === Shape.Value || shape === Shape.Object;
  return slot === 'node' || slot === 'class' || slot === 'match' || slot === KINDS[shape];
}
