import { kindOf, type NodeKind } from '../node/kinds';

/** A node's kind as a small number, and two more that only a run knows. The build puts in the numbers themselves. */
export enum Shape {
  Value,
  Hash,
  Array,
  Map,
  Set,
  Object,
  /** A reference that is met again. */
  Seen,
  /** A getter or a proxy threw. */
  Unreadable,
}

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

export function shapeOf(value: unknown): Shape {
  return typeof value === 'object' && value !== null ? shapeOfObject(value) : Shape.Value;
}

export function shapeOfObject(value: object): Shape {
  try {
    if (Array.isArray(value)) return Shape.Array;
    if (Object.getPrototypeOf(value) === Object.prototype) return Shape.Hash;
    return Unreadable.is(value) ? Shape.Unreadable : KINDS.indexOf(kindOf(value));
  } catch {
    return Shape.Unreadable;
  }
}

/** Throws what the getter threw, or what the proxy does. */
export function failToRead(value: unknown): never {
  if (Unreadable.is(value)) value.fail();
  kindOf(value);
  throw new TypeError('It cannot be looked at');
}
