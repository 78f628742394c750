import { isObject } from '../node/kinds';
import { Comparer } from './comparer';
import { ENDLESS, Hasher } from './hasher';
import { readOptions } from './options';
import { partition } from './partition';
import { type EqualityOptions, isSame } from './shape';

/**
 * Finds the equal values in lists, by the definition of `deepEqual`.
 *
 * @example
 * const index: EqualityIndex = createEqualityIndex();
 */
export interface EqualityIndex {
  /** For each value, the index of the first value equal to it. Takes expected linear time. */
  firstIndices(values: readonly unknown[]): number[];
}

/**
 * Makes an index that finds equal values without comparing each with each. It remembers the hashes of large subtrees,
 * so keep one for a whole run, and drop it before the data changes.
 *
 * @example
 * createEqualityIndex().firstIndices([{ a: 1 }, 'x', { a: 1 }]); // [0, 1, 0]
 */
export function createEqualityIndex(options?: EqualityOptions): EqualityIndex {
  const rules = readOptions('createEqualityIndex', options);
  let table: HashTable | undefined;
  return {
    firstIndices(values) {
      const scanned = scanTiny(values);
      if (scanned) return scanned;
      table ??= new HashTable(rules);
      return table.firstIndices(values);
    },
  };
}

/** A few values, of which at most one is an object, are compared sooner than they are hashed. */
function scanTiny(values: readonly unknown[]): number[] | undefined {
  const { length } = values;
  if (length > 8) return undefined;
  const firsts = new Array<number>(length);
  let objects = 0;
  for (let index = 0; index < length; index++) {
    const value = values[index];
    if (isObject(value) && ++objects > 1) return undefined;
    let first = 0;
    while (first < index && !isSame(values[first], value)) first++;
    firsts[index] = first;
  }
  return firsts;
}

/** The reach of the first round, which hashes only the top of each value and may spend a little on comparisons. */
const GLANCE = 0;
const GLANCE_WORK = 256;

class HashTable {
  readonly #hasher: Hasher;
  readonly #comparer: Comparer;
  /** Open addressing. A slot is a hash and an index plus one. It is reused, since typed arrays are slow to make. */
  #slots = new Int32Array(16);
  #matchedCycles = false;

  constructor(options: EqualityOptions) {
    this.#hasher = new Hasher(options);
    this.#comparer = new Comparer(options, this.#hasher);
  }

  firstIndices(values: readonly unknown[]): number[] {
    // The engine may have relinked a cycle since the last call, so what was equal on it need not be any more.
    if (this.#matchedCycles) this.#comparer.forget();
    this.#matchedCycles = false;
    const glanced = this.#lookUp(values, GLANCE, Math.min(values.length, 64) * GLANCE_WORK);
    if (glanced) return glanced;
    // Values that differ only inside cycles share a hash. A look further into the cycles and a partition of the whole
    // graph then take turns, with a growing allowance, so the cost is close to that of the cheaper one.
    for (let reach = 1; ; reach *= 8) {
      const allowance = (values.length + 16) * reach * 8;
      const firsts = this.#lookUp(values, reach, allowance) ?? partition(values, this.#hasher, allowance);
      if (firsts) return firsts;
    }
  }

  /** Gives up once comparisons that fail have cost more than `allowance`. */
  #lookUp(values: readonly unknown[], reach: number, allowance: number): number[] | undefined {
    const { length } = values;
    const size = 8 << (31 - Math.clz32(length));
    if (size > this.#slots.length) this.#slots = new Int32Array(size);
    const slots = this.#slots;
    for (let slot = 1; slot < size; slot += 2) slots[slot] = 0;
    const firsts = new Array<number>(length);
    const mostWork = reach === GLANCE ? 2 * GLANCE_WORK : undefined;
    let wasted = 0;
    for (let index = 0; index < length; index++) {
      const value = values[index];
      const hash = reach === GLANCE ? this.#hasher.glance(value, 3) : this.#hasher.unfold(value, reach);
      let first = index;
      let slot = hash & (size - 2);
      for (; slots[slot + 1] !== 0; slot = (slot + 2) & (size - 2)) {
        if (slots[slot] !== hash) continue;
        const candidate = (slots[slot + 1] as number) - 1;
        const equal = values[candidate] === value || this.#comparer.compare(values[candidate], value, reach, mostWork);
        if (equal) {
          first = candidate;
          break;
        }
        wasted += this.#comparer.work + 1;
        if (equal === undefined || wasted > allowance) return undefined;
      }
      firsts[index] = first;
      if (first !== index) {
        this.#matchedCycles ||= reach === GLANCE || (hash & ENDLESS) !== 0;
        continue;
      }
      slots[slot] = hash;
      slots[slot + 1] = index + 1;
    }
    return firsts;
  }
}
