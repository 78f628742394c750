import { kindOf, type NodeKind } from '../node/kinds';

// A shape is a node's kind as a small number, to index tables with, plus one for a reference met again.
export const VALUE = 0;
export const HASH = 1;
export const ARRAY = 2;
// 3 and 4 are a Map and a Set: see KINDS.
export const OBJECT = 5;
export const SEEN = 6;
/** Added to a shape where the node has a string key, so that `key` callbacks run. */
export const KEYED = 7;

export const KINDS: readonly NodeKind[] = ['value', 'hash', 'array', 'map', 'set', 'object'];

export function shapeOf(value: unknown): number {
  const kind = kindOf(value);
  return kind === 'value' ? VALUE : kind === 'hash' ? HASH : kind === 'array' ? ARRAY : KINDS.indexOf(kind);
}
