import { VisitError } from '../errors';
import type { PathKey } from '../path/format';

const FIRST_SAMPLE = 4096;
/** Nodes between samples. A prime, so that it does not fall in step with regular data. */
const STRIDE = 509;
/** How many repeated nodes each fresh node makes up for. */
const REPEATS_PER_FRESH_NODE = 1000;
const MOST_REPEATS = 1_500_000;

/**
 * Tells data that explodes through sharing, such as 60 levels of `[x, x]`, from data that is just large. It samples one
 * container in every few hundred nodes. A sample that was seen before counts as repeats and a fresh one makes up for
 * many, so a tree is never refused. Repeats are counted from the lowest point on the way down, so that a large document
 * does not cover for its neighbour.
 */
export class ExplosionGuard {
  #untilSample = FIRST_SAMPLE;
  #repeats = 0;
  #sampled: Set<unknown> | undefined;
  /** For each depth, the lowest count of repeats with which an open container began, as of the last sample. */
  readonly #lowest: number[] = [0];
  /** The open containers from this depth down have begun since then. */
  #freshFrom = 0;

  /**
   * Takes note of a container with `size` children, and tells whether the walk should be refused. `depth` is the
   * container's in a depth-first walk; any other walk gives 0. `cost` is that of a node, where a plain copy costs 1.
   */
  explodes(container: unknown, size: number, depth: number, cost = 1): boolean {
    return this.isSampleDue(size, depth) && this.sampleExplodes(container, size, depth, cost);
  }

  /** The quick half of `explodes`, which every container needs. */
  isSampleDue(size: number, depth: number): boolean {
    if (depth < this.#freshFrom) this.#freshFrom = depth;
    this.#untilSample -= size;
    return this.#untilSample < 0;
  }

  /** The other half. */
  sampleExplodes(container: unknown, size: number, depth: number, cost: number): boolean {
    if (this.#untilSample >= 0) return false;
    const lowest = Math.min(this.#lowest[this.#freshFrom] as number, this.#repeats);
    for (let level = this.#freshFrom; level <= depth; level++) this.#lowest[level + 1] = lowest;
    this.#freshFrom = depth + 1;
    this.#sampled ??= new Set();
    this.#repeats += this.#sampled.has(container) ? STRIDE - this.#untilSample : -REPEATS_PER_FRESH_NODE * size;
    this.#sampled.add(container);
    this.#untilSample = STRIDE;
    return (this.#repeats - lowest) * cost > MOST_REPEATS;
  }
}

/** The error for data that {@link ExplosionGuard} refuses. */
export function explosion(visitor: string, path: PathKey[], remedy: string): VisitError {
  return new VisitError('MAX_NODES', `The data explodes through shared references. ${remedy}`, { visitor, path });
}
