import { Comparer } from './comparer';
import { CHEAP, Hasher } from './hasher';
import { readOptions } from './options';
import { partition } from './partition';
import type { EqualityOptions } from './shape';

/**
 * Tells whether two values hold the same data, at any depth, cycles included.
 *
 * Primitives compare by SameValueZero. Key order and a null prototype do not matter; symbol keys do.
 * Date, RegExp, URL, boxed primitives, binary data, Map and Set compare by content.
 * Any other instance equals only itself, unless its class is marked `immerable` or listed in `instances`.
 *
 * @example
 * deepEqual({ a: 1, at: new Date(0) }, { at: new Date(0), a: 1 }); // true
 * deepEqual([1, 2], [2, 1], { ignoreOrder: true }); // true
 */
export function deepEqual(a: unknown, b: unknown, options?: EqualityOptions): boolean {
  const rules = readOptions('deepEqual', options);
  return new Comparer(rules).compare(a, b, CHEAP) ?? partition([a, b], new Hasher(rules), Infinity)?.[1] === 0;
}
