import { current, enableMapSet, Immer, isDraft, isDraftable, isModified, original } from 'immer';
import { define, emptyLike, fill, readEntries, rebuild, withPrototypeOf } from '../containers';
import { IMMERABLE, kindOf, type NodeKind } from '../kinds';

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
  const edited = endDraft(draft);
  const kind = kindOf(node);
  if (kind === 'array') return edited;
  // Immer takes `delete node.constructor` for a change, since it sees the inherited key.
  if (kind === 'hash') return isSameHash(edited, node) ? node : withPrototypeOf(node, edited);
  // Immer's copy of an Error is no true Error, and that of a Map or Set loses its class.
  if (kind === 'object' && base !== node) Reflect.deleteProperty(edited, IMMERABLE);
  return fill(emptyLike(node, kind), kind === 'object' ? edited : node, kind, readEntries(edited, kind));
}

/** Ends an edited draft, and gives Immer's copy. */
export function endDraft(draft: object): object {
  try {
    return (immer as Immer).finishDraft(draft);
  } catch {
    // Immer turns the members of a Set into strings here, which fails for one with no `toString` to call.
    return current(draft);
  }
}

function isSameHash(edited: object, node: object): boolean {
  for (const key in node) if (!(key in edited)) return false;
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
