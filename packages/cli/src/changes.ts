import { compose, type Hash, kindOf, type PathKey, Visitor } from '@data-visitor/core';
import { type Edits, REMOVE } from './json/splice';
import { memoryGuard, watchMemory } from './memory';
import type { Step } from './steps';

/** Parsed JSON is a tree, and `memory.ts` sees to its size. */
export const NO_LIMITS = { maxDepth: Infinity, maxNodes: Infinity };

/** A path as a linked list, so that going down a level copies nothing. */
export interface Place {
  key: PathKey;
  parent: Place | undefined;
}

export interface Change {
  op: 'remove' | 'replace';
  /** In the input, whatever earlier steps removed before it. */
  place: Place;
  step: string;
}

/** For each array, what became of each item, by index. An item that a step removed leaves a hole. */
type Fates = Map<unknown, unknown[]>;

// Comparing two arrays cannot tell which of two like items went. Patches could, but they stop at a key such as
// "constructor" and replace all that is around it.
const witness = new Visitor({
  state: (): Fates => new Map(),
  node: {
    drafts: false,
    leave(value, { key, parent, state }) {
      if (typeof key !== 'number') return;
      let fates = state.get(parent);
      if (!fates) {
        fates = new Array((parent as unknown[]).length);
        state.set(parent, fates);
      }
      fates[key] = value;
    },
  },
});

/** Makes a function that runs the steps, a pass each, and gives the result with the edits that lead to it. */
export function createRunner(steps: Step[]) {
  const passes = steps.map(({ label, visitor, dropsItems }) => {
    const watched = compose(visitor, memoryGuard, ...(dropsItems ? [witness] : []));
    return (before: unknown, edits: Edits, changes: Change[] | undefined): unknown => {
      const { data: after, state } = watched.run(before, NO_LIMITS);
      compare(
        { before, after, edits },
        state[2] as Fates | undefined,
        changes && ((op, place) => changes.push({ op, place, step: label })),
      );
      return after;
    };
  });
  return (input: unknown, changes?: Change[]): { data: unknown; edits: Edits } => {
    const edits: Edits = new Map();
    return { data: passes.reduce((data, pass) => pass(data, edits, changes), input), edits };
  };
}

interface Difference {
  before: unknown;
  /** `undefined` if it was removed. */
  after: unknown;
  /** Those of the container that it is in; at the root, the root's own. */
  edits: Edits;
  place?: Place;
}

/** Adds one step's changes to the edits. What did not change keeps its identity, so only changed branches are read. */
function compare(root: Difference, fates: Fates | undefined, report?: (op: Change['op'], place: Place) => void): void {
  const todo = Object.is(root.before, root.after) ? [] : [root];
  for (let next = todo.pop(); next; next = todo.pop()) {
    watchMemory();
    const { before, after, place } = next;
    const kind = kindOf(after);
    if (place && kind !== 'hash' && kind !== 'array') {
      next.edits.set(place.key, after === undefined ? REMOVE : JSON.stringify(after));
      report?.(after === undefined ? 'remove' : 'replace', place);
      continue;
    }

    const edits = place ? editsAt(next.edits, place.key) : next.edits;
    const found: Difference[] = [];
    const check = (key: PathKey, was: unknown, now: unknown): void => {
      if (Object.is(was, now)) return;
      watchMemory();
      found.push({ before: was, after: now, edits, place: { key, parent: place } });
    };
    if (kind === 'hash') compareEntries(before as Hash, after as Hash, check);
    else compareItems(before as unknown[], after as unknown[], fates?.get(before) ?? [], edits, check);
    while (found.length > 0) todo.push(found.pop() as Difference);
  }
}

type Check = (key: PathKey, was: unknown, now: unknown) => void;

function compareEntries(before: Hash, after: Hash, check: Check): void {
  for (const key of Object.keys(before)) check(key, before[key], Object.hasOwn(after, key) ? after[key] : undefined);
}

function compareItems(before: unknown[], after: unknown[], fates: unknown[], earlier: Edits, check: Check): void {
  const shortened = after.length < before.length;
  let kept = 0;
  for (let index = 0, original = 0; index < before.length; index++, original++) {
    while (earlier.get(original) === REMOVE) original++;
    const survives = !shortened || (kept < after.length && Object.is(fates[index], after[kept]));
    check(original, before[index], survives ? after[kept++] : undefined);
  }
  if (kept < after.length) throw new Error('A step made array items that are not from its input.');
}

function editsAt(edits: Edits, key: PathKey): Edits {
  if (!edits.has(key)) edits.set(key, new Map());
  return edits.get(key) as Edits;
}
