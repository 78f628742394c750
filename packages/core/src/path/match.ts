import { show, VisitError } from '../errors';
import type { PathKey } from './format';
import { type GlobPart, parsePattern, type Segment } from './parse';

/** A path pattern, or a list of which any may match. */
export type Patterns = string | readonly string[];

/**
 * How far a path has got through a pattern. Paths that have got equally far share one cursor.
 *
 * @example
 * const users: PatternCursor | undefined = compilePattern('users[*]').next('users');
 */
export interface PatternCursor {
  /** Whether the path so far matches. */
  readonly matches: boolean;
  /** Whether a longer path could match. */
  readonly continues: boolean;
  /** The cursor one step down, or `undefined` if nothing at or below that step can match. */
  next(key: PathKey): PatternCursor | undefined;
}

const OTHER_KEY = /* @__PURE__ */ Symbol();
const OTHER_INDEX = /* @__PURE__ */ Symbol();

/**
 * Compiles path patterns to a cursor at the root. A malformed one fails with `BAD_PATTERN`.
 *
 * @example
 * compilePattern('users[*]').next('users')?.next(0)?.matches; // true
 */
export function compilePattern(patterns: Patterns): PatternCursor {
  // All the patterns in a row, each closed by `undefined`. A cursor is a set of positions in it, so nothing backtracks.
  const segments: (Segment | undefined)[] = [];
  const starts: number[] = [];
  for (const pattern of [patterns].flat()) {
    if (typeof pattern !== 'string') {
      throw new VisitError(
        'BAD_PATTERN',
        `A path pattern must be a string such as "users[*].id", not ${show(pattern)}.`,
      );
    }
    starts.push(segments.length);
    for (const segment of parsePattern(pattern)) segments.push(segment);
    segments.push(undefined);
  }

  const cursors = new Map<string, PatternCursor>();
  function cursorAt(reached: number[]): PatternCursor {
    const closure = new Set(reached);
    for (const position of closure) if (segments[position]?.type === 'anyDepth') closure.add(position + 1);
    const positions = [...closure].sort((a, b) => a - b);
    const id = positions.join();
    if (!cursors.has(id)) cursors.set(id, createCursor(positions));
    return cursors.get(id) as PatternCursor;
  }

  function createCursor(positions: number[]): PatternCursor {
    const ahead = positions.flatMap((position) => segments[position] ?? []);
    const named = new Set(ahead.flatMap((segment) => (segment.type === 'exact' ? [segment.key] : [])));
    const globs = ahead.filter((segment) => segment.type === 'glob');
    const known = new Map<unknown, PatternCursor | null>();
    const step = (key: PathKey): PatternCursor | undefined => {
      const reached = positions
        .filter((position) => accepts(segments[position], key))
        .map((position) => (segments[position]?.type === 'anyDepth' ? position : position + 1));
      return reached.length > 0 ? cursorAt(reached) : undefined;
    };
    return {
      matches: ahead.length < positions.length,
      continues: ahead.length > 0,
      next(key) {
        // The keys that no segment singles out all lead to one cursor, so the cache is as small as the pattern.
        const isNamed = named.has(key);
        if (!isNamed && globs.some((glob) => accepts(glob, key))) return step(key);
        const slot = isNamed ? key : typeof key === 'number' ? OTHER_INDEX : OTHER_KEY;
        let cursor = known.get(slot);
        if (cursor === undefined) {
          cursor = step(key) ?? null;
          known.set(slot, cursor);
        }
        return cursor ?? undefined;
      },
    };
  }

  return cursorAt(starts);
}

function accepts(segment: Segment | undefined, key: PathKey): boolean {
  if (segment === undefined) return false;
  if (segment.type === 'exact') return segment.key === key;
  if (segment.type === 'glob') return typeof key === 'string' && advance(segment.parts, key, [0]).includes(key.length);
  return segment.type !== 'anyIndex' || typeof key === 'number';
}

/** The offsets in `key` at which `parts` can end when they start at any of `from`, in rising order. */
function advance(parts: GlobPart[], key: string, from: number[]): number[] {
  let offsets = from;
  for (const part of parts) {
    const first = offsets[0];
    if (first === undefined) break;
    const reached: number[] = [];
    if (part === null) {
      for (let offset = first; offset <= key.length; offset++) reached.push(offset);
    } else if (typeof part === 'string') {
      for (const offset of offsets) if (key[offset] === part) reached.push(offset + 1);
    } else {
      for (const offset of new Set(part.flatMap((option) => advance(option, key, offsets)))) reached.push(offset);
      reached.sort((a, b) => a - b);
    }
    offsets = reached;
  }
  return offsets;
}
