import { REMOVED, readEntries, UNREAD } from '../node/containers';
import { isObject, kindOf } from '../node/kinds';
import type { Edit } from './edit';
import type { Frame } from './frame';
import { relink } from './relink';
import type { Scope } from './scope';

/** Ancestors down to this depth are found by a scan, which costs a tree far less than a table of its objects. */
const SCANNED_DEPTH = 32;

/** The visit of a node that may be met again: one on a cycle, or any object under `shared: 'once'`. */
export class Visit {
  result: unknown;
  isRemoved = false;
  /** Whether the run is still inside the node. */
  isAncestor = true;
  /** Whether its cycle is unfinished, so that `result` may still lead to old nodes. */
  isOpen = true;
  /** The lowest serial of an open node that this one leads to, as in Tarjan's search for strong components. */
  lowest: number;
  /** For each child that is an object, the open visit that it stands for, or `null` if it is final. */
  children: Map<unknown, Visit | null> | undefined = undefined;
  /** The visit of the same object in another scope. */
  other: Visit | undefined = undefined;

  constructor(
    readonly origin: unknown,
    readonly node: unknown,
    readonly scope: Scope,
    readonly serial: number,
  ) {
    this.result = origin;
    this.lowest = serial;
  }
}

/** Knows which references are repeats, and has each cycle relinked when the run leaves it. */
export class Graph {
  /** The members that have stopped, which no longer tell two scopes apart. */
  readonly stopped: number[] = [];
  private deepAncestors: Map<unknown, Frame> | undefined = undefined;
  private lastScanned: Frame | undefined = undefined;
  private finished: Map<unknown, Visit> | undefined = undefined;
  /** For each copy that an edit deep in a draft made, the node of the input by which repeats of it are known. */
  private sources: WeakMap<object, object> | undefined = undefined;
  /** The finished nodes of the unfinished cycles. */
  private readonly open: Visit[] = [];
  private serial = 0;

  constructor(readonly visitsOnce: boolean) {}

  push(frame: Frame): void {
    frame.serial = this.serial++;
    if (frame.depth <= SCANNED_DEPTH) return;
    if (frame.depth === SCANNED_DEPTH + 1) this.lastScanned = frame.outer;
    this.deepAncestors ??= new Map();
    this.deepAncestors.set(frame.node, frame);
    if (frame.origin !== frame.node) this.deepAncestors.set(frame.origin, frame);
  }

  pop(frame: Frame): void {
    if (frame.depth <= SCANNED_DEPTH) return;
    if (frame.origin !== frame.node) this.deepAncestors?.delete(frame.origin);
    this.deepAncestors?.delete(frame.node);
  }

  /** A quick answer for the fast path. It gives false if in doubt. */
  isSurelyNew(value: object, frame: Frame): boolean {
    return this.finished === undefined && this.sources === undefined && this.ancestorFor(value, frame) === undefined;
  }

  /** The earlier visit of an object that is the current child of `frame`, if there is one that counts. */
  find(value: object, frame: Frame): Visit | undefined {
    const ancestor = this.ancestorFor(value, frame);
    let visit: Visit | undefined;
    if (ancestor) {
      if (value !== ancestor.node && isWrapped(ancestor, frame)) return undefined;
      visit = visitOf(ancestor);
    } else {
      visit = this.finished?.get(value);
      while (visit && this.stopped.reduce((scope, member) => scope.without(member), visit.scope) !== frame.childScope) {
        visit = visit.other;
      }
    }
    if (visit?.isOpen) link(frame, visit.isAncestor ? value : visit.result, visit);
    return visit;
  }

  noteCopy(copy: object, node: object): void {
    this.sources ??= new WeakMap();
    this.sources.set(copy, this.sourceOf(node) ?? node);
  }

  sourceOf(value: unknown): object | undefined {
    return this.sources?.get(value as object);
  }

