// Looks through a document for what a step names. Each search ends at its first find.
import { type Hash, kindOf, type PatternCursor } from '@data-visitor/core';
import { isListOfPairs, NAME_FIELD, VALUE_FIELD } from '../../redact/src/pairs';
import { asWritten } from './json/repeats';
import { watchMemory } from './memory';

export function matchesSomewhere(root: PatternCursor, data: unknown): boolean {
  const todo: [PatternCursor, unknown][] = [[root, data]];
  for (let next = todo.pop(); next; next = todo.pop()) {
    const [cursor, node] = next;
    if (cursor.matches) return true;
    const keys = Array.isArray(node) ? node.keys() : kindOf(node) === 'hash' ? Object.keys(node as Hash) : [];
    for (const key of keys) {
      watchMemory();
      const below = cursor.next(asWritten(key));
      if (below?.matches) return true;
      if (below && typeof (node as Hash)[key] === 'object') todo.push([below, (node as Hash)[key]]);
    }
  }
  return false;
}

/** Whether some key is the name or, failing that, some pair has it: `{ name, value }`, `{ key, value }` or `[name, value]`. */
export function findName(name: string, ignoreCase: boolean, data: unknown): 'key' | 'pair' | undefined {
  const lower = name.toLowerCase();
  const isLike = (value: unknown): boolean => typeof value === 'string' && value.toLowerCase() === lower;
  let found: 'pair' | undefined;
  for (const todo = [data]; todo.length > 0; ) {
    const node = todo.pop() as Hash;
    if (Array.isArray(node)) {
      const isNamed = node.some((item, at) => at % 2 === 0 && isLike(item));
      if (isNamed && isListOfPairs(node, node.length, undefined)) found = 'pair';
    } else if (kindOf(node) === 'hash') {
      const keys = Object.keys(node);
      if (ignoreCase ? keys.some(isLike) : Object.hasOwn(node, name)) return 'key';
      const namesPair = (key: string): boolean => isLike(node[key]) && NAME_FIELD.test(asWritten(key));
      if (keys.some(namesPair) && keys.some((key) => VALUE_FIELD.test(key))) found = 'pair';
    } else continue;
    for (const child of Object.values(node)) if (typeof child === 'object') todo.push(child);
  }
  return found;
}
