import { isObject } from './kinds';
import { expecting, flag } from './options';
import type { PathKey } from './path/format';
import type { Schema } from './standard-schema';

/**
 * The options of one run.
 *
 * @example
 * const options: RunOptions = { shared: 'once', maxDepth: 50 };
 */
export interface RunOptions {
  /** `'once'` visits each object once and keeps the sharing. The default, `'each'`, visits every place. */
  shared?: 'each' | 'once' | undefined;
  /** The deepest level to visit; the root is level 0. The default is 100,000. */
  maxDepth?: number | undefined;
  /** The most nodes to take on. Without it, only data that explodes through sharing is refused. */
  maxNodes?: number | undefined;
  /** Makes `run` give `patches` and `inversePatches`. */
  patches?: boolean | undefined;
  /** Ends the run with `ABORTED`. */
  signal?: AbortSignal | undefined;
}

/**
 * A change in Immer's format, with the name of the visitor that made it.
 *
 * @example
 * const patch: Patch = { op: 'remove', path: ['user', 'pin'], by: 'stripKeys' };
 */
export interface Patch {
  op: 'add' | 'remove' | 'replace';
  path: PathKey[];
  value?: unknown;
  by: string;
}

export interface Patches {
  patches: Patch[];
  inversePatches: Patch[];
}

/** What `run` gives. It has patches if the options ask for them. */
export interface RunResult<Data, State> extends Partial<Patches> {
  data: Data;
  state: State;
}

const limit = /* @__PURE__ */ expecting(
  'a whole number from 0 up, or Infinity',
  (value) => typeof value === 'number' && value >= 0 && Math.floor(value) === value,
);

export const runSchemas: Record<keyof RunOptions, Schema> = {
  shared: /* @__PURE__ */ expecting('"each" or "once"', (value) => value === 'each' || value === 'once'),
  maxDepth: limit,
  maxNodes: limit,
  patches: flag,
  signal: /* @__PURE__ */ expecting('an AbortSignal', (value) => isObject(value) && 'aborted' in value),
};
