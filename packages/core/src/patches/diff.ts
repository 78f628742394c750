import { readEntries } from '../node/containers';
import { kindOf } from '../node/kinds';
import type { PathKey } from '../path/format';

/** A path as a linked list, so that a deeper one costs nothing until it is needed. `undefined` is the root. */
export interface Trail {
  outer: Trail | undefined;
  key: PathKey;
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
  return { outer, key, isPassable };
}

/** Whether a patch can name a child of this node. Immer has no path into a Set, and would write into an instance. */
export function isPatchable(node: unknown): boolean {
  const kind = kindOf(node);
  return kind === 'hash' || kind === 'array' || node instanceof Map;
}

/** The changes that turn one acyclic value into another. What the two share is not looked into. */
export function diff(trail: Trail | undefined, before: unknown, after: unknown): Change[] {
  const changes: Change[] = [];
  const pending: Change[] = [{ op: 'replace', trail, before, after }];
  for (const change of pending) {
    const { trail, before, after } = change;
    if (change.op === 'replace' && Object.is(before, after)) continue;
    const isAlike = isPatchable(before) && isPatchable(after) && kindOf(before) === kindOf(after);
    if (change.op !== 'replace' || !isAlike || trail?.isPassable === false) changes.push(change);
    else if (Array.isArray(before)) diffItems(trail, before, after as unknown[], pending);
    else diffEntries(trail, before as object, after as object, pending);
  }
  return changes;
}

function diffEntries(trail: Trail | undefined, before: object, after: object, out: Change[]): void {
  const [old, now] = [before, after].map((node) => {
    const { keys, values } = readEntries(node, kindOf(node));
    return new Map((keys as PathKey[]).map((key, index) => [key, values[index]]));
  }) as [Map<PathKey, unknown>, Map<PathKey, unknown>];
  for (const [key, value] of old) {
    out.push({
      op: now.has(key) ? 'replace' : 'remove',
      trail: extend(trail, key),
      before: value,
      after: now.get(key),
    });
  }
  for (const [key, value] of now) if (!old.has(key)) out.push({ op: 'add', trail: extend(trail, key), after: value });
}

// Walks both arrays in step. While one has more items left, an item of it that the other lacks here was removed or added.
function diffItems(trail: Trail | undefined, before: unknown[], after: unknown[], out: Change[]): void {
  const [inBefore, inAfter] = before.length === after.length ? [] : [new Set(before), new Set(after)];
  let from = 0;
  let to = 0;
  while (from < before.length || to < after.length) {
    const surplus = before.length - from - (after.length - to);
    const [old, now] = [before[from], after[to]];
    const place = extend(trail, to);
    if (surplus > 0 && (to === after.length || (!Object.is(old, now) && inBefore?.has(now)))) {
      out.push({ op: 'remove', trail: place, before: old });
      from++;
    } else if (surplus < 0 && (from === before.length || (!Object.is(old, now) && inAfter?.has(old)))) {
      out.push({ op: 'add', trail: place, after: now });
      to++;
    } else {
      if (!Object.is(old, now)) out.push({ op: 'replace', trail: place, before: old, after: now });
      from++;
      to++;
    }
  }
}
