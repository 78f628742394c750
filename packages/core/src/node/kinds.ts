/**
 * What a node is. `hash` is a plain object or a dictionary, `object` any other instance, `value` a primitive or a function.
 *
 * @example
 * const kind: NodeKind = kindOf(new Date()); // 'object'
 */
export type NodeKind = 'hash' | 'array' | 'map' | 'set' | 'object' | 'value';

/** A class, whatever its constructor takes, even a private one. */
// biome-ignore lint/complexity/noBannedTypes: no construct signature accepts a private constructor
export type Class<T = unknown> = Function & { prototype: T };

// Immer's markers, by their registered names, so that code which opens no draft need not load Immer.
export const IMMERABLE: symbol = /* @__PURE__ */ Symbol.for('immer-draftable');
export const DRAFT_STATE: symbol = /* @__PURE__ */ Symbol.for('immer-state');

/** The prototype that Node gives to `process.env` alone. */
export const ENVIRONMENT: unknown = /* @__PURE__ */ (() => Object.getPrototypeOf(globalThis.process?.env ?? {}))();

export type Slots = Record<PropertyKey, unknown>;

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** The `toString` tag, such as `Date`. Unlike `instanceof`, it holds across realms. */
export function tagOf(value: unknown): string {
  const text = Object.prototype.toString.call(value);
  // A fresh string is slow to look up, and nearly every instance has this tag.
  return text === '[object Object]' ? 'Object' : text.slice(8, -1);
}

/**
 * Tells what kind of node a value is. Data from another realm is recognised.
 *
 * @example
 * kindOf({}); // 'hash'
 * kindOf(new Date()); // 'object'
 */
export function kindOf(value: unknown): NodeKind {
  if (!isObject(value)) return 'value';
  if (Array.isArray(value)) return 'array';
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null ? 'hash' : rarerKindOf(value, prototype);
}

function rarerKindOf(value: object, prototype: object): NodeKind {
  if (value instanceof Map) return 'map';
  if (value instanceof Set) return 'set';
  if (prototype === ENVIRONMENT) return 'hash';
  if (value instanceof Object) return 'object';
  const isOtherRealm = Object.getPrototypeOf(prototype) === null && Object.hasOwn(prototype, 'isPrototypeOf');
  if (isOtherRealm || prototypesOf(value).every(isBare)) return 'hash';
  const tag = tagOf(value);
  return tag === 'Map' ? 'map' : tag === 'Set' ? 'set' : 'object';
}

/** Whether a hash has a prototype other than `Object.prototype`, of whichever realm. */
export function isDictionary(hash: object): boolean {
  const prototype = Object.getPrototypeOf(hash);
  return prototype !== Object.prototype && prototype !== null && !Object.hasOwn(prototype, 'isPrototypeOf');
}

/** Parsers give a dictionary such a prototype, since V8 keeps an object with none as a slow table. */
function isBare(prototype: object): boolean {
  return Reflect.ownKeys(prototype).length === 0;
}

/** The chain of prototypes, nearest first. */
export function prototypesOf(value: object): object[] {
  const chain: object[] = [];
  for (let link = Object.getPrototypeOf(value); link; link = Object.getPrototypeOf(link)) chain.push(link);
  return chain;
}

/** Whether a value is a draft, whichever Immer made it. A proxy that refuses the question is none. */
export function isDraft(value: object): boolean {
  try {
    return isObject((value as Slots)[DRAFT_STATE]);
  } catch {
    return false;
  }
}

export function isError(value: object): value is Error {
  return value instanceof Error || tagOf(value) === 'Error';
}

export function isPromise(value: unknown): value is Promise<unknown> {
  // Not any thenable: a key named `then` is data like any other.
  return isObject(value) && isInstance(value, Promise);
}

/** For the verdict of a test, which is never data: any library's promise must not pass for a yes. */
export function isThenable(verdict: unknown): verdict is PromiseLike<unknown> {
  return typeof (verdict as PromiseLike<unknown> | undefined)?.then === 'function';
}

/** `instanceof`, but a built-in class also stands for its twin in another realm. */
export function isInstance(value: unknown, type: Class): boolean {
  if (value instanceof type) return true;
  if (!isObject(value) || value instanceof Object || Reflect.get(globalThis, type.name) !== type) return false;
  return prototypesOf(value).some((prototype) => prototype.constructor?.name === type.name);
}

export function isEnumerable(node: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(node, key);
}

/** The enumerable own symbol keys. They are never visited, but they are data. */
export function symbolKeys(node: object): symbol[] {
  const symbols = Object.getOwnPropertySymbols(node);
  return symbols.length === 0 ? symbols : symbols.filter((key) => isEnumerable(node, key));
}
