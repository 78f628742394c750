// Documents need not be trees. Nothing here costs a small or shallow merge more than a comparison.
import type { Place } from './place';

/** A merge that read more children than this is worth remembering. */
export const COSTLY = 256;

/** Fails if the way down to `place` has more levels than distinct containers, since it then runs in a circle. */
export function refuseCycle(place: Place): void {
  const met = new Set<object>();
  let firstRepeat: Place | undefined;
  for (const level of place.lineage()) {
    const { size } = met;
    for (const source of level.sources) met.add(source);
    if (met.size === size) firstRepeat ??= level;
  }
  if (met.size > place.depth) return;
  const message = 'The documents lead back to themselves here. Break the cycle in all but one of them before merging.';
  throw (firstRepeat as Place).error('CYCLE', message);
}

/** Items with one key merge even within one array, so shared arrays can double the values at every level. */
export function refusePileUp(place: Place): void {
  if (new Set(place.sources).size * 1024 > place.sources.length) return;
  refuseCycle(place);
  throw explosion(place);
}

function explosion(place: Place): Error {
  const message =
    'The documents explode through shared references: the same objects meet again and again at new paths. ' +
    'Take the shared part out of all but one of them before merging.';
  return place.error('MAX_NODES', message);
}

/** The latest costly merge for each first source, so that containers which meet at many paths are merged once. */
export class Memory {
  readonly #latest = new Map<object, Place>();
  /** The number of children in the distinct containers remembered. */
  #size = 0;
  #merges = 0;

  remember(place: Place): void {
    const first = place.sources[0] as object;
    if (!this.#latest.has(first)) this.#size += place.width;
    this.#latest.set(first, place);
    if (++this.#merges > 2048 + 16 * this.#size) throw explosion(place);
  }

  /** An earlier place that must have the same result. */
  recall(place: Place): Place | undefined {
    const earlier = this.#latest.get(place.sources[0] as object);
    if (!earlier || !isSameList(earlier.matchedBy ?? [], place.matchedBy ?? [])) return undefined;
    // A function may answer differently at another path.
    if ([place.settings, ...place.rules].some(({ conflict }) => typeof conflict === 'function')) return undefined;
    const cursors = ({ rules }: Place): unknown[] => rules.map((rule) => rule.cursor);
    return isSameList(earlier.values, place.values) && isSameList(cursors(earlier), cursors(place))
      ? earlier
      : undefined;
  }
}

function isSameList(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index]);
}
