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

const OTHER_KEY = /* @__PURE__ */ Symbol() as unknown as PathKey;
const OTHER_INDEX = -1;

/** All the patterns in a row, each closed by `undefined`, and the cursors into them so far. */
interface Automaton {
  segments: (Segment | undefined)[];
  cursors: Map<string, Cursor>;
}

/** A set of positions in the patterns, so nothing backtracks. */
export class Cursor implements PatternCursor {
  readonly matches: boolean;
  readonly continues: boolean;
  /** The keys that a segment spells out. All others that no glob takes lead to one cursor, as do all other indices. */
  readonly names: Set<PathKey>;
  readonly globs: Segment[];
  /** Whether every key leads on. */
  readonly takesAnyKey: boolean;
  readonly #automaton: Automaton;
  readonly #positions: number[];
  readonly #known = new Map<PathKey, Cursor | undefined>();

  constructor(
    automaton: Automaton,
    positions: number[],
    /** Tells it from the other cursors of its patterns. */
    readonly id: number,
  ) {
    const ahead = positions.flatMap((position) => automaton.segments[position] ?? []);
    this.#automaton = automaton;
    this.#positions = positions;
    this.matches = ahead.length < positions.length;
    this.continues = ahead.length > 0;
    this.names = new Set(ahead.flatMap((segment) => (segment.type === 'exact' ? [segment.key] : [])));
    this.takesAnyKey = ahead.some(({ type }) => type === 'any' || type === 'anyDepth');
    this.globs = ahead.filter((segment) => segment.type === 'glob');
  }

  // A field, so that it still works when it is taken off the cursor.
  readonly next = (key: PathKey): Cursor | undefined => {
    const isNamed = this.names.has(key);
    if (!isNamed && this.fitsGlob(key)) return this.#step(key);
    const slot = isNamed ? key : typeof key === 'number' ? OTHER_INDEX : OTHER_KEY;
    const known = this.#known.get(slot);
    if (known || this.#known.has(slot)) return known;
    this.#known.set(slot, this.#step(key));
    return this.#known.get(slot);
  };

  fitsGlob(key: PathKey): boolean {
    return this.globs.length > 0 && this.globs.some((glob) => accepts(glob, key));
  }

  /** The cursor that matches what either does. `other` is one of the same patterns. */
  union(other: Cursor | undefined): Cursor {
    return other ? cursorAt(this.#automaton, [...this.#positions, ...other.#positions]) : this;
  }

  /** Whether some longer path matches from here, and not from `other`. A glob that `other` lacks counts as such a path. */
  reachesBeyond(other: Cursor | undefined): boolean {
    const pairs = new Map<string, [Cursor, Cursor | undefined]>([['', [this, other]]]);
    for (const [mine, theirs] of pairs.values()) {
      if (mine.globs.some((glob) => !theirs?.globs.includes(glob))) return true;
      for (const key of [...mine.names, OTHER_KEY, OTHER_INDEX]) {
        const [myNext, theirNext] = [mine.next(key), theirs?.next(key)];
        if (myNext?.matches && !theirNext?.matches) return true;
        if (myNext) pairs.set(`${myNext.id} ${theirNext?.id}`, [myNext, theirNext]);
      }
    }
    return false;
  }

  #step(key: PathKey): Cursor | undefined {
    const { segments } = this.#automaton;
    const reached = this.#positions
      .filter((position) => accepts(segments[position], key))
      .map((position) => (segments[position]?.type === 'anyDepth' ? position : position + 1));
    return reached.length > 0 ? cursorAt(this.#automaton, reached) : undefined;
  }
}

function cursorAt(automaton: Automaton, reached: number[]): Cursor {
  const { segments, cursors } = automaton;
  const closure = new Set(reached);
  for (const position of closure) if (segments[position]?.type === 'anyDepth') closure.add(position + 1);
  const positions = [...closure].sort((a, b) => a - b);
  const name = positions.join();
  if (!cursors.has(name)) cursors.set(name, new Cursor(automaton, positions, cursors.size));
  return cursors.get(name) as Cursor;
}

/** {@link compilePattern}, with all that a cursor can do. */
export function cursorFor(patterns: Patterns): Cursor {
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
  return cursorAt({ segments, cursors: new Map() }, starts);
}

/**
 * Compiles path patterns to a cursor at the root. A malformed one fails with `BAD_PATTERN`.
 *
 * @example
 * compilePattern('users[*]').next('users')?.next(0)?.matches; // true
 */
export function compilePattern(patterns: Patterns): PatternCursor {
  return cursorFor(patterns);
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
