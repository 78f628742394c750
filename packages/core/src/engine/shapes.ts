import { kindOf, type NodeKind } from '../node/kinds';

// A shape is a node's kind as a small number, to index a scope's steps with, and two more that only a run knows.
export const VALUE = 0;
export const HASH = 1;
export const ARRAY = 2;
// 3 and 4 are a Map and a Set: see KINDS.
export const OBJECT = 5;
/** A reference that is met again. */
export const SEEN = 6;
/** A getter or a proxy threw. */
export const UNREADABLE = 7;

export const KINDS: readonly NodeKind[] = ['value', 'hash', 'array', 'map', 'set', 'object'];

/** Stands in for the value of a getter that threw. */
export class Unreadable {
  readonly #cause: unknown;

  constructor(cause: unknown) {
    this.#cause = cause;
  }

  /** Unlike `instanceof`, it does not touch a proxy. */
  static is(value: unknown): value is Unreadable {
    return #cause in (value as object);
  }

  fail(): never {
    throw this.#cause;
  }
}

export function shapeOf(value: unknown): number {
  return typeof value === 'object' && value !== null ? shapeOfObject(value) : VALUE;
}

function shapeOfObject(value: object): number {
  try {
    if (Array.isArray(value)) return ARRAY;
    if (Object.getPrototypeOf(value) === Object.prototype) return HASH;
    return Unreadable.is(value) ? UNREADABLE : KINDS.indexOf(kindOf(value));
  } catch {
    return UNREADABLE;
  }
}

/** Throws what the getter threw, or what the proxy does. */
export function failToRead(value: unknown): never {
  if (Unreadable.is(value)) value.fail();
  kindOf(value);
  throw new TypeError('It cannot be looked at');
}
