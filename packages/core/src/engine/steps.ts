import type { Instances } from '../node/kinds';
import type { PatternCursor } from '../path/match';
import type { Member, Rule } from '../visitor/rules';
import { KEYED, KINDS, OBJECT, SEEN, VALUE } from './shapes';

const CONTAINERS = ['hash', 'array', 'map', 'set'];

/** A rule in its place among all the rules of a pass. */
export class Step {
  readonly slot: Rule['slot'];
  readonly label: string;
  readonly call: Rule['call'];
  readonly test: Rule['test'];
  readonly pattern: PatternCursor | undefined;
  readonly isKey: boolean;
  readonly isLeave: boolean;
  /** Whether it is a `hash`, `array`, `map` or `set` callback. */
  readonly isForContainer: boolean;
  readonly drafts: boolean;
  readonly visitor: string;
  readonly instances: Instances | undefined;

  constructor(
    rule: Rule,
    owner: Member,
    /** The position of the owner in the pass. */
    readonly member: number,
    readonly order: number,
  ) {
    this.slot = rule.slot;
    this.label = rule.label;
    this.call = rule.call;
    this.test = rule.test;
    this.pattern = rule.pattern;
    this.isKey = rule.slot === 'key';
    this.isLeave = rule.phase === 'leave';
    this.isForContainer = CONTAINERS.includes(rule.slot);
    this.drafts = rule.drafts && !this.isKey && rule.slot !== 'value';
    this.visitor = owner.name;
    this.instances = owner.instances;
  }

  /** Whether it may run at a place of this shape, `KEYED` or not. */
  fits(keyedShape: number): boolean {
    const shape = keyedShape % KEYED;
    if (this.isKey) return keyedShape >= KEYED;
    // A path rule is about the place, so it holds even where the node is a repeat.
    if (shape === SEEN) return this.slot === 'seen' || this.pattern !== undefined;
    if (this.slot === 'value') return shape === VALUE || shape === OBJECT;
    return this.slot === 'node' || this.slot === 'class' || this.slot === 'match' || this.slot === KINDS[shape];
  }
}
