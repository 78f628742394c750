// Which item of one array became which of another, when the two need not share any object.
import { isObject } from '../node/kinds';
import type { Alignment } from './diff';

/** The one definition of equal, pair by pair and for a whole list. */
export interface Equality {
  areEqual(a: unknown, b: unknown): boolean;
  firstIndices(values: readonly unknown[]): number[];
}

/** Equal items in a row: `length` of them, from `from` in the old array and from `to` in the new. */
interface Stretch {
  from: number;
  to: number;
  length: number;
}

/** Two items that differ are compared again one level down. Below this depth they are hashed, which is remembered. */
const DEEPEST_DIRECT = 32;
/** How many of the items that differ in place are looked for elsewhere. */
const SAMPLES = 8;
/** How far past an added or removed item to look for the edited one. */
const LOOK_AHEAD = 8;

/** Keeps the equal items, and pairs those between them so that an edited item gets patches inside it. */
export function alignByEquality(before: unknown[], after: unknown[], depth: number, equality: Equality): Alignment {
  const stretches = findEqualItems(before, after, depth, equality);
  const end: Stretch = { from: before.length, to: after.length, length: 1 };
  let ahead = 0;
  return (from, to) => {
    let stretch = stretches[ahead] ?? end;
    while (from >= stretch.from + stretch.length) stretch = stretches[++ahead] ?? end;
    if (from >= stretch.from && to >= stretch.to) return undefined;
    if (to === stretch.to) return 'remove';
    if (from === stretch.from) return 'add';
    const surplus = stretch.from - from - (stretch.to - to);
    if (surplus === 0) return 'replace';
    return chooseStep(before, after, from, to, surplus);
  };
}

/** Edited items are next to `surplus` removed ones, or to added ones if it is negative. Which sort comes next? */
function chooseStep(
  before: unknown[],
  after: unknown[],
  from: number,
  to: number,
  surplus: number,
): 'add' | 'remove' | 'replace' {
  const inStep = likeness(before[from], after[to]);
  for (let skipped = 1; skipped <= Math.min(Math.abs(surplus), LOOK_AHEAD); skipped++) {
    if (surplus > 0 && likeness(before[from + skipped], after[to]) > inStep) return 'remove';
    if (surplus < 0 && likeness(before[from], after[to + skipped]) > inStep) return 'add';
  }
  return 'replace';
}

/** How many fields two items have in common, without looking inside them. It only guides a guess. */
function likeness(a: unknown, b: unknown): number {
  if (!isObject(a) || !isObject(b) || ArrayBuffer.isView(a)) return 0;
  return Object.keys(a).filter((key) => Reflect.get(a, key) === Reflect.get(b, key)).length;
}

function findEqualItems(before: unknown[], after: unknown[], depth: number, equality: Equality): Stretch[] {
  // A single pair gets a closer look anyway.
  if (before.length === 0 || after.length === 0 || before.length + after.length === 2) return [];
  if (depth <= DEEPEST_DIRECT) {
    const found = compareDirectly(before, after, equality);
    if (found) return found;
  }
  return alignNumbered(equality.firstIndices([...before, ...after]), before.length);
}

/** Edits in place, and a few of any sort, take about one comparison for each item. That is cheaper than to hash them. */
function compareDirectly(before: unknown[], after: unknown[], equality: Equality): Stretch[] | undefined {
  const compare = (from: number, to: number): boolean => equality.areEqual(before[from], after[to]);
  const allowance = 2 * (before.length + after.length + 1);
  if (before.length !== after.length) return fewestEdits(before.length, after.length, compare, allowance);

  const differing: number[] = [];
  for (let index = 0; index < before.length; index++) if (!compare(index, index)) differing.push(index);
  if (!seemMoved(differing, compare)) return stretchesAround(differing, before.length);
  const known = new Set(differing);
  const recall = (from: number, to: number): boolean => (from === to ? !known.has(from) : compare(from, to));
  return fewestEdits(before.length, after.length, recall, allowance);
}

