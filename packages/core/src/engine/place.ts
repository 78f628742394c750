import type { Visit } from '../graph/visit';
import { isEntered } from '../node/instances';
import type { Member, Step } from './plan';
import type { Scope, Steps } from './scope';
import { OBJECT, SEEN, shapeOf, VALUE } from './shapes';

/** What one member has asked for below a place. */
export interface Descent {
  skips?: boolean;
  enters?: boolean;
  /** The member has put a container in a leaf's place, and stays out of it unless it asks to enter. */
  madeFromLeaf?: boolean;
  /** Its state below the node. While the run is down there, this holds its state from above. */
  passedDown?: { state: unknown } | undefined;
}

/** What has happened at one place, beyond a new value or a removal. Most places never need one. */
export class Edit {
  /** Whether a callback has put a value here on purpose, even the same one. */
  isReplaced = false;
  /** What takes the removed node's place, after `replaceWithMany`. */
  items: unknown[] | undefined = undefined;
  renamed: { key: string; by: string } | undefined = undefined;
  /** By member. */
  descents: Descent[] | undefined = undefined;
  /** The steps that have had their turn in this phase, once the shape has changed. */
  called: Step[] | undefined = undefined;
  /** The earlier visit of the node, if it is a repeat. */
  repeat: Visit<Scope> | undefined = undefined;
  /** This visit of the node, if it proved to be on a cycle. */
  visit: Visit<Scope> | undefined = undefined;

  constructor(
    /** The object by which repeats of the node are known, unless what happened here holds for this place alone. */
    public origin: unknown,
  ) {}

  /** Puts the states that were passed down in force, or on the way up takes them back. */
  swapStates(states: unknown[]): void {
    for (const [member, descent] of this.descents?.entries() ?? []) {
      const passed = descent?.passedDown;
      if (passed) [states[member], passed.state] = [passed.state, states[member]];
    }
  }

  descentOf(member: number): Descent {
    this.descents ??= [];
    this.descents[member] ??= {};
    return this.descents[member];
  }
}

/** The node that a run is at, or is inside. One Place serves every node at its depth. */
export class Place {
  /** The node, with its edits so far. */
  value: unknown = undefined;
  /** Whether there is anything to commit. */
  isTouched = false;
  /** Whether the node is gone, which ends the callbacks here. */
  isRemoved = false;
  edit: Edit | undefined = undefined;

  constructor(public steps: Steps) {}

  get shape(): number {
    return this.steps.shape;
  }

  set shape(shape: number) {
    this.steps = this.scope.stepsFor(shape, this.steps.hasStringKey);
  }

  get scope(): Scope {
    return this.steps.scope;
  }

  set scope(scope: Scope) {
    this.steps = scope.stepsFor(this.shape, this.steps.hasStringKey);
  }

  /** The scope of the members that go into the node. */
  scopeInside(members: Member[]): Scope {
    const { edit, shape, value, scope } = this;
    if (shape !== OBJECT && !edit?.descents) return scope;
    return members.reduce((inside, { instances }, member) => {
      const { skips, enters, madeFromLeaf } = edit?.descents?.[member] ?? {};
      const goesIn = enters || (!madeFromLeaf && (shape !== OBJECT || isEntered(value as object, instances)));
      return goesIn && !skips ? inside : inside.without(member);
    }, scope);
  }

  /** Whether the node is a leaf to the step's visitor. */
  isLeafTo({ member, owner }: Step): boolean {
    const shape = this.shape === SEEN ? shapeOf(this.value) : this.shape;
    if (shape !== OBJECT) return shape === VALUE;
    return !this.edit?.descents?.[member]?.enters && !isEntered(this.value as object, owner.instances);
  }
}
