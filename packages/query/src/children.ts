import { childKeys, kindOf, type PathKey } from '@data-visitor/core';
import { type Place, pathOf, threw } from './place';

/** Reads a container's children one by one, and only those at or below which the pattern can match. */
export class Children {
  private index = 0;
  private keys: PathKey[] | undefined;
  private values: Readonly<Record<PathKey, unknown>> | undefined;
  private byPosition = true;
  private count = 0;

  constructor(readonly place: Place) {}

  next(): Place | undefined {
    const above = this.place;
    const values = this.values ?? this.open();
    while (this.index < this.count) {
      const index = this.index++;
      const key = this.keys ? (this.keys[index] as PathKey) : index;
      const cursor = above.cursor.next(key);
      if (!cursor) continue;
      try {
        return { value: values[this.byPosition ? index : key], key, above, depth: above.depth + 1, cursor };
      } catch (cause) {
        throw threw('A getter', cause, [...pathOf(above), key]);
      }
    }
    return undefined;
  }

  private open(): Readonly<Record<PathKey, unknown>> {
    const node = this.place.value as object;
    const kind = kindOf(node);
    const values = kind === 'map' || kind === 'set' ? [...(node as Set<unknown>).values()] : node;
    this.byPosition = kind !== 'hash' && kind !== 'object';
    if (!this.byPosition) this.keys = childKeys(node);
    else if (kind === 'map') this.keys = [...(node as Map<PathKey, unknown>).keys()];
    this.count = (this.keys ?? (values as unknown[])).length;
    this.values = values as Record<PathKey, unknown>;
    return this.values;
  }
}
