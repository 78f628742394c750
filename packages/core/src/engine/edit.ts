import { isEntered } from '../node/kinds';
import type { Frame } from './frame';
import type { Visit } from './graph';
import { ENTER } from './requests';
import { OBJECT, SEEN, shapeOf, VALUE } from './shapes';
import type { Step } from './steps';

/** All that has happened at one place. Most places never need one. */
export class Edit {
  /** The object by which repeats of this place's node are known. */
  origin: unknown;
  isRemoved = false;
  /** Whether a callback has put a value here on purpose, even the same one. */
  isReplaced = false;
  key: string | undefined = undefined;
  /** The visitor that chose `key`. */
  renamedBy = '';
  /** For each member, its SKIP, ENTER and MADE_FROM_LEAF bits. */
  flow: number[] | undefined = undefined;
  /** The steps that have had their turn in this phase, once the shape has changed. */
  passed: Step[] | undefined = undefined;
  /** The earlier visit of the node, if it is a repeat. */
  repeat: Visit | undefined = undefined;
  /** This visit of the node, if it proved to be on a cycle. */
  visit: Visit | undefined = undefined;

  constructor(public value: unknown) {
    this.origin = value;
  }

  ask(member: number, bit: number): void {
    this.flow ??= [];
    this.flow[member] = (this.flow[member] ?? 0) | bit;
  }
}

export function editAt(frame: Frame): Edit {
  frame.edit ??= new Edit(frame.values[frame.index]);
  return frame.edit;
}

export function flowAt(frame: Frame, member: number): number {
  return frame.edit?.flow?.[member] ?? 0;
}

/** Whether the current child is a leaf to the step's visitor. */
export function isLeafTo(step: Step, frame: Frame): boolean {
  const shape = frame.childShape === SEEN ? shapeOf(frame.child) : frame.childShape;
  if (shape !== OBJECT) return shape === VALUE;
  return !(flowAt(frame, step.member) & ENTER) && !isEntered(frame.child as object, step.instances);
}
