import { readEntries } from '../node/children';
import { REMOVED } from '../node/copy';
import { isObject, kindOf } from '../node/kinds';
import { relink } from './relink';
import { Visit } from './visit';

/** Ancestors down to this depth are found by a scan, which costs a tree far less than a table of its objects. */
const SCANNED_DEPTH = 32;

/** An open container. One Ancestor serves every container at its depth. */
class Ancestor<Scope> {
  readonly depth: number;
  inner: Ancestor<Scope> | undefined = undefined;
  node: unknown = undefined;
  origin: unknown = undefined;
  scope: Scope | undefined = undefined;
  /** A count that rises with each container opened. */
  serial = 0;
  /** Set once the container is known to be on a cycle. */
  visit: Visit<Scope> | undefined = undefined;

  constructor(readonly outer: Ancestor<Scope> | undefined) {
    this.depth = outer ? outer.depth + 1 : 0;
  }
}

/**
 * Knows which references are repeats, and has each cycle relinked when the run leaves it. The run tells it of each
 * container that opens and closes. Two visits of a node are alike if their scopes are one object.
 */
export class Graph<Scope> {
  #parent = new Ancestor<Scope>(undefined);
  #lastScanned: Ancestor<Scope> | undefined;
  /** The ancestors below the scanned ones, innermost last. */
  #deep: Map<unknown, Ancestor<Scope>[]> | undefined;
  #finished: Map<unknown, Visit<Scope>> | undefined;
  /** For each copy that an edit deep in a draft made, the node of the input by which repeats of it are known. */
  #sources: WeakMap<object, object> | undefined;
  /** The finished nodes of the unfinished cycles. */
  readonly #unlinked: Visit[] = [];
  #serial = 0;

  open(node: object, origin: unknown, scope: Scope): void {
    const outer = this.#parent;
    outer.inner ??= new Ancestor(outer);
    const ancestor = outer.inner;
    ancestor.node = node;
    ancestor.origin = origin;
    ancestor.scope = scope;
    ancestor.serial = this.#serial++;
    this.#parent = ancestor;
    if (ancestor.depth > SCANNED_DEPTH) this.#addDeep(ancestor);
  }

  /** Closes the innermost container. If it is on a cycle, this gives its visit, for `noteChildren` and `finish`. */
  close(): Visit<Scope> | undefined {
    const ancestor = this.#parent;
    const { visit } = ancestor;
    ancestor.visit = undefined;
    this.#parent = ancestor.outer as Ancestor<Scope>;
    if (ancestor.depth > SCANNED_DEPTH) this.#removeDeep(ancestor);
    return visit;
  }

  /** A quick answer for most children of the innermost container: `find` and `sourceOf` would give nothing. */
  isNew(child: object): boolean {
    return this.#finished === undefined && this.#sources === undefined && this.#ancestorFor(child) === undefined;
  }

