import { childKeys, formatPath, type Hash, isLeaf, kindOf, type PathKey, VisitError } from '@data-visitor/core';
import { ExplosionGuard, explosion, snapshot, threw } from '@data-visitor/core/internal';
import { extendPath } from './flat-keys';

/** A container on the way from the root to the node being read. */
interface Level {
  readonly node: object;
  readonly path: string;
  /** Without keys, the children are known by position. */
  readonly keys: readonly PathKey[] | undefined;
  /** Without items, the children are read from the node by key. */
  readonly items: readonly unknown[] | undefined;
  readonly size: number;
  index: number;
}

const REMEDY = 'Each place needs a key of its own, so flatten a part of it.';

/**
 * Gives each leaf and each empty container under its formatted path. A cycle fails with `CYCLE`.
 *
 * @example
 * flatten({ user: { tags: ['admin'], links: {} } }); // { 'user.tags[0]': 'admin', 'user.links': {} }
 */
export function flatten(data: unknown): Hash {
  // The plain value of a draft outlives the reducer, and a cycle in it can be seen.
  const plain = snapshot(data);
  const root = open(plain, '');
  if (!root) return { '': plain };
  // It gets its prototype last, so that `__proto__` is assigned like any other key.
  const flat: Hash = Object.create(null);
  readInto(flat, root);
  return Object.setPrototypeOf(flat, Object.prototype);
}

/**
 * Adds the entries below `root`. Their keys could fill the heap before an explosion is certain, so
 * at the first sign of sharing it makes a trial with no `flat`, which fails if there is one.
 */
function readInto(flat: Hash | undefined, root: Level): void {
  const levels = [root];
  const cost = flat ? Number.POSITIVE_INFINITY : 1;
  let guard: ExplosionGuard | undefined = new ExplosionGuard();
  guard.explodes(root.node, root.size, 0);
  for (let level: Level | undefined = root; level; level = levels.at(-1)) {
    if (level.index === level.size) {
      levels.pop();
      continue;
    }
    const index = level.index++;
    const key = level.keys ? (level.keys[index] as PathKey) : index;
    const path = extendPath(level.path, key);
    const value = read(level, index, key, levels);
    const below = open(value, path);
    if (!below) {
      if (flat) flat[path] = value;
      continue;
    }
    if (guard?.explodes(value, below.size, levels.length, cost)) {
      if (!flat) throw explosion('flatten', pathThrough(levels), REMEDY);
      readInto(undefined, { ...root, index: 0 });
      guard = undefined;
    }
    levels.push(below);
    // On a cycle the ancestors repeat for ever, so a node soon meets itself halfway up. Trees need no table.
    if (value === levels[(levels.length >> 1) - 1]?.node) throw cycleIn(levels);
  }
}

/** The level for a node that has children, or `undefined` for one that is an entry as it stands. */
function open(value: unknown, path: string): Level | undefined {
  const kind = kindOf(value);
  if (kind === 'value' || (kind === 'object' && isLeaf(value))) return undefined;
  const node = value as object;
  let keys: PathKey[] | undefined;
  let items: unknown[] | undefined;
  if (kind === 'hash') keys = Object.keys(node);
  else if (kind === 'object') keys = childKeys(node);
  else items = kind === 'array' ? (node as unknown[]) : [...(node as Set<unknown>).values()];
  if (kind === 'map') {
    keys = [...(node as Map<PathKey, unknown>).keys()];
    // Keys that a path cannot name would all fall together, so such a Map is kept whole.
    if (keys.some((key) => typeof key !== 'string' && formatPath([key]) === '*')) return undefined;
  }
  const size = (keys ?? (items as unknown[])).length;
  return size === 0 ? undefined : { node, path, keys, items, size, index: 0 };
}

function read(level: Level, index: number, key: PathKey, levels: Level[]): unknown {
  try {
    return snapshot(level.items ? level.items[index] : (level.node as Hash)[key]);
  } catch (cause) {
    throw threw('A getter', cause, 'flatten', pathThrough(levels));
  }
}

function pathThrough(levels: Level[]): PathKey[] {
  return levels.map(({ keys, index }) => keys?.[index - 1] ?? index - 1);
}

function cycleIn(levels: Level[]): VisitError {
  const met = new Set<object>();
  const firstRepeat = levels.findIndex(({ node }) => met.has(node) || !met.add(node));
  const message = 'This leads back to its own ancestor, so the paths have no end. Cut it first with a `seen` callback.';
  return new VisitError('CYCLE', message, { visitor: 'flatten', path: pathThrough(levels.slice(0, firstRepeat)) });
}
