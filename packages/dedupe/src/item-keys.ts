import { type Context, kindOf } from '@data-visitor/core';

/** A key, a list of keys, or a function of the item and the array's context. */
export type By<Item> = PropertyKey | readonly PropertyKey[] | ((item: Item, ctx: Context) => unknown);

/** The parts by which an item is compared, or `undefined` to compare it whole. */
export type PartsOf = (item: unknown, ctx: Context) => unknown[] | undefined;

const isKey = (value: unknown): boolean => ['string', 'number', 'symbol'].includes(typeof value);

export function isBy(value: unknown): boolean {
  if (Array.isArray(value)) return value.length > 0 && Array.from(value).every(isKey);
  return isKey(value) || typeof value === 'function';
}

export function toPartsOf(by: By<never>): PartsOf {
  if (typeof by === 'function') return (item, ctx) => complete([by(item as never, ctx)]);
  const keys = [by].flat();
  return (item) => complete(keys.map((key) => read(item, key)));
}

function complete(parts: unknown[]): unknown[] | undefined {
  return parts.includes(undefined) ? undefined : parts;
}

function read(item: unknown, key: PropertyKey): unknown {
  const kind = kindOf(item);
  if (kind === 'value') return undefined;
  if (kind === 'map') return (item as Map<unknown, unknown>).get(key);
  // A class's getter is a key too. What every object inherits, such as `constructor`, is not.
  const has = Object.prototype.propertyIsEnumerable.call(item, key) || (kind === 'object' && !(key in {}));
  return has ? (item as Record<PropertyKey, unknown>)[key] : undefined;
}
