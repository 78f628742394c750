import { current, enableMapSet, Immer, isDraft, isDraftable, isModified, original } from 'immer';
import { copyValues, define, emptyLike, readEntries, rebuild } from '../node/containers';
import { DRAFT_STATE, IMMERABLE, isEnumerable, kindOf, type NodeKind } from '../node/kinds';

let immer: Immer | undefined;
let copyField: string | undefined;
const nodeOfStandIn = /* @__PURE__ */ new WeakMap<object, object>();

export function openDraft(node: object, kind: NodeKind): object {
  if (immer === undefined) {
    enableMapSet();
    // An Immer of our own: the shared one freezes its input, and its settings are the user's.
    immer = new Immer({ autoFreeze: false, useStrictShallowCopy: 'class_only' });
    copyField = findCopyField(immer.createDraft({}));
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

/** The node that a draft was opened on. */
export function nodeOfDraft(draft: object): object {
  const base: object = original(draft);
  return nodeOfStandIn.get(base) ?? base;
}

/** A plain, shallow copy of an edited draft, of the node's own class. Its children may be drafts. */
export function copyOfDraft(draft: object): object {
  const node = nodeOfDraft(draft);
  const kind = kindOf(node);
  const contents = contentsOf(draft);
  if (kind === 'array') return rebuild(node, kind, { keys: undefined, values: copyValues(contents as unknown[]) });
  if (kind !== 'hash' && kind !== 'object') return rebuild(node, kind, readEntries(contents, kind));
  const copy = emptyLike(node, kind) as Record<PropertyKey, unknown>;
  for (const key of Reflect.ownKeys(contents)) {
    const value = (contents as typeof copy)[key];
    if (kind === 'hash' && key !== '__proto__') copy[key] = value;
    else if (key !== IMMERABLE || key in node) define(copy, key, value, isEnumerable(contents, key));
  }
  return copy;
}

/**
 * Immer's working copy behind an edited draft, which reads several times as fast as the draft. It is not public, so the
 * draft itself, which reads the same, serves wherever it is not found.
 */
function contentsOf(draft: object): object {
  return (copyField !== undefined && stateOf(draft)[copyField]) || draft;
}

// By what it holds, since Immer's production build renames its fields.
function findCopyField(probe: { edited?: boolean }): string | undefined {
  probe.edited = true;
  const state = stateOf(probe);
  return Object.keys(state).find((field) => !isDraft(state[field]) && Object(state[field]).edited);
}

function stateOf(draft: object): Record<string, object | undefined> {
  return Object(Reflect.get(draft, DRAFT_STATE));
}

/** Immer takes `delete node.constructor` for a change, since it sees the inherited key. This tells such a copy. */
export function isSameHash(copy: unknown, node: unknown): boolean {
  if (kindOf(node) !== 'hash') return false;
  const [old, now] = [node, copy] as [Record<PropertyKey, unknown>, Record<PropertyKey, unknown>];
  for (const key in old) if (!Object.is(old[key], now[key])) return false;
  const [before, after] = [Reflect.ownKeys(old), Reflect.ownKeys(now)];
  return (
    after.length === before.length && after.every((key, at) => key === before[at] && Object.is(old[key], now[key]))
  );
}

/** Revokes an edited draft, so that a later use of it fails rather than being lost. */
export function endDraft(draft: object): void {
  try {
    immer?.finishDraft(draft);
  } catch {
    // Immer turns the members of a Set into strings here, which fails for one with no `toString`. Nothing is lost.
  }
}

/** The plain value that a draft stands for just now, leaving the draft as it is. Any other value is given back. */
export function snapshot(value: unknown): unknown {
  if (!isDraft(value)) return value;
  return isModified(value) ? current(value) : nodeOfDraft(value as object);
}
