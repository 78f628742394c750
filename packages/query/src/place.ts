import type { PathKey } from '@data-visitor/core';
import type { Cursor } from '@data-visitor/core/internal';

/** Where a walk has got to. Places share their ancestors, so one costs the same at any depth. */
export interface Place {
  readonly value: unknown;
  readonly key: PathKey | undefined;
  readonly above: Place | undefined;
  readonly depth: number;
  readonly cursor: Cursor;
}

/**
 * A selected node and where it is. It is safe to keep.
 *
 * @example
 * const found: Found | undefined = select({ a: [7] }).first(); // { value: 7, path: ['a', 0], key: 0, parent: [7] }
 */
export interface Found<T = unknown> {
  readonly value: T;
  /** The keys from the root to here. */
  readonly path: PathKey[];
  /** The last step of `path`; `undefined` at the root. */
  readonly key: PathKey | undefined;
  /** The container of `value`; `undefined` at the root. */
  readonly parent: Readonly<object> | undefined;
}

const DEEPEST_EAGER_PATH = 64;

export function pathOf(place: Place): PathKey[] {
  const path = new Array<PathKey>(place.depth);
  for (let step = place; step.above; step = step.above) path[step.depth - 1] = step.key as PathKey;
  return path;
}

export function recordOf(place: Place): Found {
  const { value, key } = place;
  const parent = place.above?.value as object | undefined;
  if (place.depth <= DEEPEST_EAGER_PATH) return { value, path: pathOf(place), key, parent };
  // A path for every record would make deep data quadratic. An own getter still spreads and compares like a field.
  let path: PathKey[] | undefined;
  return {
    value,
    get path() {
      path ??= pathOf(place);
      return path;
    },
    key,
    parent,
  };
}
