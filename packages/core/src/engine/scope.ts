import type { PathKey } from '../path/format';
import type { Cursor } from '../path/match';
import type { Member } from './plan';
import { Shape } from './shapes';
import { type Entry, fits, linked, type Step } from './step';

/** How far the path has got through one member's patterns. A pattern that has had its say is `undefined`. */
interface Progress {
  entries: Entry[];
  /** Until it matches, the member is carried along but not called. */
  only: Cursor | undefined;
  except: Cursor | undefined;
  /** For each entry, the cursor of its `at` pattern. */
  at: (Cursor | undefined)[];
}

/** For each member, its progress, unless it is out. */
type Members = (Progress | undefined)[];

/** What to call at a place of one shape, in one scope. */
export interface Steps {
  scope: Scope;
  shape: Shape;
  hasKeySteps: boolean;
  /** Whether the run goes into the node, if the enter steps do nothing. */
  opens: boolean;
  /** Whether an array that holds only primitives needs nothing after its enter steps. */
  passesOverPrimitives: boolean;
  /** Whether there is no step at all. */
  isEmpty: boolean;
  /** Whether every step, if there is any, has the hint `onlyEmpties`. */
  onlyEmpties: boolean;
  /** The first step of each phase. */
  enter: Step | undefined;
  leave: Step | undefined;
}

/**
 * Who is called at a place: a state of the automaton that all the patterns of a pass make up. Places that agree in this
 * share one Scope, so its steps and its children's scopes are worked out once, when they are first needed.
 */
export class Scope {
  /** Nobody can be called here or below. */
  readonly isIdle: boolean;
  /** Somebody can be called below. */
  readonly goesDeeper: boolean;
  readonly hasPatterns: boolean;
  /** The steps for a primitive, without and with the `key` steps. Most nodes are such, so these need no look-up. */
  readonly forLeaf: Steps;
  readonly forKeyedLeaf: Steps;
  readonly #needsEveryChild: boolean;
  readonly #members: Members;
  readonly #root: Scope;
  readonly #cursors: Cursor[] = [];
  readonly #steps = new Array<Steps | undefined>(2 * (Shape.Unreadable + 1)).fill(undefined);
  /** The scopes of the keys that a pattern spells out. Each is `null` until it is needed. */
  readonly #named = new Map<PathKey, Scope | null>();
  /** A bit for the length of each key that a pattern may single out, or bit 0 for an index. Other keys need no look-up. */
  readonly #singledOut: number = 0;
  /** The same, for the keys that a `key` step may be for. */
  readonly #keyLengths: number = 0;
  #otherKey: Scope | undefined;
  #otherIndex: Scope | undefined;
  /** What `without` and `past` have given. */
  #derived: Map<number | Scope, Scope | undefined> | undefined;
  /** At the root: every scope so far, so that scopes compare by identity. */
  #all: Map<string, Scope> | undefined;

  static atRoot(members: Member[]): Scope {
    let order = 0;
    return new Scope(
      members.map((owner, member) => {
        const entries = owner.rules.map((rule) => ({ rule, owner, member, order: order++ }));
        return settled({
          entries,
          only: owner.only,
          except: owner.except,
          at: owner.rules.map((rule) => rule.pattern),
        });
      }),
    );
  }

