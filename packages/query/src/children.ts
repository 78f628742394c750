import { childKeys, kindOf, type PathKey } from '@data-visitor/core';
import { hasFields, readEntries, snapshot, threw } from '@data-visitor/core/internal';
import { type Place, pathOf } from './place';

/** Reads a container's children one by one, and only those at or below which the pattern can match. */
export class Children {
  private index = 0;
  private keys: PathKey[] | undefined;
  /** The node itself, if its children are read by key. */
  private values: Readonly<Record<PathKey, unknown>> | undefined;
  private byPosition = true;
  private count = 0;

  constructor(readonly place: Place) {}

  get size(): number {
    this.values ??= this.open();
    return this.count;
  }

  next(): Place | undefined {
    const above = this.place;
    const { size } = this;
    while (this.index < size) {
      const index = this.index++;
      const key = this.keys ? (this.keys[index] as PathKey) : index;
      const cursor = above.cursor.next(key);
      if (!cursor) continue;
      try {
        // The plain value of a draft outlives the reducer, and a cycle in it can be seen.
        const value = snapshot(this.values?.[this.byPosition ? index : key]);
        return { value, key, above, depth: above.depth + 1, cursor };
      } catch (cause) {
        throw threw('A getter', cause, 'select', [...pathOf(above), key]);
      }
    }
    return undefined;
  }

  private open(): Readonly<Record<PathKey, unknown>> {
    const node = this.place.value as object;
    const kind = kindOf(node);
    this.byPosition = !hasFields(node, kind);
    const { keys, values } = this.byPosition ? readEntries(node, kind) : { keys: childKeys(node), values: node };
    this.keys = keys as PathKey[] | undefined;
    this.count = (keys ?? (values as unknown[])).length;
    return values as Record<PathKey, unknown>;
  }
}