  /** The earlier visit of a child of the innermost container, if there is one that counts. An item has no `key`. */
  find(child: object, key: unknown, scope: Scope): Visit<Scope> | undefined {
    const ancestor = this.#ancestorFor(child);
    if (ancestor === undefined) return this.#finished && this.findFinished(child, scope);
    if (child !== ancestor.node && isWrapped(ancestor, this.#parent, key)) return undefined;
    return this.#link(child, visitOf(ancestor));
  }

  /** The same, among the nodes that the run has left. */
  findFinished(child: object, scope: Scope): Visit<Scope> | undefined {
    let visit = this.#finished?.get(child);
    while (visit && visit.scope !== scope) visit = visit.other;
    return visit?.isOpen ? this.#link(visit.result, visit) : visit;
  }

  /** Changes the scope of every visit so far. */
  rescope(change: (scope: Scope) => Scope): void {
    for (let open = this.#parent; open.outer; open = open.outer) {
      open.scope = change(open.scope as Scope);
      if (open.visit) open.visit.scope = open.scope;
    }
    for (const first of this.#finished?.values() ?? []) {
      for (let visit: Visit<Scope> | undefined = first; visit; visit = visit.other) visit.scope = change(visit.scope);
    }
  }

  noteCopy(copy: object, node: object): void {
    this.#sources ??= new WeakMap();
    this.#sources.set(copy, this.sourceOf(node) ?? node);
  }

  sourceOf(value: unknown): object | undefined {
    return this.#sources?.get(value as object);
  }

  /** Whether an object somewhere below `child`, which took the place of `origin`, is that child or one of its ancestors. */
  isBackReference(value: object, child: unknown, origin: unknown): boolean {
    const ancestor = this.#ancestorFor(value);
    if (value === child || value === ancestor?.node) return true;
    // The old node may just be wrapped in its own replacement.
    if (!ancestor && value !== origin) return false;
    const reached = new Set(objectsIn(value));
    for (const node of reached) for (const next of objectsIn(node)) reached.add(next);
    return reached.has(value);
  }

  /** Notes the children of a container on a cycle, before any `leave` callback can move them. */
  noteChildren(visit: Visit, children: unknown[]): void {
    visit.children ??= new Map();
    for (const child of children) if (isObject(child) && !visit.children.has(child)) visit.children.set(child, null);
  }

  /** Records what became of a node that is on no cycle, so that its repeats get the same. */
  remember(origin: unknown, scope: Scope, result: unknown, isRemoved: boolean): void {
    const visit = new Visit(origin, result, scope, 0);
    visit.isOpen = false;
    this.#record(visit, result, isRemoved);
  }

  /**
   * Records what became of a node on a cycle. If that ends the cycle, it is relinked, and so are the `items` that take
   * the node's place. It gives the relinked items if there are any, and otherwise the relinked node.
   */
  finish(visit: Visit<Scope>, result: unknown, isRemoved: boolean, items?: unknown[]): unknown {
    this.#record(visit, result, isRemoved);
    this.#unlinked.push(visit);
    if (visit.lowest < visit.serial) {
      this.#link(isRemoved ? REMOVED : result, visit);
      return items ?? result;
    }
    const cycle = this.#unlinked.splice(this.#unlinked.findLastIndex(({ serial }) => serial < visit.serial) + 1);
    for (const member of cycle) member.isOpen = false;
    const hasChanged = cycle.some((member) => member.isRemoved || member.result !== member.origin);
    return (hasChanged ? relink(cycle, items) : items) ?? visit.result;
  }

  #record(visit: Visit<Scope>, result: unknown, isRemoved: boolean): void {
    visit.result = result;
    visit.isRemoved = isRemoved;
    visit.isAncestor = false;
    this.#finished ??= new Map();
    visit.other = this.#finished.get(visit.origin);
    this.#finished.set(visit.origin, visit);
  }

  /** Notes that a child of the innermost container stands for an open visit. */
  #link(child: unknown, target: Visit<Scope>): Visit<Scope> {
    const holder = visitOf(this.#parent);
    holder.lowest = Math.min(holder.lowest, target.lowest);
    holder.children ??= new Map();
    if (isObject(child)) holder.children.set(child, target);
    return target;
  }

  #ancestorFor(value: object): Ancestor<Scope> | undefined {
    let ancestor: Ancestor<Scope> | undefined = this.#parent;
    if (ancestor.depth > SCANNED_DEPTH) ancestor = this.#deep?.get(value)?.at(-1) ?? this.#lastScanned;
    while (ancestor !== undefined && ancestor.node !== value && ancestor.origin !== value) ancestor = ancestor.outer;
    return ancestor;
  }

  #addDeep(ancestor: Ancestor<Scope>): void {
    if (ancestor.depth === SCANNED_DEPTH + 1) this.#lastScanned = ancestor.outer;
    this.#deep ??= new Map();
    for (const name of namesOf(ancestor)) {
      const namesakes = this.#deep.get(name);
      if (namesakes) namesakes.push(ancestor);
      else this.#deep.set(name, [ancestor]);
    }
  }

  #removeDeep(ancestor: Ancestor<Scope>): void {
    for (const name of namesOf(ancestor)) {
      const namesakes = this.#deep?.get(name) as Ancestor<Scope>[];
      if (namesakes.length > 1) namesakes.pop();
      else this.#deep?.delete(name);
    }
  }
}

function namesOf({ node, origin }: Ancestor<unknown>): unknown[] {
  return origin === node ? [node] : [node, origin];
}

function objectsIn(node: object): object[] {
  return ArrayBuffer.isView(node) ? [] : readEntries(node, kindOf(node)).values.filter(isObject);
}

function visitOf<Scope>(ancestor: Ancestor<Scope>): Visit<Scope> {
  ancestor.visit ??= new Visit(ancestor.origin, ancestor.node, ancestor.scope as Scope, ancestor.serial);
  return ancestor.visit;
}

/**
 * A callback replaced the ancestor's node, and here is the old node again, under `key` in `parent`. Either the callback
 * wrapped it, or the replacement kept a back-reference. It is one only if the input itself has such a way back.
 */
function isWrapped(ancestor: Ancestor<unknown>, parent: Ancestor<unknown>, key: unknown): boolean {
  if (ancestor.visit?.children?.size) return false;
  const old = ancestor.origin;
  const firstStep = ancestor === parent ? undefined : ancestor.inner?.origin;
  const reached = new Set([old]);
  let level = [old as object];
  for (let depth = ancestor.depth; depth <= parent.depth; depth++) {
    const next: object[] = [];
    for (const holder of level) {
      const { keys, values } = readEntries(holder, kindOf(holder));
      for (const [index, value] of values.entries()) {
        if (!isObject(value)) continue;
        if (value === firstStep || (value === old && keys?.[index] === key)) return false;
        if (!reached.has(value) && !ArrayBuffer.isView(value)) next.push(value);
        reached.add(value);
      }
    }
    level = next;
  }
  return true;
}
