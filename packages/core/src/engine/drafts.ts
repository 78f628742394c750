import { current, enableMapSet, Immer, isDraft, isDraftable, isModified, original } from 'immer';
import { define, emptyLike, fill, readEntries, rebuild, withPrototypeOf } from '../containers';
import { IMMERABLE, isObject, kindOf, type NodeKind, tagOf } from '../kinds';

let immer: Immer | undefined;
const nodeOfStandIn = /* @__PURE__ */ new WeakMap<object, object>();

export function openDraft(node: object, kind: NodeKind): object {
  if (immer === undefined) {
    enableMapSet();
    // An Immer of our own: the shared one freezes its input, and its settings are the user's.
    immer = new Immer({ autoFreeze: false, useStrictShallowCopy: 'class_only' });
  }
  return immer.createDraft(kind === 'hash' || kind === 'array' || isDraftable(node) ? node : standIn(node, kind));
}

/** A shallow twin that Immer can draft, of an unmarked instance or of a Map or Set from another realm. */
function standIn(node: object, kind: NodeKind): object {
  let twin: object;
  if (kind === 'object') {
    twin = rebuild(node, kind, readEntries(node, kind));
    define(twin, IMMERABLE, true, false);
  } else {
    twin = kind === 'map' ? new Map(node as Map<unknown, unknown>) : new Set(node as Set<unknown>);
  }
  nodeOfStandIn.set(twin, node);
  return twin;
}

/** Ends an edited draft of `node`, and gives the edited copy. */
export function finishDraft(draft: object, node: object): object {
  const base = original(draft);
  const edited: object = (immer as Immer).finishDraft(draft);
  const kind = kindOf(node);
  if (kind === 'array') return edited;
  // Immer takes `delete node.constructor` for a change, since it sees the inherited key.
  if (kind === 'hash') return isSameHash(edited, node) ? node : withPrototypeOf(node, edited);
  // Immer's copy of an Error is no true Error, and that of a Map or Set loses its class.
  if (kind === 'object' && base !== node) Reflect.deleteProperty(edited, IMMERABLE);
  return fill(emptyLike(node, kind), kind === 'object' ? edited : node, kind, readEntries(edited, kind));
}

export function discardDraft(draft: object): void {
  (immer as Immer).finishDraft(draft);
}

function isSameHash(edited: object, node: object): boolean {
  if (Object.keys(edited).length !== Object.keys(node).length) return false;
  const before = Reflect.ownKeys(node);
  const after = Reflect.ownKeys(edited);
  const isSame = (key: string | symbol, index: number): boolean =>
    key === before[index] && Object.is(Reflect.get(edited, key), Reflect.get(node, key));
  return after.length === before.length && after.every(isSame);
}

/** The plain value that a draft stands for just now. Any other value is given back. */
export function snapshot(value: unknown): unknown {
  if (!isDraft(value)) return value;
  if (isModified(value)) return current(value);
  const base = original(value) as object;
  return nodeOfStandIn.get(base) ?? base;
}

/**
 * Swaps the drafts inside what a callback made for plain values. Immer does so only for the drafts of one callback, and
 * only on finishing them. What is still as in `before`, or is in `searched`, is not searched again.
 */
export function withoutDrafts(made: unknown, before: unknown, searched: Set<object>): unknown {
  if (!isObject(made) || isDraft(made) || made === before) return snapshot(made);
  const pending: [object, unknown][] = [[made, before]];
  for (const [node, old] of pending) {
    const kind = kindOf(node);
    if (kind === 'object' && tagOf(node) !== 'Object') continue;
    const { keys, values } = readEntries(node, kind);
    const oldHash = keys && kind !== 'map' && isObject(old) ? (old as Record<string, unknown>) : undefined;
    let oldItems: Set<unknown> | undefined;
    let holdsDraft = false;
    for (let index = 0; index < values.length; index++) {
      const child = values[index];
      if (!isObject(child)) continue;
      const oldChild = oldHash?.[keys?.[index] as string];
      if (child === oldChild) continue;
      if (isDraft(child)) {
        holdsDraft = true;
        continue;
      }
      if (!keys && Array.isArray(old)) oldItems ??= new Set(old);
      if (oldItems?.has(child) || searched.has(child)) continue;
      searched.add(child);
      pending.push([child, oldChild]);
    }
    if (holdsDraft) swapDrafts(node, kind, keys, values);
  }
  return made;
}

// In place, as Immer does: a container that holds a draft was made by the callback.
function swapDrafts(node: object, kind: NodeKind, keys: unknown[] | undefined, values: unknown[]): void {
  if (kind === 'set') (node as Set<unknown>).clear();
  values.forEach((child, index) => {
    if (kind === 'set') (node as Set<unknown>).add(snapshot(child));
    else if (kind === 'map') (node as Map<unknown, unknown>).set(keys?.[index], snapshot(child));
    else if (isDraft(child)) Reflect.set(node, (keys?.[index] as string) ?? index, snapshot(child));
  });
}
