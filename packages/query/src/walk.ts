import { isLeaf, type PatternCursor, type ScopeOptions, VisitError } from '@data-visitor/core';
import { current, isDraft } from 'immer';
import { Children } from './children';
import { Ancestry, CycleFinder, PlaceTable } from './cycles';
import { type Place, pathOf } from './place';

export interface Query {
  readonly data: unknown;
  /** Without a pattern, the leaves are selected. */
  readonly pattern: PatternCursor | undefined;
  readonly breadthFirst: boolean;
  readonly instances: ScopeOptions['instances'];
  readonly maxNodes: number | undefined;
}

const ANYWHERE: PatternCursor = { matches: false, continues: true, next: () => ANYWHERE };

// Sharing counts as an explosion when the places outnumber the data's own entries by this much.
const FREE_PLACES = 1_000_000;
const PLACES_PER_ENTRY = 1000;

/** One pass over a query's places. The caller pulls, so it can pause and can go by level, which a Visitor cannot. */
export class Walk {
  private root: Place | undefined;
  /** A stack, or when going by level a queue that starts at `head`. */
  private readonly pending: ({ children: Children; isRepeat: boolean } | undefined)[] = [];
  private head = 0;
  private places = 0;
  private entries = 0;
  /** The pattern position at which each container was first opened; `reopened` holds any others. */
  private readonly opened = new Map<unknown, PatternCursor>();
  private readonly reopened = new PlaceTable<true>();
  private readonly ancestry = new Ancestry();
  private readonly cycles: CycleFinder;

  constructor(private readonly query: Query) {
    // The plain value of a draft outlives the reducer, and a cycle in it can be seen.
    const value = isDraft(query.data) ? current(query.data) : query.data;
    this.root = { value, key: undefined, above: undefined, depth: 0, cursor: query.pattern ?? ANYWHERE };
    this.cycles = new CycleFinder((place) => place.cursor.continues && !isLeaf(place.value, query.instances));
  }

  /** The next selected place, or `undefined` at the end. */
  next(): Place | undefined {
    for (let place = this.advance(); place; place = this.advance()) {
      if (isLeaf(place.value, this.query.instances)) {
        if (place.cursor.matches || !this.query.pattern) return place;
      } else if (this.admit(place) && place.cursor.matches) {
        return place;
      }
    }
    return undefined;
  }

  private advance(): Place | undefined {
    const { pending, root } = this;
    if (root) {
      this.root = undefined;
      return this.count(root, false);
    }
    const { breadthFirst } = this.query;
    for (;;) {
      const current = breadthFirst ? pending[this.head] : pending.at(-1);
      if (!current) return undefined;
      const child = current.children.next();
      if (child) return this.count(child, current.isRepeat);
      if (breadthFirst) pending[this.head++] = undefined;
      else pending.pop();
    }
  }

  /** Schedules a container's children where they are due. It gives `false` for a back-reference. */
  private admit(place: Place): boolean {
    const firstCursor = this.opened.get(place.value);
    if (firstCursor && this.ancestry.isBackReference(place)) return false;
    if (!place.cursor.continues) return true;

    const isRepeat = firstCursor !== undefined && (firstCursor === place.cursor || this.reopened.get(place) === true);
    if (!firstCursor) this.opened.set(place.value, place.cursor);
    else if (!isRepeat) this.reopened.set(place, true);
    // A shared node is walked at each place, but one on a cycle only once: a dense graph has too many paths.
    if (!isRepeat || !this.cycles.isOnCycle(place)) this.pending.push({ children: new Children(place), isRepeat });
    return true;
  }

  private count(place: Place, isRepeat: boolean): Place {
    const { maxNodes } = this.query;
    if (!isRepeat) this.entries++;
    if (++this.places <= (maxNodes ?? FREE_PLACES + PLACES_PER_ENTRY * this.entries)) return place;
    const cause = maxNodes === undefined ? 'The data explodes through sharing' : `There are over ${maxNodes} nodes`;
    const message = `${cause}. Narrow the pattern, or set a higher maxNodes (Infinity lifts the limit).`;
    throw new VisitError('MAX_NODES', message, { visitor: 'select', path: pathOf(place) });
  }
}
