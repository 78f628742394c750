import { VisitError } from '../errors';
import type { PathKey } from '../path/format';
import { ExplosionGuard, explosion } from './explosion';

const DEFAULT_MAX_DEPTH = 100_000;
const MORE_NODES =
  "Pass { shared: 'once' } to visit each object once, or raise the maxNodes option (Infinity lifts it).";

/** Enforces a run's `maxDepth` and `maxNodes`. Without `maxNodes` it refuses only data that explodes through sharing. */
export class Limits {
  readonly #maxDepth: number;
  readonly #maxNodes: number | undefined;
  /** From this depth down, each container is checked. */
  readonly #checkedFrom: number;
  readonly #guard = new ExplosionGuard();
  #nodes = 1;

  constructor({ maxDepth, maxNodes }: { maxDepth?: number | undefined; maxNodes?: number | undefined }) {
    this.#maxDepth = maxDepth ?? DEFAULT_MAX_DEPTH;
    this.#maxNodes = maxNodes;
    this.#checkedFrom = maxNodes === undefined ? this.#maxDepth : 0;
  }

  /** Takes note of a container, and tells whether `areExceededBy` must see it. That few do saves a twentieth of a run. */
  needCheck(size: number, depth: number): boolean {
    return this.#guard.isSampleDue(size, depth) || depth >= this.#checkedFrom;
  }

  /** Whether the children of a container are too many or too deep. */
  areExceededBy(container: unknown, size: number, depth: number, cost: number): boolean {
    if (depth >= this.#maxDepth && size > 0) return true;
    if (this.#maxNodes === undefined) return this.#guard.sampleExplodes(container, size, depth, cost);
    this.#nodes += size;
    return this.#nodes > this.#maxNodes;
  }

  /** The error for the container at `path`, which has exceeded a limit. */
  error(visitor: string, path: PathKey[]): VisitError {
    if (path.length >= this.#maxDepth) {
      const message = `The data goes deeper than ${this.#maxDepth} levels. Raise the maxDepth option (Infinity lifts it). If a callback wraps nodes without end, wrap in leave instead, or call ctx.skip().`;
      return new VisitError('MAX_DEPTH', message, { visitor, path });
    }
    if (this.#maxNodes === undefined) return explosion(visitor, path, MORE_NODES);
    return new VisitError('MAX_NODES', `The data has more than ${this.#maxNodes} nodes. ${MORE_NODES}`, {
      visitor,
      path,
    });
  }
}
