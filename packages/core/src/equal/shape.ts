// The one definition of equal. An atom (a value with no shape) equals only itself, by SameValueZero. Two other values
// are equal when their shapes have the same type and equal children: key by key, and item by item or as multisets.
import {
  childKeys,
  DRAFT_STATE,
  type Instances,
  isEntered,
  isError,
  isObject,
  kindOf,
  symbolKeys,
  tagOf,
} from '../node/kinds';

/**
 * What counts as equal.
 *
 * @example
 * const options: EqualityOptions = { ignoreOrder: true, instances: [Error] };
 */
export interface EqualityOptions {
  /** Compares arrays as multisets, at every depth: order does not matter, counts do. */
  ignoreOrder?: boolean | undefined;
  /** The classes whose instances compare by their fields. `true` lists none, since state may be private. */
  instances?: Instances | undefined;
}

export type Fields = Readonly<Record<PropertyKey, unknown>>;

export interface Shape {
  /** The name of a built-in type, which holds across realms, or else the prototype. */
  readonly type: unknown;
  readonly keys: readonly PropertyKey[];
  readonly items: ArrayLike<unknown>;
  readonly unordered: boolean;
}

/** An entry of a Map, which is then a multiset like any other. */
class Entry {
  constructor(readonly pair: unknown[]) {}
}

const NONE: readonly never[] = [];

export function isSame(a: unknown, b: unknown): boolean {
  // biome-ignore lint/suspicious/noSelfCompare: the quickest test for NaN
  return a === b || (a !== a && b !== b);
}

/** The shape of a value, or `undefined` for an atom. Symbol keys count too, but are slow to list: see `withSymbols`. */
export function shapeOf(value: object, options: EqualityOptions): Shape | undefined {
  const isArray = Array.isArray(value);
  const prototype = Object.getPrototypeOf(value);
  if (isArray && (prototype === Array.prototype || Array.isArray(prototype))) {
    return { type: 'Array', keys: NONE, items: value, unordered: options.ignoreOrder === true };
  }
  if (prototype === Object.prototype || kindOf(value) === 'hash') {
    return { type: 'Object', keys: Object.keys(value), items: NONE, unordered: false };
  }
  return instanceShapeOf(value, prototype, options);
}

/** Every key of a value that has a shape. */
export function withSymbols(value: object, shape: Shape): readonly PropertyKey[] {
  const symbols = symbolKeys(value);
  return symbols.length === 0 || isDraft(value) ? shape.keys : [...shape.keys, ...symbols];
}

/** Immer drafts a Map or a Set by a subclass that keeps its books under this key. */
function isDraft(value: object): boolean {
  return Object.hasOwn(value, DRAFT_STATE);
}

function instanceShapeOf(value: object, prototype: object, options: EqualityOptions): Shape | undefined {
  if (value instanceof Entry) return { type: 'Entry', keys: NONE, items: value.pair, unordered: false };
  const kind = kindOf(value);
  if (kind === 'array') {
    const keys = Object.keys(value).filter((key) => !/^(0|[1-9]\d*)$/.test(key));
    return { type: prototype, keys, items: value as unknown[], unordered: options.ignoreOrder === true };
  }
  const tag = tagOf(value);
  const isView = ArrayBuffer.isView(value);
  const isIndexed = isView && tag !== 'DataView';
  const base = Object.getPrototypeOf(isIndexed ? Object.getPrototypeOf(prototype) : prototype);
  const isDerived = base !== null && Object.getPrototypeOf(base) !== null && !isDraft(value);
  const isCollection = kind !== 'object';
  const isListed = isEntered(value, options.instances !== true && options.instances);
  // A subclass of Date, say, may add private state. Node's Buffer is known not to.
  if (isDerived && !isCollection && !isListed && !(isView && 'isBuffer' in value.constructor)) return undefined;

  const items = contentOf(value, isCollection ? kind : tag);
  if (items && !isDerived) return { type: isCollection ? kind : tag, keys: NONE, items, unordered: isCollection };
  if (!items && !isListed) return undefined;
  return {
    type: prototype,
    keys: isIndexed ? NONE : childKeys(value),
    items: items ?? (isError(value) ? [value.name, value.message] : NONE),
    unordered: isCollection,
  };
}

/** What a built-in object holds in its internal slots. */
function contentOf(value: object, type: string): ArrayLike<unknown> | undefined {
  if (type === 'map') return Array.from(value as Map<unknown, unknown>, (pair) => new Entry(pair));
  if (type === 'set') return [...(value as Set<unknown>)];
  try {
    if (ArrayBuffer.isView(value)) {
      return type === 'DataView'
        ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
        : (value as Uint8Array);
    }
    switch (type) {
      case 'Date':
        return [Date.prototype.getTime.call(value)];
      case 'RegExp':
        return [Reflect.get(RegExp.prototype, 'source', value), (value as RegExp).flags];
      case 'URL':
        return typeof (value as URL).href === 'string' ? [(value as URL).href] : undefined;
      case 'ArrayBuffer':
      case 'SharedArrayBuffer':
        return new Uint8Array(new DataView(value as ArrayBuffer).buffer);
      case 'BigInt':
      case 'Boolean':
      case 'Number':
      case 'String':
      case 'Symbol':
        return isObject(value.valueOf()) ? undefined : [value.valueOf()];
    }
  } catch {
    // It only borrows the tag of a built-in, or its buffer is detached.
  }
  return undefined;
}
