import { isLeaf, type ScopeOptions, VisitError } from '@data-visitor/core';
import { type Cursor, cursorFor, ExplosionGuard, explosion, snapshot, threw } from '@data-visitor/core/internal';
import { Children } from './children';
import { Ancestry, CycleFinder, PlaceTable } from './cycles';
import { type Place, pathOf } from './place';

export interface Query {
  readonly data: unknown;
  /** Without a pattern, the leaves are selected. */
  readonly pattern: Cursor | undefined;
  readonly breadthFirst: boolean;
  readonly instances: ScopeOptions['instances'];
  readonly maxNodes: number | undefined;
}

const REMEDY = 'Narrow the pattern, or set a higher maxNodes (Infinity lifts the limit).';

let anywhere: Cursor | undefined;

/** One pass over a query's places. The caller pulls, so it can pause and can go by level, which a Visitor cannot. */
export class Walk {
  private root: Place | undefined;
  /** A stack, or when going by level a queue that starts at `head`. */
  private readonly pending: (Children | undefined)[] = [];
  private head = 0;
  private places = 0;
  private readonly guard = new ExplosionGuard();
  /** The pattern position at which each container was first opened; `reopened` holds any others. */
  private readonly opened = new Map<unknown, Cursor>();
  private readonly reopened = new PlaceTable<true>();
  private readonly ancestry = new Ancestry();
  private readonly cycles: CycleFinder;

  constructor(private readonly query: Query) {
    anywhere ??= cursorFor('**');
    const cursor = query.pattern ?? anywhere;
    this.root = { value: snapshot(query.data), key: undefined, above: undefined, depth: 0, cursor };
    this.cycles = new CycleFinder((place) => place.cursor.continues && !this.isLeaf(place));
  }

  /** The next selected place, or `undefined` at the end. */
  next(): Place | undefined {
    for (let place = this.advance(); place; place = this.advance()) {
      if (this.isLeaf(place)) {
        if (place.cursor.matches) return place;
      } else if (this.admit(place) && place.cursor.matches && this.query.pattern) {
        return place;
      }
    }
    return undefined;
  }

  private advance(): Place | undefined {
    const { pending, root } = this;
    if (root) {
      this.root = undefined;
      return this.count(root);
    }
    const { breadthFirst } = this.query;
    for (;;) {
      const current = breadthFirst ? pending[this.head] : pending.at(-1);
      if (!current) return undefined;
      const child = current.next();
      if (child) return this.count(child);
      if (breadthFirst) pending[this.head++] = undefined;
      else pending.pop();
    }
  }

  /** Schedules a container's children where they are due. It gives `false` for a back-reference. */
  private admit(place: Place): boolean {
    const firstCursor = this.opened.get(place.value);
    const above = firstCursor && this.ancestry.cursorAbove(place);
    // The walk goes on past an ancestor only if the pattern can match more from here than from there.
    if (place.cursor.continues && (!above || place.cursor.reachesBeyond(above))) this.schedule(place, firstCursor);
    return !above;
  }

  private schedule(place: Place, firstCursor: Cursor | undefined): void {
    const isRepeat = firstCursor !== undefined && (firstCursor === place.cursor || this.reopened.get(place) === true);
    if (!firstCursor) this.opened.set(place.value, place.cursor);
    else if (!isRepeat) this.reopened.set(place, true);
    // A shared node is walked at each place, but one on a cycle only once: a dense graph has too many paths.
    if (isRepeat && this.cycles.isOnCycle(place)) return;
    const children = new Children(place);
    this.pending.push(children);
    const { maxNodes, breadthFirst } = this.query;
    if (maxNodes === undefined && this.guard.explodes(place.value, children.size, breadthFirst ? 0 : place.depth)) {
      throw explosion('select', pathOf(place), REMEDY);
    }
  }

  private isLeaf(place: Place): boolean {
    try {
      return isLeaf(place.value, this.query.instances);
    } catch (cause) {
      throw threw('A proxy in the data, or the test of instances,', cause, 'select', pathOf(place));
    }
  }

  private count(place: Place): Place {
    const { maxNodes = Number.POSITIVE_INFINITY } = this.query;
    if (++this.places <= maxNodes) return place;
    const details = { visitor: 'select', path: pathOf(place) };
    throw new VisitError('MAX_NODES', `There are over ${maxNodes} nodes. ${REMEDY}`, details);
  }
}
