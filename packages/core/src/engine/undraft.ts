import { isDraft, isModified } from 'immer';
import { copyValues, readEntries, rebuild } from '../node/containers';
import { childKeys, isError, isObject, kindOf, symbolKeys, tagOf } from '../node/kinds';
import { copyOfDraft, nodeOfDraft } from './drafts';

/** A container that may hold drafts. */
interface Holder {
  node: object;
  /** What it was made from, or what was in its place. */
  old: unknown;
  outer: Holder | undefined;
  index: number;
}

/**
 * Gives what a callback made, with plain data in place of every draft. Immer's `finishDraft` would miss the drafts in a
 * returned value, in an instance, in a frozen object and from other callbacks, and would not tell which nodes it copied.
 * What is still as in `before`, or is in `searched`, is not searched again.
 */
export function withoutDrafts(
  made: unknown,
  before: unknown,
  searched: Set<object>,
  onCopy?: (copy: object, node: object, draft: object) => void,
): unknown {
  if (!isObject(made) || made === before) return made;
  const box = [made];
  const holders: Holder[] = [{ node: box, old: undefined, outer: undefined, index: 0 }];
  const copies = new Map<object, object>();
  /** For each holder, the plain values to put in, by position. */
  const swaps = new Map<Holder, Map<number, unknown>>();
  const note = (holder: Holder, index: number, value: unknown): void => {
    swaps.set(holder, (swaps.get(holder) ?? new Map()).set(index, value));
  };

  function plainOf(draft: object): object {
    const node = nodeOfDraft(draft);
    if (!isModified(draft)) return node;
    let copy = copies.get(draft);
    if (!copy) {
      copy = copyOfDraft(draft);
      copies.set(draft, copy);
      holders.push({ node: copy, old: node, outer: undefined, index: 0 });
      onCopy?.(copy, node, draft);
    }
    return copy;
  }

  for (const holder of holders) {
    const { node, old } = holder;
    const { keys, values } = slotsOf(node);
    let oldItems: Set<unknown> | undefined;
    for (let index = 0; index < values.length; index++) {
      const child = values[index];
      if (!isObject(child)) continue;
      const oldChild = node === box ? before : keys && isObject(old) && Reflect.get(old, keys[index] as PropertyKey);
      if (child === oldChild) continue;
      if (isDraft(child)) {
        note(holder, index, plainOf(child));
        continue;
      }
      if (!keys && Array.isArray(old)) oldItems ??= new Set(old);
      if (node !== box && (oldItems?.has(child) || searched.has(child))) continue;
      searched.add(child);
      holders.push({ node: child, old: oldChild, outer: holder, index });
    }
  }
  for (const holder of holders.reverse()) {
    const changes = swaps.get(holder);
    const copy = changes && swap(holder.node, changes);
    if (copy) note(holder.outer as Holder, holder.index, copy);
  }
  return box[0];
}

/** Everything that a container holds: also what is under its symbol keys, and a Map's keys, each before its value. */
function slotsOf(node: object): { keys?: PropertyKey[]; values: unknown[] } {
  const kind = kindOf(node);
  if (kind === 'array') return { values: node as unknown[] };
  if (kind === 'set') return { values: [...(node as Set<unknown>)] };
  if (kind === 'map') return { values: [...(node as Map<unknown, unknown>)].flat() };
  if (kind === 'object' && tagOf(node) !== 'Object' && !isError(node)) return { values: [] };
  const keys = (childKeys(node) as PropertyKey[]).concat(symbolKeys(node));
  return { keys, values: keys.map((key) => Reflect.get(node, key)) };
}

/** Writes in place, as Immer does, since the callback made whatever holds a draft. Gives a copy of a frozen node. */
function swap(node: object, changes: Map<number, unknown>): object | undefined {
  const kind = kindOf(node);
  const isFrozen = Object.isFrozen(node);
  const entries = isFrozen && readEntries(node, kind);
  const target = entries ? rebuild(node, kind, { keys: entries.keys, values: copyValues(entries.values) }) : node;
  const { keys, values } = slotsOf(target);
  for (const [index, value] of changes) {
    if (keys) Reflect.set(target, keys[index] as PropertyKey, value);
    else values[index] = value;
  }
  if (kind === 'set' || kind === 'map') (target as Set<unknown>).clear();
  if (kind === 'set') for (const member of values) (target as Set<unknown>).add(member);
  for (let at = 0; kind === 'map' && at < values.length; at += 2) {
    (target as Map<unknown, unknown>).set(values[at], values[at + 1]);
  }
  return isFrozen ? Object.freeze(target) : undefined;
}