  /** Whether an object somewhere below the current child of `frame` is that child, or one of its ancestors. */
  isBackReference(value: object, frame: Frame): boolean {
    const ancestor = this.ancestorFor(value, frame);
    if (value === frame.child || value === ancestor?.node) return true;
    // The old node may just be wrapped in its own replacement.
    if (!ancestor && value !== frame.edit?.origin) return false;
    const reached = new Set(objectsIn(value));
    for (const node of reached) for (const child of objectsIn(node)) reached.add(child);
    return reached.has(value);
  }

  private ancestorFor(value: object, frame: Frame): Frame | undefined {
    let ancestor = frame.depth > SCANNED_DEPTH ? (this.deepAncestors?.get(value) ?? this.lastScanned) : frame;
    while (ancestor !== undefined && ancestor.node !== value && ancestor.origin !== value) ancestor = ancestor.outer;
    return ancestor;
  }

  /** Notes the children of a container on a cycle, before any `leave` callback can move them. */
  noteChildren(frame: Frame, visit: Visit): void {
    visit.children ??= new Map();
    for (const [index, value] of frame.values.entries()) {
      const child = value === UNREAD ? Reflect.get(frame.node as object, frame.keys?.[index] as string) : value;
      if (isObject(child) && !visit.children.has(child)) visit.children.set(child, null);
    }
  }

  /** Records what became of the current child of `frame`. If that ends a cycle, `edit` gets the relinked node. */
  finish(frame: Frame, edit: Edit): void {
    // What one parent did to a shared child is not done to it under the others.
    const isNew = this.visitsOnce && !edit.repeat && isObject(edit.origin) && !this.sourceOf(frame.values[frame.index]);
    const visit = edit.visit ?? (isNew ? new Visit(edit.origin, edit.value, frame.childScope, 0) : undefined);
    if (!visit) return;
    visit.result = edit.value;
    visit.isRemoved = edit.isRemoved;
    visit.isAncestor = false;
    this.finished ??= new Map();
    visit.other = this.finished.get(visit.origin);
    this.finished.set(visit.origin, visit);

    this.open.push(visit);
    if (visit.lowest < visit.serial) {
      link(frame, edit.isRemoved ? REMOVED : edit.value, visit);
      return;
    }
    const cycle = this.open.splice(edit.visit ? this.open.findLastIndex((one) => one.serial < visit.serial) + 1 : -1);
    for (const member of cycle) member.isOpen = false;
    if (cycle.some((member) => member.isRemoved || member.result !== member.origin) && edit.visit) relink(cycle);
    edit.value = visit.result;
  }
}

function objectsIn(node: object): object[] {
  return ArrayBuffer.isView(node) ? [] : readEntries(node, kindOf(node)).values.filter(isObject);
}

function visitOf(frame: Frame): Visit {
  frame.visit ??= new Visit(frame.origin, frame.node, (frame.outer as Frame).childScope, frame.serial);
  return frame.visit;
}

function link(frame: Frame, child: unknown, target: Visit): void {
  const holder = visitOf(frame);
  holder.lowest = Math.min(holder.lowest, target.lowest);
  holder.children ??= new Map();
  if (isObject(child)) holder.children.set(child, target);
}

/**
 * A callback replaced the ancestor's node, and here is the old node again. Either the callback wrapped it, or the
 * replacement kept a back-reference. It is a back-reference only if the input itself has such a way back.
 */
function isWrapped(ancestor: Frame, frame: Frame): boolean {
  if (ancestor.visit?.children?.size) return false;
  const old = ancestor.origin;
  const firstStep = ancestor === frame ? undefined : ancestor.inner?.origin;
  const reached = new Set([old]);
  let level = [old as object];
  for (let depth = ancestor.depth; depth <= frame.depth; depth++) {
    const next: object[] = [];
    for (const holder of level) {
      const { keys, values } = readEntries(holder, kindOf(holder));
      for (const [index, value] of values.entries()) {
        if (!isObject(value)) continue;
        if (value === firstStep || (value === old && keys?.[index] === frame.keys?.[frame.index])) return false;
        if (!reached.has(value) && !ArrayBuffer.isView(value)) next.push(value);
        reached.add(value);
      }
    }
    level = next;
  }
  return true;
}
