/**
 * What a node is. `hash` is a plain object, `object` any other instance, `value` a primitive or a function.
 *
 * @example
 * const kind: NodeKind = kindOf(new Date()); // 'object'
 */
export type NodeKind = 'hash' | 'array' | 'map' | 'set' | 'object' | 'value';

/** A class, whatever its constructor takes, even a private one. */
// biome-ignore lint/complexity/noBannedTypes: no construct signature accepts a private constructor
export type Class<T = unknown> = Function & { prototype: T };

/** The instances to enter: those of these classes, or with `true` every Error and every ordinary instance. */
export type Instances = boolean | readonly Class[];

// Immer's markers, by their registered names, so that code which opens no draft need not load Immer.
export const IMMERABLE: symbol = /* @__PURE__ */ Symbol.for('immer-draftable');
export const DRAFT_STATE: symbol = /* @__PURE__ */ Symbol.for('immer-state');

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** The `toString` tag, such as `Date`. Unlike `instanceof`, it holds across realms. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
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
  if (value instanceof Object) return 'object';
  if (Object.getPrototypeOf(prototype) === null && Object.hasOwn(prototype, 'isPrototypeOf')) return 'hash';
  const tag = tagOf(value);
  return tag === 'Map' ? 'map' : tag === 'Set' ? 'set' : 'object';
}

export function isError(value: object): value is Error {
  return value instanceof Error || tagOf(value) === 'Error';
}

export function isPromise(value: unknown): value is Promise<unknown> {
  // Not any thenable: a key named `then` is data like any other.
  return isObject(value) && isInstance(value, Promise);
}

/** `instanceof`, but a built-in class also stands for its twin in another realm. */
export function isInstance(value: unknown, type: Class): boolean {
  if (value instanceof type) return true;
  if (!isObject(value) || value instanceof Object || Reflect.get(globalThis, type.name) !== type) return false;
  for (let prototype = Object.getPrototypeOf(value); prototype; prototype = Object.getPrototypeOf(prototype)) {
    if (prototype.constructor?.name === type.name) return true;
  }
  return false;
}

/** Whether a node of kind `object` is marked `immerable` or chosen by `instances`. */
export function isEntered(instance: object, instances: Instances = false): boolean {
  const marks = instance as { [mark: symbol]: unknown; constructor?: { [mark: symbol]: unknown } };
  if (marks[IMMERABLE] || marks.constructor?.[IMMERABLE]) return true;
  if (typeof instances === 'boolean') return instances && (isError(instance) || tagOf(instance) === 'Object');
  return instances.some((type) => isInstance(instance, type));
}

/**
 * Tells whether a node is a leaf: a value, or an instance that is not entered.
 *
 * @example
 * isLeaf(new Error('no')); // true
 * isLeaf(new Error('no'), [Error]); // false
 */
export function isLeaf(value: unknown, instances?: Instances): boolean {
  const kind = kindOf(value);
  return kind === 'value' || (kind === 'object' && !isEntered(value as object, instances));
}

/**
 * Lists the keys under which a hash or an entered instance has children, without reading them.
 *
 * @example
 * childKeys(new Error('no', { cause: 1 })); // ['cause']
 */
export function childKeys(node: object): string[] {
  const keys = Object.keys(node);
  if (kindOf(node) === 'object' && isError(node)) {
    for (const key of ['cause', 'errors']) if (Object.hasOwn(node, key) && !keys.includes(key)) keys.push(key);
  }
  return keys;
}

export function isEnumerable(node: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(node, key);
}

/** The enumerable own symbol keys. They are never visited, but they are data. */
export function symbolKeys(node: object): symbol[] {
  const symbols = Object.getOwnPropertySymbols(node);
  return symbols.length === 0 ? symbols : symbols.filter((key) => isEnumerable(node, key));
}
