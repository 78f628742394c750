// A container may own more than its children: symbol keys, an array's names, an Error's message. No callback meets
// these extras and every copy keeps them, so an allow-list has to take them out itself.
import { childKeys, kindOf } from '@data-visitor/core';
import { copyValues, define, hasFields, isEnumerable } from '@data-visitor/core/internal';

/** The container, or if it has extras a copy without them. An instance keeps those that `isWanted` names. */
export function withoutExtras(node: object, isWanted: (key: string) => boolean): object {
  const kind = kindOf(node);
  const ownKeys = Reflect.ownKeys(node);
  if (kind === 'array') return ownKeys.at(-1) === 'length' ? node : inClassOf(node, copyValues(node as unknown[]));
  if (kind === 'map' || kind === 'set') {
    if (ownKeys.length === 0) return node;
    return inClassOf(node, kind === 'map' ? new Map(node as Map<unknown, unknown>) : new Set(node as Set<unknown>));
  }
  if (hasInnerEntries(node)) return node;

  const children = new Set<PropertyKey>(childKeys(node));
  const kept = ownKeys.filter(
    (key) => children.has(key) || (kind === 'object' && typeof key === 'string' && isWanted(key)),
  );
  // An instance may have private fields, which nothing lists.
  if (kind === 'hash' && kept.length === ownKeys.length) return node;
  const copy = node instanceof Error ? new Error() : {};
  Reflect.deleteProperty(copy, 'stack');
  for (const key of kept) {
    define(copy, key, Reflect.get(node, key), isEnumerable(node, key));
  }
  return inClassOf(node, copy);
}

/** Whether a container without extras holds nothing at all. */
export function isBare(node: object): boolean {
  if (Array.isArray(node)) return node.length === 0;
  const isCollection = kindOf(node) === 'map' || kindOf(node) === 'set' || hasInnerEntries(node);
  if (!isCollection) return Reflect.ownKeys(node).length === 0;
  return (node as Iterable<unknown>)[Symbol.iterator]().next().done === true;
}

/** Whether it is a collection such as Headers, whose own properties are its workings rather than data. */
function hasInnerEntries(node: object): boolean {
  return kindOf(node) === 'object' && !hasFields(node, 'object');
}

function inClassOf(node: object, copy: object): object {
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(node));
}
