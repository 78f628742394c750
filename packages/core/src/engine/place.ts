import type { Visit } from '../graph/visit';
import { isEntered } from '../node/instances';
import type { Step } from './plan';
import type { Scope } from './scope';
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

/** All that has happened at one place. Most places never need one. */
export class Edit {
  /** The object by which repeats of the node are known, unless what happened here holds for this place alone. */
  origin: unknown;
  isRemoved = false;
  /** Whether a callback has put a value here on purpose, even the same one. */
  isReplaced = false;
  /** What takes the node's place, after `replaceWithMany`. */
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
    /** What was at the place before. */
    readonly first: unknown,
  ) {
    this.origin = first;
  }

  /** Whether the callbacks at this place are over. */
  get isEnded(): boolean {
    return this.isRemoved || this.items !== undefined;
  }

  descentOf(member: number): Descent {
    this.descents ??= [];
    this.descents[member] ??= {};
    return this.descents[member];
  }
}

/** The node that a run is at, or is inside. One Place serves every node at its depth. */
export class Place {
  /** The node, with its edits so far. Where the shape is UNREADABLE, it is the exception. */
  value: unknown = undefined;
  shape = VALUE;
  hasStringKey = false;
  edit: Edit | undefined = undefined;

  constructor(public scope: Scope) {}

  get steps(): ReturnType<Scope['stepsFor']> {
    return this.scope.stepsFor(this.shape, this.hasStringKey);
  }

  /** Call it before `value` changes. */
  startEdit(): Edit {
    this.edit ??= new Edit(this.value);
    return this.edit;
  }

  /** Whether the node is a leaf to the step's visitor. */
  isLeafTo({ member, owner }: Step): boolean {
    const shape = this.shape === SEEN ? shapeOf(this.value) : this.shape;
    if (shape !== OBJECT) return shape === VALUE;
    return !this.edit?.descents?.[member]?.enters && !isEntered(this.value as object, owner.instances);
  }
}
