import type { Visit } from '../graph/visit';
import { isEntered } from '../node/instances';
import { isObject } from '../node/kinds';
import type { Member } from './plan';
import type { Scope, Steps } from './scope';
import { Shape, shapeOf } from './shapes';
import type { Step } from './step';

/** What one member has asked for below a place. */
export interface Descent {
  skips?: boolean;
  enters?: boolean;
  /** The member has put a container in a leaf's place, and stays out of it unless it asks to enter. */
  madeFromLeaf?: boolean;
  /** Its state below the node. While the run is down there, this holds its state from above. */
  passedDown?: { state: unknown } | undefined;
}

/** What has happened at one place. A plain node to which nothing happens never gets one. */
export class Place {
  /** The object by which repeats of the node are known, unless what happened here holds for this place alone. */
  origin: object | undefined;
  /** The next step to call in the present phase. */
  due: Step | undefined;
  /** Whether the enter steps and the descent are over. */
  isLeaving = false;
  /** Whether the node is gone, which ends the callbacks here. */
  isRemoved = false;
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
    /** The node, with its edits so far. */
    public value: unknown,
    public steps: Steps,
  ) {
    this.origin = originOf(value);
    this.due = steps.enter;
  }

  /** Gives the place the steps for another shape or scope. Those that are due stay as they are. */
  reroute(shape: Shape, scope = this.steps.scope): void {
    this.steps = scope.stepsFor(shape, this.steps.hasKeySteps);
  }

  leave(): void {
    this.isLeaving = true;
    this.called = undefined;
    this.due = this.steps.leave;
  }

  descentOf(member: number): Descent {
    this.descents ??= [];
    this.descents[member] ??= {};
    return this.descents[member];
  }

  /** Puts the states that were passed down in force, or on the way up takes them back. */
  swapStates(states: unknown[]): void {
    for (const [member, descent] of this.descents?.entries() ?? []) {
      const passed = descent?.passedDown;
      if (passed) [states[member], passed.state] = [passed.state, states[member]];
    }
  }

  /** The scope of the members that go into the node. */
  scopeInside(members: Member[]): Scope {
    const { shape, scope } = this.steps;
    if (shape !== Shape.Object && !this.descents) return scope;
    return members.reduce((inside, { instances }, member) => {
      const { skips, enters, madeFromLeaf } = this.descents?.[member] ?? {};
      const goesIn =
        enters || (!madeFromLeaf && (shape !== Shape.Object || isEntered(this.value as object, instances)));
      return goesIn && !skips ? inside : inside.without(member);
    }, scope);
  }

  /** Whether the node is a leaf to the step's visitor. */
  isLeafTo({ member, owner }: Step): boolean {
    const shape = this.steps.shape === Shape.Seen ? shapeOf(this.value) : this.steps.shape;
    if (shape !== Shape.Object) return shape === Shape.Value;
    return !this.descents?.[member]?.enters && !isEntered(this.value as object, owner.instances);
  }
}

/** A primitive has no repeats. */
export function originOf(value: unknown): object | undefined {
  return isObject(value) ? value : undefined;
}
