import { createEqualityIndex } from '@data-visitor/core';
import type { Parts } from './item-keys';

/** One run's way to find repeats: for each value, it gives the index of the first that matches it. */
export interface Matcher {
  firstIndices(values: readonly unknown[]): number[];
}

/** An edit inside an object that two places share leaves a copy at each. Those still count as one object. */
export class IdentityMatcher implements Matcher {
  readonly #entered: unknown[] = [];
  readonly #originals = new Map<unknown, unknown>();
  readonly #tokens = new Map<unknown, symbol>();
  readonly #index = createEqualityIndex();

  enter(node: unknown, depth: number): void {
    this.#entered[depth] = node;
  }

  leave(node: unknown, depth: number): void {
    if (typeof node === 'object' && node !== this.#entered[depth]) this.#originals.set(node, this.#entered[depth]);
  }

  firstIndices(values: readonly unknown[]): number[] {
    return this.#index.firstIndices(Array.from(values, (value) => this.#tokenFor(value)));
  }

  /** A primitive, which the index can only compare by identity. */
  #tokenFor(value: unknown): unknown {
    if (typeof value !== 'object' || value === null) return value;
    const original = this.#originals.get(value) ?? value;
    if (!this.#tokens.has(original)) this.#tokens.set(original, Symbol());
    return this.#tokens.get(original);
  }
}

/** Matches items by their parts. One without parts is matched whole with others of its sort, unless `keepsUnkeyed`. */
export function firstIndicesByParts(
  items: readonly unknown[],
  partsOfItems: Parts[],
  matcher: Matcher,
  keepsUnkeyed: boolean,
): number[] {
  const firsts = new Array<number>(items.length);
  const whole: number[] = [];
  const keyed: number[] = [];
  const columns: unknown[][] = [];
  for (let index = 0; index < items.length; index++) {
    const parts = partsOfItems[index];
    if (keepsUnkeyed && (!parts || parts.includes(null))) {
      firsts[index] = index;
      continue;
    }
    (parts ? keyed : whole).push(index);
    parts?.forEach((part, column) => {
      columns[column] ??= [];
      columns[column].push(part);
    });
  }
  const record = (indices: number[], found: number[]): void => {
    for (const [at, index] of indices.entries()) firsts[index] = indices[found[at] as number] as number;
  };
  record(whole, matcher.firstIndices(whole.map((index) => items[index])));
  if (keyed.length > 0) record(keyed, columns.map((column) => matcher.firstIndices(column)).reduce(matchBoth));
  return firsts;
}

/** The first indices under two criteria at once. */
function matchBoth(a: number[], b: number[]): number[] {
  return createEqualityIndex().firstIndices(a.map((first, index) => [first, b[index]]));
}