  constructor(members: Members, root?: Scope) {
    this.#members = members;
    this.#root = root ?? this;
    const active = members.filter((one) => one !== undefined);
    for (const { entries, only, except, at } of active) {
      for (const { rule } of entries)
        if (rule.slot === 'key') this.#keyLengths |= rule.call.onlyKeys ? bitsOf(rule.call.onlyKeys) : -1;
      for (const cursor of [only, except, ...at]) if (cursor) this.#cursors.push(cursor);
    }
    this.hasPatterns = this.#cursors.length > 0;
    this.goesDeeper = active.some((one) => goesEverywhere(one) || one.at.some((cursor) => cursor?.continues));
    this.isIdle = !this.goesDeeper && !active.some(({ only, at }) => !only && at.some((cursor) => cursor?.matches));
    this.#needsEveryChild = active.some(
      (one) => !one.only && !one.except && (goesEverywhere(one) || one.at.some((cursor) => cursor?.takesAnyKey)),
    );
    for (const { names, globs } of this.#cursors) {
      for (const name of names) this.#named.set(name, null);
      this.#singledOut |= globs.length > 0 ? -1 : bitsOf([...names]);
    }
    this.forLeaf = this.stepsFor(Shape.Value, false);
    this.forKeyedLeaf = this.stepsFor(Shape.Value, true);
  }

  stepsFor(shape: Shape, hasKeySteps: boolean): Steps {
    const steps = this.#steps[hasKeySteps ? 2 * shape + 1 : 2 * shape];
    return steps === undefined ? this.#listSteps(shape, hasKeySteps) : steps;
  }

  /** Whether a `key` step may be for this key. */
  hasKeySteps(key: PathKey): boolean {
    return this.#keyLengths !== 0 && typeof key === 'string' && (this.#keyLengths & (1 << key.length)) !== 0;
  }

  child(key: PathKey): Scope {
    const isString = typeof key === 'string';
    const usual = isString ? this.#otherKey : this.#otherIndex;
    const isUsual = (this.#singledOut & (isString ? 1 << key.length : 1)) === 0;
    return isUsual && usual !== undefined ? usual : this.#lookUp(key);
  }

  /** Whether the children under all these keys are visited. */
  needsAll(keys: string[]): boolean {
    if (this.#needsEveryChild === true) return true;
    for (const key of keys) if (this.child(key).isIdle) return false;
    return true;
  }

  without(member: number): Scope {
    return this.#derive(member, () => this.#members.map((one, index) => (index === member ? undefined : one))) as Scope;
  }

  /**
   * The scope in which to go on past a reference to an ancestor, if a pattern can match something below it that it could
   * not from the ancestor's own place. It takes in the ancestor's scope, so that what went there does not come back.
   */
  past(ancestor: Scope): Scope | undefined {
    const theirs = ancestor.#members;
    return this.#derive(ancestor, () =>
      this.#members.some((one, index) => one && reachesBeyond(one, theirs[index]))
        ? this.#members.map((one, index) => joined(one, theirs[index]))
        : undefined,
    );
  }

  #listSteps(shape: Shape, hasKeySteps: boolean): Steps {
    const enter: Entry[] = [];
    const leave: Entry[] = [];
    for (const one of this.#members) {
      if (!one || one.only) continue;
      one.entries.forEach((entry, index) => {
        const { rule } = entry;
        if ((!rule.pattern || one.at[index]?.matches) && fits(rule, shape, hasKeySteps))
          (rule.phase === 'enter' ? enter : leave).push(entry);
      });
    }
    const steps = {
      scope: this,
      shape,
      hasKeySteps,
      opens: shape !== Shape.Value && this.goesDeeper,
      passesOverPrimitives: shape === Shape.Array && leave.length === 0 && this.#ignoresItems(),
      isEmpty: enter.length + leave.length === 0,
      onlyEmpties: [...enter, ...leave].every(({ rule }) => rule.call.onlyEmpties === true),
      enter: linked(enter),
      leave: linked(leave),
    };
    this.#steps[hasKeySteps ? 2 * shape + 1 : 2 * shape] = steps;
    return steps;
  }

  /** Whether no step is for an item that is a primitive, whatever its index. */
  #ignoresItems(): boolean {
    return (this.#singledOut & 1) === 0 && (this.hasPatterns ? this.child(0) : this).forLeaf.isEmpty;
  }

  #lookUp(key: PathKey): Scope {
    const known = this.#named.get(key);
    if (known) return known;
    if (known === null) return this.#named.set(key, this.#moved(key)).get(key) as Scope;
    if (this.#singledOut === -1) for (const cursor of this.#cursors) if (cursor.fitsGlob(key)) return this.#moved(key);
    if (typeof key === 'number') this.#otherIndex ??= this.#moved(key);
    else this.#otherKey ??= this.#moved(key);
    return (typeof key === 'number' ? this.#otherIndex : this.#otherKey) as Scope;
  }

  #moved(key: PathKey): Scope {
    return this.#scopeOf(this.#members.map((one) => one && moved(one, key)));
  }

  #derive(cause: number | Scope, make: () => Members | undefined): Scope | undefined {
    this.#derived ??= new Map();
    if (!this.#derived.has(cause)) {
      const members = make();
      this.#derived.set(cause, members && this.#scopeOf(members));
    }
    return this.#derived.get(cause);
  }

  #scopeOf(members: Members): Scope {
    const root = this.#root;
    const name = nameOf(members);
    root.#all ??= new Map([[nameOf(root.#members), root]]);
    if (!root.#all.has(name)) root.#all.set(name, new Scope(members, root));
    return root.#all.get(name) as Scope;
  }
}

function bitsOf(keys: readonly PathKey[]): number {
  return keys.reduce<number>((bits, key) => bits | (typeof key === 'string' ? 1 << key.length : 1), 0);
}

function nameOf(members: Members): string {
  return members.map((one) => one && [one.only, one.except, ...one.at].map((cursor) => cursor?.id)).join(';');
}

function moved({ entries, only, except, at }: Progress, key: PathKey): Progress | undefined {
  if (only && !only.next(key)) return undefined;
  return settled({
    entries,
    only: only?.next(key),
    except: except?.next(key),
    at: at.map((cursor) => cursor?.next(key)),
  });
}

/** Drops an `only` that has matched, or the whole member if it can never be called again. */
function settled(one: Progress): Progress | undefined {
  if (one.except?.matches || !(goesEverywhere(one) || one.at.some(Boolean))) return undefined;
  return one.only?.matches ? { ...one, only: undefined } : one;
}

function goesEverywhere({ entries }: Progress): boolean {
  return entries.length === 0 || entries.some(({ rule }) => !rule.pattern);
}

function reachesBeyond({ only, at }: Progress, theirs: Progress | undefined): boolean {
  if (theirs?.only && (!only || only.reachesBeyond(theirs.only))) return true;
  return at.some((cursor, index) => cursor?.reachesBeyond(theirs?.at[index]));
}

function joined(mine: Progress | undefined, theirs: Progress | undefined): Progress | undefined {
  if (!mine || !theirs) return mine ?? theirs;
  const at = mine.at.map((cursor, index) => cursor?.union(theirs.at[index]) ?? theirs.at[index]);
  return { ...mine, only: theirs.only && mine.only?.union(theirs.only), at };
}
