import { formatPath, type PathKey, parsePath, VisitError } from '@data-visitor/core';

// Core owns the path syntax. These shortcuts cover only the plain names and indices of which nearly all keys are made,
// and spare them its arrays, closures and RegExps; anything else goes to core.

const DOT = 46;
const OPEN = 91;
const CLOSE = 93;
const ZERO = 48;
const NINE = 57;

/** Where the run of characters that need no escape ends. Those that do are `* . [ \ ] { }`. */
function endOfName(text: string, from: number): number {
  for (let at = from; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === DOT || (code >= OPEN && code <= CLOSE) || code === 42 || code === 123 || code === 125) return at;
  }
  return text.length;
}

/** The formatted path of a child, given its parent's. */
export function extendPath(path: string, key: PathKey): string {
  if (typeof key === 'number') return `${path}[${key}]`;
  if (key === '') return path + formatPath([key]);
  const name = endOfName(key, 0) === key.length ? key : formatPath([key]);
  return path === '' ? name : `${path}.${name}`;
}

export function readPath(text: string): PathKey[] {
  const path: PathKey[] = [];
  for (let at = 0; at < text.length; ) {
    const code = text.charCodeAt(at);
    if (code === OPEN) {
      const start = ++at;
      let index = 0;
      for (let digit = text.charCodeAt(at); digit >= ZERO && digit <= NINE; digit = text.charCodeAt(++at)) {
        index = index * 10 + digit - ZERO;
      }
      const digits = at - start;
      const isPlain = digits === 1 || (digits > 1 && digits < 10 && text.charCodeAt(start) !== ZERO);
      if (!isPlain || text.charCodeAt(at++) !== CLOSE) return readAnyPath(text);
      path.push(index);
    } else {
      if (at > 0 && code !== DOT) return readAnyPath(text);
      const start = at === 0 ? 0 : at + 1;
      at = endOfName(text, start);
      if (at === start) return readAnyPath(text);
      path.push(text.slice(start, at));
    }
  }
  return path;
}

function readAnyPath(text: string): PathKey[] {
  try {
    return parsePath(text);
  } catch (cause) {
    throw new VisitError('BAD_PATTERN', (cause as Error).message, { visitor: 'unflatten', path: [text], cause });
  }
}
