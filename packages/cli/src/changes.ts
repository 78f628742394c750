import { type Hash, kindOf, type PathKey } from '@data-visitor/core';
import type { Document } from './json/parse';
import { asWritten } from './json/repeats';
import { type Edits, REMOVE, type Replacement } from './json/splice';
import { spelledLike } from './json/strings';
import { watchMemory } from './memory';
import type { Outcome } from './passes';
import type { Step } from './steps';

/** A path as a linked list, so that going down a level copies nothing. */
export interface Place {
  key: PathKey;
  parent: Place | undefined;
  /** Those of the container. They tell whether the key itself is masked. */
  edits?: Edits;
}

export interface Change {
  op: 'remove' | 'replace';
  /** In the input, whatever earlier steps removed before it. The root has none. */
  place: Place | 'comment' | 'text' | undefined;
  step: string;
}

/** The one key of the edits that hold the root's. */
const ROOT = '';

/** Runs the steps, a pass each, and gives the result with the edit that leads to it. */
export function runSteps(
  steps: Step[],
  { value, repeats }: Document,
  changes: Change[] | undefined,
): { data: unknown; edit: Edits | Replacement | typeof REMOVE | undefined; masksKeys: boolean } {
  const edits: Edits = new Map();
  let before = value;
  let masksKeys = false;
  for (const step of steps) {
    const outcome = step.pass(before, repeats);
    const after = outcome.data;
    compare({ before, after, edits }, step, outcome, changes);
    if (step.isRepeat(after)) compare({ before: after, after: undefined, edits }, step, outcome, changes);
    before = after;
    masksKeys ||= Boolean(outcome.renames?.size);
    if (edits.get(ROOT) === REMOVE) break;
  }
  return { data: before, edit: edits.get(ROOT), masksKeys };
}

interface Difference {
  before: unknown;
  /** `undefined` if it was removed. */
  after: unknown;
  /** Those of the container that it is in. */
  edits: Edits;
  place?: Place;
}

/** Adds one step's changes to the edits. What did not change keeps its identity, so only changed branches are read. */
function compare(root: Difference, step: Step, { fates, renames }: Outcome, changes: Change[] | undefined): void {
  const todo = Object.is(root.before, root.after) ? [] : [root];
  for (let next = todo.pop(); next; next = todo.pop()) {
    watchMemory();
    const { before, after, place } = next;
    const ownKey = place ? place.key : ROOT;
    const kind = kindOf(after);
    if (kind !== 'hash' && kind !== 'array') {
      next.edits.set(ownKey, after === undefined ? REMOVE : replacement(after as string, step));
      step.noteChange(place?.key, before);
      changes?.push({ op: after === undefined ? 'remove' : 'replace', place, step: step.label });
      continue;
    }

    const edits = editsAt(next.edits, ownKey);
    for (const [key, newKey] of renames?.get(after) ?? []) {
      edits.newKeys ??= new Map();
      edits.newKeys.set(key, asWritten(newKey));
      step.noteChange(key, before);
      changes?.push({ op: 'replace', place: { key: newKey, parent: place }, step: step.label });
    }
    const found: Difference[] = [];
    const check = (key: PathKey, was: unknown, now: unknown): void => {
      if (Object.is(was, now)) return;
      watchMemory();
      found.push({ before: was, after: now, edits, place: { key, parent: place, edits } });
    };
    if (kind === 'hash') compareEntries(before as Hash, after as Hash, check);
    else compareItems(before as unknown[], after as unknown[], fates?.get(before) ?? [], edits, check);
    while (found.length > 0) todo.push(found.pop() as Difference);
  }
}

/** `--redact` changes a part of a string, and the rest keeps its spelling. */
function replacement(string: string, { flag }: Step): Replacement {
  return flag === 'redact' ? (spelling) => spelledLike(spelling, string) : () => JSON.stringify(string);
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
