import { ExplosionGuard, explosion } from '../graph/explosion';
import { type Entries, readEntries } from '../node/containers';
import { kindOf } from '../node/kinds';
import type { PathKey } from '../path/format';

/** A path as a linked list, so that a deeper one costs nothing until it is needed. `undefined` is the root. */
export interface Trail {
  outer: Trail | undefined;
  key: PathKey;
  depth: number;
  /** Whether `applyPatches` can go on below this key. */
  isPassable: boolean;
}

/** One patch and its inverse. */
export interface Change {
  op: 'add' | 'remove' | 'replace';
  trail: Trail | undefined;
  before?: unknown;
  after?: unknown;
}

export function extend(outer: Trail | undefined, key: PathKey): Trail {
  const isPassable =
    typeof key === 'number' || (typeof key === 'string' && key !== '__proto__' && key !== 'constructor');
  return { outer, key, depth: depthOf(outer) + 1, isPassable };
}

export function depthOf(trail: Trail | undefined): number {
  return trail ? trail.depth : 0;
}

export function pathOf(trail: Trail | undefined): PathKey[] {
  const path: PathKey[] = [];
  for (let step = trail; step; step = step.outer) path.push(step.key);
  return path.reverse();
}

/** Whether a patch can name a child of this node. Immer has no path into a Set, and would write into an instance. */
export function isPatchable(node: unknown): boolean {
  const kind = kindOf(node);
  return kind === 'hash' || kind === 'array' || node instanceof Map;
}

/** What becomes of the next item of each array. `'replace'` pairs the two for a closer look, and `undefined` skips both. */
export type Alignment = (from: number, to: number) => Change['op'] | undefined;

/** What a search for changes takes as the same. */
export interface Comparison {
  /** Whether to look for changes inside two patchable containers of one kind. */
  enters(pair: Change): boolean;
  /** Whether two values that are not identical, and are not entered, need no patch. */
  areEqual(before: unknown, after: unknown): boolean;
  align(before: unknown[], after: unknown[], depth: number): Alignment;
}

const BY_IDENTITY: Comparison = { enters: () => true, areEqual: () => false, align: alignByIdentity };

/** The changes that turn one acyclic value into another, level by level. What the two share is not looked into. */
export function diff(
  trail: Trail | undefined,
  before: unknown,
  after: unknown,
  visitor = '',
  isGuarded = true,
): Change[] {
  const changes = findChanges({ op: 'replace', trail, before, after }, BY_IDENTITY, visitor, isGuarded);
  return changes.sort((a, b) => depthOf(a.trail) - depthOf(b.trail));
}

/** Breaks a replacement down into the smallest changes, depth first. `visitor` is for the error, if the two explode. */
export function findChanges(whole: Change, comparison: Comparison, visitor: string, isGuarded: boolean): Change[] {
  const changes: Change[] = [];
  const pending = Object.is(whole.before, whole.after) ? [] : [whole];
  const inside: Change[] = [];
  let guards: [ExplosionGuard, ExplosionGuard] | undefined;
  for (let change = pending.pop(); change; change = pending.pop()) {
    const { op, trail, before, after } = change;
    const kind = kindOf(before);
    const isAlike = op === 'replace' && kind === kindOf(after) && (kind === 'hash' || (isPatchable(before) && isPatchable(after)));
    if (!isAlike || trail?.isPassable === false || !comparison.enters(change)) {
      if (op !== 'replace' || !comparison.areEqual(before, after)) changes.push(change);
      continue;
    }
    const old = readEntries(before as object, kind);
    const now = readEntries(after as object, kind);
    if (old.keys) diffEntries(trail, old, now, inside);
    else diffItems(trail, old.values, now.values, comparison, inside);
    while (inside.length > 0) pending.push(inside.pop() as Change);

    // While either side is a tree, the work is bounded by its size.
    guards ??= [new ExplosionGuard(), new ExplosionGuard()];
    const size = Math.max(old.values.length, now.values.length);
    const depth = depthOf(trail) - depthOf(whole.trail);
    const explodesBefore = guards[0].explodes(before, size, depth);
    if (guards[1].explodes(after, size, depth) && explodesBefore && isGuarded) {
      throw explosion(visitor, pathOf(trail), 'Patches need a path for each place, so make them for a part of it.');
    }
  }
  return changes;
}

function diffEntries(trail: Trail | undefined, before: Entries, after: Entries, out: Change[]): void {
  const oldKeys = before.keys as PathKey[];
  const newKeys = after.keys as PathKey[];
  // Keys mostly come in the same order, so the table is made only for those after the first that does not.
  let shared = 0;
  while (shared < oldKeys.length && shared < newKeys.length && oldKeys[shared] === newKeys[shared]) shared++;
  const unpaired = shared < newKeys.length ? new Map<PathKey, number>() : undefined;
  for (let to = shared; to < newKeys.length; to++) unpaired?.set(newKeys[to] as PathKey, to);

  for (let from = 0; from < oldKeys.length; from++) {
    const key = oldKeys[from] as PathKey;
    const to = from < shared ? from : unpaired?.get(key);
    if (from >= shared) unpaired?.delete(key);
    const old = before.values[from];
    const now = to === undefined ? undefined : after.values[to];
    if (to !== undefined && Object.is(old, now)) continue;
    out.push({ op: to === undefined ? 'remove' : 'replace', trail: extend(trail, key), before: old, after: now });
  }
  unpaired?.forEach((to, key) => {
    out.push({ op: 'add', trail: extend(trail, key), before: undefined, after: after.values[to] });
  });
}

function diffItems(
  trail: Trail | undefined,
  before: unknown[],
  after: unknown[],
  comparison: Comparison,
  out: Change[],
): void {
  const next = comparison.align(before, after, depthOf(trail));
  for (let from = 0, to = 0; from < before.length || to < after.length; ) {
    const op = to === after.length ? 'remove' : from === before.length ? 'add' : next(from, to);
    const index = to;
    const old = op === 'add' ? undefined : before[from++];
    const now = op === 'remove' ? undefined : after[to++];
    if (op && !(op === 'replace' && Object.is(old, now))) {
      out.push({ op, trail: extend(trail, index), before: old, after: now });
    }
  }
}

// Walks both arrays in step. While one has more items left, an item of it that the other lacks here was removed or added.
function alignByIdentity(before: unknown[], after: unknown[]): Alignment {
  const [inBefore, inAfter] = before.length === after.length ? [] : [new Set(before), new Set(after)];
  return (from, to) => {
    if (Object.is(before[from], after[to])) return undefined;
    const surplus = before.length - from - (after.length - to);
    if (surplus > 0 && inBefore?.has(after[to])) return 'remove';
    return surplus < 0 && inAfter?.has(before[from]) ? 'add' : 'replace';
  };
}
