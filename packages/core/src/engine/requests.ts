// What a callback can ask for through `ctx`, as bits.
export const REMOVE = 1;
export const REPLACE = 2;
export const RENAME = 4;
export const SKIP = 8;
export const ENTER = 16;
export const STOP = 32;
/** Set by the run's signal. The run looks at the bits after each callback anyway, so a signal costs it nothing. */
export const ABORT = 64;
/** Set by the run, beside SKIP and ENTER in an Edit: the member replaced a leaf, so it stays out of the replacement. */
export const MADE_FROM_LEAF = 128;

/** What the running callback has asked for. */
export interface Requests {
  asked: number;
  newValue: unknown;
  newKey: unknown;
}
