import type { PathKey } from '../path/format';
import type { PatternCursor } from '../path/match';
import type { Member } from '../visitor/rules';
import { ARRAY, KEYED, VALUE } from './shapes';
import { Step } from './steps';

/** How far the path has got through one member's patterns. A pattern that is settled is `undefined`. */
interface Standing {
  member: Member;
  steps: Step[];
  /** Until it matches, the member is carried along but not called. */
  only: PatternCursor | undefined;
  except: PatternCursor | undefined;
  /** For each step, the cursor of its `at` pattern. */
  at: (PatternCursor | undefined)[];
}

type Standings = (Standing | undefined)[];

/** For the fast path: the steps for each plain shape, where they need no test and no draft. */
export interface Lanes {
  enter: (Step[] | undefined)[];
  leave: (Step[] | undefined)[];
}

/** Remembers where each row of cursors leads. */
interface Trie {
  next: Map<PatternCursor | undefined, Trie>;
  scope?: Scope;
}

/**
 * Who is called at a place: which members are active, and how far each pattern has got. Places that agree in this
 * share one Scope, so its lists of steps are worked out once and the loop tests no pattern and no flag.
 */
export class Scope {
  /** The steps for each shape. */
  readonly enter: Step[][] = [];
  readonly leave: Step[][] = [];
  readonly lanes: Lanes | undefined;
  /** Nobody can be called here or below. */
  readonly isIdle: boolean;
  /** Nobody can be called below. */
  readonly isBarren: boolean;
  /** No pattern is in play, so every child has this same scope. */
  readonly isFixed: boolean;
  private readonly cursors: PatternCursor[] = [];
  private readonly children: Trie = { next: new Map() };
  private readonly narrowed: Scope[] = [];

  static atRoot(members: Member[]): Scope {
    let order = 0;
    const standings = members.map((member, index) => {
      const steps = member.rules.map((rule) => new Step(rule, member, index, order++));
      return settle({ member, steps, only: member.only, except: member.except, at: steps.map((step) => step.pattern) });
    });
    return new Catalogue().scopeFor(standings);
  }

  constructor(
    private readonly catalogue: Catalogue,
    private readonly standings: Standings,
  ) {
    const steps: Step[] = [];
    let isBarren = true;
    for (const standing of standings) {
      if (!standing) continue;
      const { only, except, at } = standing;
      for (const cursor of [only, except, ...at]) if (cursor) this.cursors.push(cursor);
      if (!only) steps.push(...standing.steps.filter((step, index) => !step.pattern || at[index]?.matches));
      if (goesEverywhere(standing) || at.some((cursor) => cursor?.continues)) isBarren = false;
    }
    for (let shape = 0; shape < 2 * KEYED; shape++) {
      const enter: Step[] = [];
      const leave: Step[] = [];
      for (const step of steps) if (step.fits(shape)) (step.isLeave ? leave : enter).push(step);
      this.enter.push(enter);
      this.leave.push(leave);
    }
    this.isIdle = isBarren && steps.length === 0;
    this.isBarren = isBarren;
    this.isFixed = this.cursors.length === 0;
    this.lanes = this.isFixed && !this.isIdle ? lanesOf(this) : undefined;
  }

  child(key: PathKey): Scope {
    if (this.isFixed) return this;
    let trie = this.children;
    for (const cursor of this.cursors) {
      const moved = cursor.next(key);
      if (!trie.next.has(moved)) trie.next.set(moved, { next: new Map() });
      trie = trie.next.get(moved) as Trie;
    }
    trie.scope ??= this.catalogue.scopeFor(this.standings.map((standing) => standing && move(standing, key)));
    return trie.scope;
  }

  without(member: number): Scope {
    this.narrowed[member] ??= this.catalogue.scopeFor(
      this.standings.map((one, at) => (at === member ? undefined : one)),
    );
    return this.narrowed[member];
  }
}

/** Keeps one Scope for each set of standings, so that scopes compare by identity. */
class Catalogue {
  private readonly scopes = new Map<string, Scope>();
  private readonly numbers = new Map<PatternCursor | undefined, number>();

  scopeFor(standings: Standings): Scope {
    const numberOf = (cursor: PatternCursor | undefined): number | undefined => {
      if (!this.numbers.has(cursor)) this.numbers.set(cursor, this.numbers.size);
      return this.numbers.get(cursor);
    };
    const id = standings.map((one) => one && [one.only, one.except, ...one.at].map(numberOf)).join(';');
    if (!this.scopes.has(id)) this.scopes.set(id, new Scope(this, standings));
    return this.scopes.get(id) as Scope;
  }
}

function lanesOf(scope: Scope): Lanes | undefined {
  const keepPlain = (steps: Step[], keyedShape: number): Step[] | undefined => {
    const shape = keyedShape % KEYED;
    return shape <= ARRAY && steps.every((step) => !step.test && (!step.drafts || shape === VALUE)) ? steps : undefined;
  };
  const lanes = { enter: scope.enter.map(keepPlain), leave: scope.leave.map(keepPlain) };
  return lanes.enter[VALUE + KEYED] && lanes.leave[VALUE + KEYED]?.length === 0 ? lanes : undefined;
}

function move(standing: Standing, key: PathKey): Standing | undefined {
  const only = standing.only?.next(key);
  if (standing.only && !only) return undefined;
  const at = standing.at.map((cursor) => cursor?.next(key));
  return settle({ member: standing.member, steps: standing.steps, only, except: standing.except?.next(key), at });
}

/** Drops the patterns that have had their say, or the whole member if it can never be called again. */
function settle(standing: Standing): Standing | undefined {
  if (standing.except?.matches || !(goesEverywhere(standing) || standing.at.some(Boolean))) return undefined;
  return standing.only?.matches ? { ...standing, only: undefined } : standing;
}

function goesEverywhere({ steps }: Standing): boolean {
  return steps.length === 0 || steps.some((step) => !step.pattern);
}
