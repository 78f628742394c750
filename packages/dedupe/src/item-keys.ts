import { type Context, kindOf } from '@data-visitor/core';
import { isPromise } from '@data-visitor/core/internal';

/** A key, a list of keys, or a function of the item and the array's context. */
export type By<Item> = PropertyKey | readonly PropertyKey[] | ((item: Item, ctx: Context) => unknown);

/** The parts by which an item is compared, or `undefined` to compare it whole. */
export type Parts = unknown[] | undefined;

const isKey = (value: unknown): boolean => ['string', 'number', 'symbol'].includes(typeof value);

export function isBy(value: unknown): boolean {
  if (Array.isArray(value)) return value.length > 0 && Array.from(value).every(isKey);
  return isKey(value) || typeof value === 'function';
}

/** Hands the parts of each item to `use`: at once, or in a promise if the function is async. */
export function withParts<Result>(
  items: readonly unknown[],
  by: By<never>,
  ctx: Context,
  use: (parts: Parts[]) => Result,
): Result | Promise<Result> {
  if (typeof by !== 'function') {
    const keys = [by].flat();
    return use(Array.from(items, (item) => complete(keys.map((key) => read(item, key)))));
  }
  const given = Array.from(items, (item) => by(item as never, ctx));
  const useGiven = (): Result => use(given.map((part) => complete([part])));
  // A promise that is itself the item is data.
  const pending = [...given.keys()].filter((index) => isPromise(given[index]) && given[index] !== items[index]);
  if (pending.length === 0) return useGiven();
  const settle = async (index: number): Promise<void> => {
    given[index] = await given[index];
  };
  return Promise.all(pending.map(settle)).then(useGiven);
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
