import { isDraft } from 'immer';
import { copyValues, fill, readEntries, rebuild } from '../containers';
import { isObject, kindOf, tagOf } from '../kinds';
import { snapshot } from './drafts';

interface Holder {
  node: object;
  /** What was in the same place before the callback. */
  old: unknown;
  outer: Holder | undefined;
  index: number;
  /** The plain values to put in, by position. */
  swaps?: Map<number, unknown>;
}

/**
 * Swaps the drafts inside what a callback made for plain values. Immer does so only for the drafts of one callback, and
 * only on finishing them. What is still as in `before`, or is in `searched`, is not searched again.
 */
export function withoutDrafts(made: unknown, before: unknown, searched: Set<object>): unknown {
  if (!isObject(made) || isDraft(made) || made === before) return snapshot(made);
  const holders: Holder[] = [{ node: made, old: before, outer: undefined, index: 0 }];
  for (const holder of holders) search(holder, holders, searched);
  for (const { node, outer, index, swaps } of holders.reverse()) {
    const copy = swaps && swap(node, swaps);
    if (copy && !outer) return copy;
    if (copy && outer) note(outer, index, copy);
  }
  return made;
}

function search(holder: Holder, holders: Holder[], searched: Set<object>): void {
  const { node, old } = holder;
  const kind = kindOf(node);
  if (kind === 'object' && tagOf(node) !== 'Object') return;
  const { keys, values } = readEntries(node, kind);
  const oldHash = keys && kind !== 'map' && isObject(old) ? (old as Record<string, unknown>) : undefined;
  let oldItems: Set<unknown> | undefined;
  for (let index = 0; index < values.length; index++) {
    const child = values[index];
    if (!isObject(child)) continue;
    const oldChild = oldHash?.[keys?.[index] as string];
    if (child === oldChild) continue;
    if (!keys && Array.isArray(old)) oldItems ??= new Set(old);
    if (oldItems?.has(child) || searched.has(child)) continue;
    if (isDraft(child)) {
      note(holder, index, snapshot(child));
    } else {
      searched.add(child);
      holders.push({ node: child, old: oldChild, outer: holder, index });
    }
  }
}

function note(holder: Holder, index: number, value: unknown): void {
  holder.swaps ??= new Map();
  holder.swaps.set(index, value);
}

/** Writes in place, as Immer does, since the callback made whatever holds a draft. Gives a copy where it cannot. */
function swap(node: object, swaps: Map<number, unknown>): object | undefined {
  const kind = kindOf(node);
  const { keys, values: children } = readEntries(node, kind);
  const isCopied = Object.isFrozen(node);
  const values = isCopied ? copyValues(children) : children;
  for (const [index, value] of swaps) {
    values[index] = value;
    if (keys && kind !== 'map') Reflect.set(node, keys[index] as string, value);
  }
  if (isCopied) return Object.freeze(rebuild(node, kind, { keys, values }));
  if (kind === 'map' || kind === 'set') {
    (node as Set<unknown>).clear();
    fill(node, node, kind, { keys, values });
  }
  return undefined;
}
