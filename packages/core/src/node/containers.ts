import { isDraft, original } from 'immer';
import { childKeys, isEnumerable, isError, type NodeKind } from './kinds';

/** A container's children, side by side. An array and a Set have no keys: the position is the key. */
export interface Entries {
  keys: unknown[] | undefined;
  values: unknown[];
}

const FAR_INDEX = 2 ** 30;

type Slots = Record<PropertyKey, unknown>;

/** Stands in `values` for an entry that the copy leaves out. It never leaves this package, so no data equals it. */
export const REMOVED: unique symbol = /* @__PURE__ */ Symbol();
/** Stands in `values` for a hash entry that nobody needed, so that its getter has not run. */
export const UNREAD: unique symbol = /* @__PURE__ */ Symbol();

/** Reads each child once. An array is its own `values`: copy it before writing. */
export function readEntries(node: object, kind: NodeKind): Entries {
  if (kind === 'array') return { keys: undefined, values: node as unknown[] };
  if (kind === 'hash' || kind === 'object') {
    const keys = kind === 'hash' ? Object.keys(node) : childKeys(node);
    return { keys, values: keys.map((key) => (node as Slots)[key]) };
  }
  const keys = kind === 'map' ? [...(node as Map<unknown, unknown>).keys()] : undefined;
  return { keys, values: [...(node as Set<unknown>).values()] };
}

/** A copy of a list of values that keeps its holes and calls no subclass's constructor. */
export function copyValues(values: unknown[]): unknown[] {
  return values.constructor === Array ? values.slice() : ([] as unknown[]).concat(values);
}

/** A container like `source` that holds the given entries. It may keep `entries.values` as its own. */
export function rebuild(source: object, kind: NodeKind, entries: Entries): object {
  const shell = kind === 'array' ? withPrototypeOf(source, entries.values) : emptyLike(source, kind);
  return fill(shell, source, kind, entries);
}

/** Makes `items`, a fresh array, a copy of `source`: it gets the class, and the keys that are no index. */
export function asCopyOf(source: readonly unknown[], items: unknown[]): unknown[] {
  return rebuild(source, 'array', { keys: undefined, values: items }) as unknown[];
}

/** An empty container of the same class. Filling it is a second step so that copies can point at each other. */
export function emptyLike(source: object, kind: NodeKind): object {
  if (kind === 'array') return withPrototypeOf(source, []);
  if (kind === 'map' || kind === 'set') {
    return withPrototypeOf(isDraft(source) ? original(source) : source, kind === 'map' ? new Map() : new Set());
  }
  // Only the constructor makes a true Error, which `console.log` and `structuredClone` recognise.
  if (kind === 'object' && isError(source)) {
    const error = new Error();
    delete error.stack;
    return withPrototypeOf(source, error);
  }
  const prototype = Object.getPrototypeOf(source);
  return prototype === Object.prototype ? {} : Object.create(prototype);
}

function withPrototypeOf<T extends object>(source: object, target: T): T {
  const prototype = Object.getPrototypeOf(source);
  return prototype === Object.getPrototypeOf(target) ? target : Object.setPrototypeOf(target, prototype);
}

/** Gives `shell` the entries, and whatever else `source` owns that is no child. */
export function fill(shell: object, source: object, kind: NodeKind, { keys, values }: Entries): object {
  if (kind === 'hash') fillHash(shell as Slots, source as Slots, keys as string[], values);
  else if (kind === 'array') fillArray(shell as unknown[], source as unknown[], values);
  else if (kind === 'object') fillInstance(shell, source, keys as string[], values);
  else if (isDraft(source)) return fill(shell, original(source), kind, { keys, values });
  else fillCollection(shell, source, keys, values);
  for (const symbol of Object.getOwnPropertySymbols(source)) copyProperty(shell, source, symbol);
  return shell;
}

function fillHash(shell: Slots, source: Slots, keys: string[], values: unknown[]): void {
  let isDense = true;
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index] as string;
    let value = values[index];
    if (typeof value === 'symbol') {
      if (value === REMOVED) continue;
      if (value === UNREAD) value = source[key];
    }
    if (isDense && key.charCodeAt(0) <= 0x39 && Number(key) > 8 * index + 16) {
      // For the key "404" V8 would set aside 5 kB of slots, unless the object has once held a far larger index.
      shell[FAR_INDEX] = null;
      delete shell[FAR_INDEX];
      isDense = false;
    }
    if (key === '__proto__') define(shell, key, value);
    else shell[key] = value;
  }
}

function fillArray(shell: unknown[], source: unknown[], values: unknown[]): void {
  let length = 0;
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (value === REMOVED) continue;
    if (value === undefined && !(index in values)) delete shell[length++];
    else shell[length++] = value;
  }
  shell.length = length;
  // Listing an array's keys makes a string of each index, so first see whether it has any other key.
  if (Object.values(source).length === source.length && !source.includes(undefined)) return;
  for (const key of Object.keys(source)) if (String(Number(key) >>> 0) !== key) copyProperty(shell, source, key);
}

function fillCollection(shell: object, source: object, keys: unknown[] | undefined, values: unknown[]): void {
  // A subclass's own `set` or `add` may need what its constructor sets up.
  values.forEach((value, index) => {
    if (value === REMOVED) return;
    if (keys) Map.prototype.set.call(shell, keys[index], value);
    else Set.prototype.add.call(shell, value);
  });
  for (const key of Object.keys(source)) copyProperty(shell, source, key);
}

function fillInstance(shell: object, source: object, keys: string[], values: unknown[]): void {
  const children = new Set(childKeys(source));
  for (const key of Object.getOwnPropertyNames(source)) if (!children.has(key)) copyProperty(shell, source, key);
  if (isError(source)) {
    // These may be getters on a hidden slot of the original, as in a DOMException.
    for (const key of ['name', 'message', 'stack'] as const) {
      if (children.has(key)) Reflect.deleteProperty(shell, key);
      else if (attempt(() => (shell as Error)[key]) !== source[key]) define(shell, key, source[key], false);
    }
  }
  keys.forEach((key, index) => {
    const hidden = children.has(key) && !isEnumerable(source, key);
    if (values[index] !== REMOVED) define(shell, key, values[index], !hidden);
  });
}

function attempt(read: () => unknown): unknown {
  try {
    return read();
  } catch {
    return UNREAD;
  }
}

function copyProperty(target: object, source: object, key: PropertyKey): void {
  const property = Object.getOwnPropertyDescriptor(source, key) as PropertyDescriptor;
  if ('value' in property || property.enumerable) define(target, key, (source as Slots)[key], property.enumerable);
  else Object.defineProperty(target, key, { ...property, configurable: true });
}

/** Sets an own property without running a setter, such as that of `__proto__`. */
export function define(target: object, key: PropertyKey, value: unknown, enumerable = true): void {
  Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true });
}
