import { show, VisitError } from '../errors';
import type { PathKey } from './format';

/** Part of one key: a character, any run of characters (`null`), or a choice of sequences. */
export type GlobPart = string | null | GlobPart[][];

export type Segment =
  { type: 'exact'; key: PathKey } | { type: 'glob'; parts: GlobPart[] } | { type: 'any' | 'anyIndex' | 'anyDepth' };

const BRACKET = /\[(\*|0|[1-9]\d*|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')\]/y;

/** Splits a pattern into segments. Without `wildcards` it takes only the path of one place. */
export function parsePattern(text: string, wildcards = true): Segment[] {
  let at = 0;

  function fail(problem: string, index = at): never {
    const message = `Bad path pattern ${show(text)} at column ${index + 1}: ${problem}.`;
    throw new VisitError('BAD_PATTERN', `${message} ${hintFor(text, wildcards)}`);
  }

  function bracket(): Segment {
    BRACKET.lastIndex = at;
    const inside = BRACKET.exec(text)?.[1] ?? '';
    let segment: Segment;
    try {
      segment = inside === '*' ? { type: 'anyIndex' } : { type: 'exact', key: JSON.parse(inDoubleQuotes(inside)) };
    } catch {
      fail(`expected [0], [*] or ["key"]${text[at + 1] === '-' ? ', and no index counts from the end' : ''}`);
    }
    at = BRACKET.lastIndex;
    return segment;
  }

  function sequence(ends: string): GlobPart[] {
    const parts: GlobPart[] = [];
    while (at < text.length && !ends.includes(text.charAt(at))) {
      const char = text.charAt(at++);
      if (char === '\\') parts.push(text.charAt(at++) || fail('nothing follows the backslash', at - 2));
      else if (char === '*')
        parts.push(parts.at(-1) === null ? fail('** must stand alone between dots', at - 2) : null);
      else if (char === '{' && ends === '.[') parts.push(choice());
      else parts.push('.[]{}'.includes(char) ? fail(`unexpected ${char}`, at - 1) : char);
    }
    return parts;
  }

  function choice(): GlobPart[][] {
    const opened = at - 1;
    const options: GlobPart[][] = [];
    do {
      const start = at;
      const option = sequence(',}');
      options.push(option);
      // In `{a, b}` the space may be layout or part of the key, so both readings match. An escaped one is never layout.
      const written = text.slice(start, at).replace(/\\./gs, '_');
      if (/^\s+\S|\S\s+$/.test(written)) options.push(option.slice(written.search(/\S/), written.trimEnd().length));
    } while (text[at++] === ',');
    if (at > text.length) fail('this { is never closed', opened);
    return at === opened + 2 ? fail('{} holds no choice', opened) : options;
  }

  function key(): Segment {
    if (/^\*\*([.[]|$)/.test(text.slice(at, at + 3))) {
      at += 2;
      return { type: 'anyDepth' };
    }
    const parts = sequence('.[');
    if (parts.length === 0) fail('expected a key (the empty key is [""])');
    if (parts.every((part) => typeof part === 'string')) return { type: 'exact', key: parts.join('') };
    return parts.length === 1 && parts[0] === null ? { type: 'any' } : { type: 'glob', parts };
  }

  const segments: Segment[] = [];
  while (at < text.length) {
    const isBracket = text[at] === '[';
    // At the start only a key of digits may have a dot, which tells `.0` from `[0]`.
    if (!isBracket && (at > 0 || /^\.\d/.test(text)) && text[at++] !== '.') fail('expected . or [', at - 1);
    const start = at;
    const segment = isBracket ? bracket() : key();
    if (!wildcards && segment.type !== 'exact') fail('a wildcard names no single place', start);
    segments.push(segment);
  }
  return segments;
}

function inDoubleQuotes(literal: string): string {
  if (literal[0] !== "'") return literal;
  return `"${literal.slice(1, -1).replace(/\\.|"/g, (part) => (part === '"' ? '\\"' : part === "\\'" ? "'" : part))}"`;
}

/** Our spelling of a malformed pattern that reads as JSONPath, jq or lodash, and otherwise the way to escape. */
function hintFor(text: string, wildcards: boolean): string {
  const ours = text
    .replace(/\.\./g, '.**.')
    .replace(/\[]/g, '[*]')
    .replace(/\[([a-z_][\w-]*)]/gi, '.$1')
    .replace(/^\$?\.(?!\d)|^\$(?=\[)|\.(?=\[)/g, '');
  try {
    if (ours !== text && parsePattern(ours, wildcards)) return `Did you mean ${JSON.stringify(ours)}?`;
  } catch {
    // That is malformed too.
  }
  return 'A backslash makes the next character part of the key.';
}

/**
 * Reads the path of one place: the inverse of `formatPath`. A wildcard fails with `BAD_PATTERN`.
 *
 * @example
 * parsePath('users[0].email'); // ['users', 0, 'email']
 */
export function parsePath(text: string): PathKey[] {
  if (typeof text !== 'string') throw new VisitError('BAD_PATTERN', `A path must be a string, not ${show(text)}.`);
  return parsePattern(text, false).map((segment) => (segment as { key: PathKey }).key);
}
