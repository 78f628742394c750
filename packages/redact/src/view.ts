import { childKeys, isLeaf, kindOf } from '@data-visitor/core';
import { isMessage, isStream, viewOfMessage } from './http';
import { counted } from './limits';

export type Fields = Record<string, unknown>;

export const UNREADABLE = '[Unreadable]';

export const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

export const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

/** A property, or a label if reading it throws. The exception's message could hold the secret, so it is left out. */
export function read(holder: object, key: PropertyKey): unknown {
  try {
    return (holder as Record<PropertyKey, unknown>)[key];
  } catch {
    return UNREADABLE;
  }
}

/** The value, or a label if it throws when asked what it is, as a revoked or strict proxy does. */
export function readable(value: unknown): unknown {
  if (!isObject(value)) return value;
  try {
    isLeaf(value, true);
    tagOf(value);
    return value;
  } catch {
    return UNREADABLE;
  }
}

/**
 * What a logger would print of an object, one level deep: a primitive, an array, or an object to list the keys of.
 * `key` is for its `toJSON`, which is not asked without one. It throws what the object throws.
 */
export function viewOf(value: object, key: string | undefined): unknown {
  const kind = kindOf(value);
  const special = kind === 'object' ? viewOfInstance(value as Fields) : undefined;
  if (special !== undefined) return special;
  if (key !== undefined && typeof (value as Fields).toJSON === 'function') {
    const json = (value as { toJSON(key: string): unknown }).toJSON(key);
    return isObject(json) ? viewOf(json, undefined) : json;
  }
  if (kind === 'hash' || kind === 'array') return value;
  if (kind === 'set') return [...(value as Set<unknown>)];
  if (kind === 'map') return fieldsOfMap(value as Map<unknown, unknown>);
  const isOpaque = isStream(value as Fields) || (tagOf(value) !== 'Object' && Object.keys(value).length === 0);
  return isOpaque ? `[${classOf(value)}]` : value;
}

/** The view of an instance whose `toJSON`, if it has one, shows too little or too much. */
function viewOfInstance(value: Fields): unknown {
  const tag = tagOf(value);
  if (value instanceof Error || tag === 'Error') return fieldsOfError(value);
  if (isMessage(value, tag)) return viewOfMessage(value);
  if (ArrayBuffer.isView(value) || tag.endsWith('ArrayBuffer')) return binaryLabel(value, value.byteLength);
  switch (tag) {
    case 'Blob':
    case 'File':
      return binaryLabel(value, value.size);
    case 'Date':
      return Date.prototype.toJSON.call(value) ?? 'Invalid Date';
    case 'URL':
    case 'RegExp':
      return String(value);
    case 'String':
    case 'Number':
    case 'Boolean':
    case 'BigInt':
    case 'Symbol':
      return value.valueOf();
    case 'Headers':
    case 'URLSearchParams':
    case 'FormData':
      return Symbol.iterator in value ? fieldsOfForm(value as Iterable<[string, unknown]>) : undefined;
    default:
      return undefined;
  }
}

function fieldsOfError(error: object): Fields {
  const fields: Fields = Object.create(null);
  for (const key of ['name', 'message', 'stack', ...childKeys(error)]) fields[key] = read(error, key);
  // Some classes have these as getters, or hide them.
  for (const key of ['code', 'cause', 'errors', 'error', 'suppressed']) {
    const value = key in fields ? undefined : read(error, key);
    if (value !== undefined) fields[key] = value;
  }
  const json = jsonOfError(error);
  for (const key of Object.keys(json)) {
    const value = key in fields ? undefined : read(json, key);
    if (value !== undefined) fields[key] = value;
  }
  return fields;
}

/** The fields that an error's `toJSON` gives. Without them the error is still worth showing. */
function jsonOfError(error: object): object {
  try {
    const json = (error as { toJSON?(): unknown }).toJSON?.();
    return kindOf(json) === 'hash' ? (json as object) : {};
  } catch {
    return { toJSON: UNREADABLE };
  }
}

function fieldsOfMap(map: Map<unknown, unknown>): Fields {
  const fields: Fields = Object.create(null);
  let position = 0;
  for (const [key, value] of map) {
    const name = Object(key) === key ? `[${classOf(key as object)}]` : String(key);
    const isTaken = (one: string): boolean => one in fields || (one !== key && map.has(one));
    fields[freeKey(name, ++position, isTaken)] = value;
  }
  return fields;
}

/** A name that comes more than once gets the list of its values. */
function fieldsOfForm(entries: Iterable<[string, unknown]>): Fields {
  const lists: Record<string, unknown[]> = Object.create(null);
  for (const [name, value] of entries) {
    lists[name] ??= [];
    lists[name].push(value);
  }
  return Object.fromEntries(Object.entries(lists).map(([name, list]) => [name, list.length > 1 ? list : list[0]]));
}

/** `key`, with the entry's position after it if it would overwrite another entry. */
export function freeKey(key: string, position: number, isTaken: (key: string) => boolean): string {
  let free = key;
  while (isTaken(free)) free = `${free} (${position})`;
  return free;
}

function classOf(value: object): string {
  const name = read(Object(read(value, 'constructor')), 'name');
  return typeof name === 'string' && name !== '' ? name : 'Object';
}

const binaryLabel = (value: object, size: unknown): string => `[${classOf(value)}: ${counted(Number(size), 'byte')}]`;