/** Whether the items at these indices have moved rather than changed: it looks for a few of them at all the others. */
function seemMoved(indices: number[], areEqual: (from: number, to: number) => boolean): boolean {
  const stride = Math.ceil(indices.length / SAMPLES);
  for (let at = stride >> 1; at < indices.length; at += stride) {
    const from = indices[at] as number;
    for (const to of indices) if (to !== from && areEqual(from, to)) return true;
  }
  return false;
}

function stretchesAround(indices: number[], length: number): Stretch[] {
  const stretches: Stretch[] = [];
  for (let at = 0, from = 0; from < length; at++) {
    const end = indices[at] ?? length;
    if (end > from) stretches.push({ from, to: from, length: end - from });
    from = end + 1;
  }
  return stretches;
}

/** Equal items have equal numbers, and the first `count` are of the old array. It leaves out those that one side lacks. */
function alignNumbered(numbers: number[], count: number): Stretch[] {
  const inAfter = new Set(numbers.slice(count));
  const olds: number[] = [];
  const news: number[] = [];
  numbers.forEach((number, index) => {
    if (number < count && inAfter.has(number)) (index < count ? olds : news).push(index);
  });
  const areEqual = (from: number, to: number): boolean => numbers[olds[from] as number] === numbers[news[to] as number];
  // Past this allowance the items are as good as shuffled, and are paired by position.
  const stretches = fewestEdits(olds.length, news.length, areEqual, 64 * numbers.length) ?? [];
  return stretches.flatMap(({ from, to, length }) =>
    Array.from({ length }, (_, step) => ({
      from: olds[from + step] as number,
      to: (news[to + step] as number) - count,
      length: 1,
    })),
  );
}

/** A way through both arrays that ends with this stretch. */
interface Way extends Stretch {
  earlier: Way | undefined;
}

/**
 * The stretches that the fewest additions, removals and replacements leave, by Ukkonen's method: for each number of
 * edits, it keeps the way that gets furthest at each offset between the arrays. It gives up after `allowance` steps.
 */
function fewestEdits(
  oldLength: number,
  newLength: number,
  areEqual: (from: number, to: number) => boolean,
  allowance: number,
): Stretch[] | undefined {
  let steps = 0;
  let ways: (Way | undefined)[] = [];
  for (let edits = 0; ; edits++) {
    const longer: (Way | undefined)[] = [];
    for (let offset = -edits; offset <= edits; offset++) {
      const slot = offset + edits - 1;
      const [removing, replacing, adding] = [
        reachOf(ways[slot + 1]) + 1,
        reachOf(ways[slot]) + 1,
        reachOf(ways[slot - 1]),
      ];
      const fits = (from: number): number => (from <= oldLength && from + offset <= newLength ? from : -1);
      const from = edits === 0 ? 0 : Math.max(fits(removing), fits(replacing), fits(adding));
      if (from < 0) {
        longer.push(undefined);
        continue;
      }
      // At a tie, a removal or an addition has kept more equal items than a replacement.
      const last = ways[from === removing ? slot + 1 : from === adding ? slot - 1 : slot];
      const to = from + offset;
      let length = 0;
      while (from + length < oldLength && to + length < newLength && areEqual(from + length, to + length)) length++;
      const way: Way = { from, to, length, earlier: last?.length === 0 ? last.earlier : last };
      if (from + length === oldLength && to + length === newLength) return stretchesOf(way);
      steps += length + 1;
      if (steps > allowance) return undefined;
      longer.push(way);
    }
    ways = longer;
  }
}

/** How far a way has got in the old array. No step makes a place of the number for no way. */
function reachOf(way: Way | undefined): number {
  return way ? way.from + way.length : -2;
}

function stretchesOf(last: Way): Stretch[] {
  const stretches: Stretch[] = [];
  for (let way: Way | undefined = last; way; way = way.earlier) if (way.length > 0) stretches.push(way);
  return stretches.reverse();
}
