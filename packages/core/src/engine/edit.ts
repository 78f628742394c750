import type { Frame } from './frame';
import type { Visit } from './graph';
import type { Step } from './steps';

// What a member has asked for at a place, as bits.
export const SKIP = 1;
export const ENTER = 2;
/** The member replaced a leaf, so it stays out of the replacement. */
export const MADE_FROM_LEAF = 4;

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
  /** For each member, its bits. */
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
