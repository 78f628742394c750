import { snapshot } from '../drafts/settle';
import { createEqualityIndex, deepEqual, type EqualityIndex, type EqualityOptions } from '../equal';
import { threw, VisitError } from '../errors';
import { rebuild } from '../node/copy';
import { isObject, type NodeKind, symbolKeys } from '../node/kinds';
import { checkOptions, scopeSchemas } from '../options';
import type { Patch } from '../run-options';
import { alignByEquality, type Equality } from './align';
import { type Alignment, type Change, type Comparison, depthOf, findChanges, pathOf, type Trail } from './diff';
import { holdsProto } from './values';

/**
 * The options of {@link diff}.
 *
 * @example
 * const options: DiffOptions = { instances: [Error] };
 */
export interface DiffOptions extends Pick<EqualityOptions, 'instances'> {}

/**
 * Gives the patches that turn one value into another, in Immer's format. There are none if the two are `deepEqual`.
 * An item that was added to an array or removed from it is one patch, and what the two share is not looked into.
 *
 * @example
 * diff({ tags: ['a', 'b', 'c'] }, { tags: ['b', 'c'] }); // [{ op: 'remove', path: ['tags', 0] }]
 */
export function diff(before: unknown, after: unknown, options?: DiffOptions): Omit<Patch, 'by'>[] {
  checkOptions('diff', options, { instances: scopeSchemas.instances });
  const comparison = new ByEquality(options?.instances === undefined ? undefined : { instances: options.instances });
  const whole: Change = { op: 'replace', trail: undefined, before: snapshot(before), after: snapshot(after) };
  try {
    const changes = findChanges(whole, comparison, 'diff', true);
    const searched = new Map<unknown, boolean | undefined>();
    // `applyPatches` would make a prototype of a `__proto__` key that it has to write, except in a new root.
    let writesProto = false;
    for (const { op, trail, after } of changes) {
      comparison.trail = trail;
      const isHeld = isObject(after) && holdsProto(after, searched);
      if (isHeld === undefined) throw cycleAt(trail);
      writesProto ||= isHeld || (op !== 'replace' && trail?.key === '__proto__');
    }
    return (writesProto ? [whole] : changes).map(({ op, trail, after }) =>
      op === 'remove' ? { op, path: pathOf(trail) } : { op, path: pathOf(trail), value: after },
    );
  } catch (error) {
    if (error instanceof VisitError && error.visitor === 'diff') throw error;
    throw threw('A getter or proxy in the data', error, 'diff', pathOf(comparison.trail));
  }
}

class ByEquality implements Comparison, Equality {
  /** The place that is being read, for errors. */
  trail: Trail | undefined;
  /** The containers of the new value, from its root down to that place. */
  readonly #ancestors: unknown[] = [];
  #index: EqualityIndex | undefined;

  constructor(private readonly options: EqualityOptions | undefined) {}

  enters({ trail, before, after }: Change, kind: NodeKind): boolean {
    this.trail = trail;
    const depth = depthOf(trail);
    this.#ancestors[depth] = after;
    // On a cycle the ancestors repeat for ever, so a node soon meets itself halfway up. Trees need no table.
    if (depth > 0 && after === this.#ancestors[depth >> 1]) throw cycleAt(this.#firstRepeat());
    if (hasOnlyChildren(before as object, kind) && hasOnlyChildren(after as object, kind)) return true;
    // Patches to the children are enough only if the two would be equal without any.
    const pair = [before, after] as object[];
    const [old, now] = pair.map((node) => rebuild(node, kind, { keys: [], values: [] }));
    return pair.every(hasPathKeys) && this.areEqual(old, now);
  }

  areEqual(a: unknown, b: unknown): boolean {
    if (a === b) return true;
    return isObject(a) && isObject(b) ? deepEqual(a, b, this.options) : Object.is(a, b);
  }

  align(before: unknown[], after: unknown[], depth: number): Alignment {
    return alignByEquality(before, after, depth, this);
  }

  firstIndices(values: readonly unknown[]): number[] {
    this.#index ??= createEqualityIndex(this.options);
    return this.#index.firstIndices(values);
  }

  #firstRepeat(): Trail | undefined {
    const met = new Set<unknown>();
    const depth = this.#ancestors.findIndex((node) => met.has(node) || !met.add(node));
    let { trail } = this;
    while (trail && trail.depth > depth) trail = trail.outer;
    return trail;
  }
}

/** A quick answer for plain hashes and arrays. */
function hasOnlyChildren(node: object, kind: NodeKind): boolean {
  return (kind === 'hash' || Object.getPrototypeOf(node) === Array.prototype) && symbolKeys(node).length === 0;
}

/** Whether a path can name each child. Equality matches a Map's other keys by content, and a patch could not. */
function hasPathKeys(node: object): boolean {
  return !(node instanceof Map) || [...node.keys()].every((key) => typeof key === 'string' || typeof key === 'number');
}

function cycleAt(trail: Trail | undefined): VisitError {
  const message = 'The new value has a cycle, which patches cannot describe. Cut it first with a `seen` callback.';
  return new VisitError('CYCLE', message, { visitor: 'diff', path: pathOf(trail) });
}
