// Documents need not be trees. Nothing here costs a small or shallow merge more than a comparison.
import { type ExplosionGuard, explosion } from '@data-visitor/core/internal';
import type { Place } from './place';

/** A merge that read more children than this is worth remembering. */
export const COSTLY = 256;
/** The children of several sources make one child of the result. */
const COST_OF_A_CHILD = 0.25;
const REMEDY = 'Take the shared part out of all but one of the documents before merging.';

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

/** A cycle looks like an explosion, and has the better message. */
function failToMerge(place: Place): never {
  refuseCycle(place);
  throw explosion('merge', place.path(), REMEDY);
}

/** Items with one key merge even within one array, so shared arrays can double the values at every level. */
export function refusePileUp(place: Place): void {
  if (new Set(place.sources).size * 1024 > place.sources.length) return;
  failToMerge(place);
}

/** Fails if the same containers have been merged again and again. Call it once `place.sources` are opened. */
export function refuseExplosion(place: Place, guard: ExplosionGuard): void {
  if (!guard.explodes(place.sources[0], place.width, place.depth, COST_OF_A_CHILD)) return;
  failToMerge(place);
}

/** The latest costly merge for each first source, so that containers which meet at many paths are merged once. */
export class Memory {
  readonly #latest = new Map<object, Place>();

  remember(place: Place): void {
    this.#latest.set(place.sources[0] as object, place);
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
