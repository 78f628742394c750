import { snapshot } from '../drafts/settle';
import { VisitError } from '../errors';
import { Graph } from '../graph/graph';
import { Limits } from '../graph/limits';
import type { Visit } from '../graph/visit';
import { REMOVED } from '../node/copy';
import { isEntered } from '../node/instances';
import { isDraft, isObject } from '../node/kinds';
import { PatchLog } from '../patches/log';
import type { PathKey } from '../path/format';
import type { RunOptions } from '../run-options';
import { Calls, type Wait } from './calls';
import { Position } from './context';
import { Editor } from './editor';
import { Frame } from './frame';
import type { Edit, Place } from './place';
import type { Member } from './plan';
import { Scope, type Steps } from './scope';
import { ARRAY, failToRead, OBJECT, SEEN, shapeOf, UNREADABLE, VALUE } from './shapes';

/**
 * A draft inside the input reads like the hash or array that it stands for, except that a cycle in it has no end. To ask
 * every container costs a tenth of a run, so only deep ones are asked, until one is a draft.
 */
const DEEPEST_UNCHECKED = 32;

/** What a visitor has prepared for its runs. */
export interface Plan {
  name: string;
  members: Member[];
  scope: Scope;
  opensDrafts: boolean;
}

export function planOf(name: string, members: Member[]): Plan {
  const opensDrafts = members.some(({ rules }) => rules.some(({ drafts }) => drafts));
  return { name, members, scope: Scope.atRoot(members), opensDrafts };
}

export interface Mode {
  /** False in a `walk`. */
  builds: boolean;
  awaits: boolean;
}

/**
 * One pass over the data: the loop. At each place it arrives, descends, ascends, leaves and commits. The stack is a
 * chain of frames, so the loop can be left at any callback that gives a promise, and taken up again.
 */
export class Run {
  readonly at: Position;
  readonly calls: Calls;
  readonly patches: PatchLog | undefined;
  readonly #plan: Plan;
  readonly #editor: Editor;
  readonly #graph = new Graph<Scope>();
  readonly #limits: Limits;
  readonly #visitsOnce: boolean;
  readonly #costOfNode: number;
  /** Below this depth, each object gets a closer look. */
  #deepestUnchecked: number;

  constructor(plan: Plan, root: unknown, states: unknown[], options: RunOptions, { builds, awaits }: Mode) {
    this.at = new Position(new Frame(undefined, plan.scope, [root]), root, states, awaits);
    this.patches =
      builds && options.patches ? new PatchLog(plan.name, this.at, options.maxNodes === undefined) : undefined;
    this.#plan = plan;
    this.#editor = new Editor(builds, this.#graph, this.patches);
    this.calls = new Calls(this.at, this.#editor, options.signal);
    this.#limits = new Limits(options);
    this.#visitsOnce = options.shared === 'once';
    this.#deepestUnchecked = this.#visitsOnce ? -1 : DEEPEST_UNCHECKED;
    // Patches, drafts and copies of instances take several times the memory and time of a plain copy.
    this.#costOfNode = 1 + (this.patches ? 5 : 0) + (plan.opensDrafts ? 2 : 0);
  }

  /** What the root has become, once the run is over. */
  get result(): unknown {
    const [root] = this.at.frame.values;
    return root === REMOVED ? undefined : root;
  }

  /**
   * Goes on until the end, or until a callback gives a promise. On this path a flag is compared with `true`, which V8 does
   * in one step, where it takes several to see whether a field is truthy.
   */
  advance(): Wait | undefined {
    const { at, calls } = this;
    containers: while (calls.wait === undefined) {
      const { frame } = at;
      const { place, keys, values, size, outer, readsLate } = frame;
      const hasPatterns = frame.scope.hasPatterns === true && outer !== undefined;
      let { scope } = frame;
      // Most leaves of a container have the same steps, so those of the last are kept at hand.
      let forLeaf: Steps | undefined;
      for (let index = frame.index + 1; index < size; index++) {
        const key = keys === undefined ? index : (keys[index] as PathKey);
        if (hasPatterns) scope = frame.scope.child(key);
        if (scope.isIdle === true) continue;
        const hasStringKey = typeof key === 'string';
        const value = readsLate === true ? frame.read(index) : values[index];
        let steps: Steps;
        frame.index = index;
        if (typeof value === 'object' && value !== null) {
          steps = this.#arrive(frame, value, scope, hasStringKey);
        } else {
          if (forLeaf?.scope !== scope || forLeaf.hasStringKey !== hasStringKey)
            forLeaf = scope.stepsFor(VALUE, hasStringKey);
          steps = forLeaf;
          if (steps.hasEnter === false && steps.endsOnEnter === true) continue;
          place.value = value;
          place.steps = steps;
        }
        if (steps.hasEnter === true && !calls.run(frame, steps.enter, 0)) break containers;
        const isAsItWas = place.isTouched === false && place.steps === steps;
        if (isAsItWas && steps.endsOnEnter === true) continue;
        if (isAsItWas && steps.opensOnEnter === true) this.#open(frame, scope);
        else this.#descend(frame);
        continue containers;
      }
      if (outer === undefined) break;
      this.#ascend(frame, outer);
    }
    return calls.wait;
  }

  /** Goes on with the value of the promise. */
  resume(wait: Wait, value: unknown): Wait | undefined {
    if (this.calls.resume(wait, value)) {
      if (wait.step.rule.phase === 'leave') this.#commit(this.at.frame);
      else this.#descend(this.at.frame);
    }
    return this.advance();
  }

  /** Puts an object in the place, and gives its steps. */
  #arrive(frame: Frame, value: object, scope: Scope, hasStringKey: boolean): Steps {
    const { place } = frame;
    const shape = shapeOf(value);
    place.value = value;
    place.steps = scope.stepsFor(shape, hasStringKey);
    if (frame.isAncestor === false) this.#editor.noteAncestor(frame);
    const isOrdinary = shape <= ARRAY && frame.depth <= this.#deepestUnchecked && this.#graph.isNew(value);
    if (!isOrdinary) this.#recognise(frame, value);
    return place.steps;
  }

  /** Tells an object that stands for another (a draft, or a copy that a draft made), and one that is met again. */
  #recognise(frame: Frame, value: object): void {
    if (isDraft(value)) {
      frame.place.value = snapshot(value);
      this.#deepestUnchecked = -1;
    }
    const source = this.#graph.sourceOf(value);
    if (source !== undefined || this.#visitsOnce) frame.edit().origin = source ?? value;
    this.#editor.findRepeat(frame);
  }

  #descend(frame: Frame): void {
    const { place } = frame;
    const { edit, shape } = place;
    if (place.isRemoved) this.#commit(frame);
    else if (shape === VALUE) this.#leave(frame);
    else if (shape === UNREADABLE) failToRead(place.value);
    else if (edit?.repeat) this.#meetAgain(frame, edit, edit.repeat);
    else {
      const scope = shape === OBJECT || edit?.descents ? this.#scopeInside(place) : place.scope;
      if (scope.goesDeeper) this.#open(frame, scope);
      else this.#leave(frame);
    }
  }

  /** Gives a repeat what its first visit made of it. A back-reference has to wait for the relinking. */
  #meetAgain(frame: Frame, edit: Edit, first: Visit<Scope>): void {
    const { place } = frame;
    const wider = first.isAncestor ? place.scope.past(first.scope) : undefined;
    if (wider) {
      this.#goPast(frame, edit, first, wider);
      return;
    }
    if (!first.isAncestor && !Object.is(first.result, place.value)) {
      this.patches?.substitute(place.value, first.result);
      place.value = first.result;
    }
    this.#leave(frame);
  }

  /** Visits an ancestor anew at a reference to it, since a pattern can match more from here. */
  #goPast(frame: Frame, edit: Edit, ancestor: Visit<Scope>, scope: Scope): void {
    const { place } = frame;
    const matchedAncestor = ancestor.scope.stepsFor(SEEN, false).enter;
    const called = place.steps.enter.filter((step) => step.isKey || !matchedAncestor.includes(step));
    place.scope = scope;
    edit.repeat = this.#graph.findFinished(place.value as object, scope);
    edit.called = undefined;
    if (!edit.repeat) place.shape = shapeOf(place.value);
    const steps = edit.repeat ? [] : place.steps.enter.filter((step) => !called.includes(step));
    if (this.calls.run(frame, steps, 0)) this.#descend(frame);
  }

  /** The scope of the members that go into the node. */
  #scopeInside({ edit, shape, value, scope }: Place): Scope {
    return this.#plan.members.reduce((inside, { instances }, member) => {
      const { skips, enters, madeFromLeaf } = edit?.descents?.[member] ?? {};
      const goesIn =
        !skips && (enters || (!madeFromLeaf && (shape !== OBJECT || isEntered(value as object, instances))));
      return goesIn ? inside : inside.without(member);
    }, scope);
  }

  #open(outer: Frame, scope: Scope): void {
    const { value, steps, edit } = outer.place;
    outer.inner ??= new Frame(outer, scope, outer.values);
    const frame = outer.inner;
    frame.open(value as object, steps.shape, scope, edit !== undefined);
    const cost = steps.shape === OBJECT ? this.#costOfNode + 9 : this.#costOfNode;
    if (
      this.#limits.areExceededBy(
        edit !== undefined && isObject(edit.origin) ? edit.origin : value,
        frame.size,
        outer.depth,
        cost,
      )
    ) {
      throw this.#limits.error(this.#plan.name, outer.path());
    }
    // Coordinates and tags come by the million, and to look through them is faster than to go in.
    if (steps.shape === ARRAY && scope.ignoresItems === true && !holdsObject(value as unknown[])) {
      this.#leave(outer);
      return;
    }
    this.patches?.open(value as object);
    if (edit !== undefined) this.#swapStates(edit);
    this.at.frame = frame;
  }

  #ascend(frame: Frame, outer: Frame): void {
    const { place } = outer;
    const visit = frame.isAncestor === true ? this.#graph.close() : undefined;
    if (visit !== undefined || frame.isChanged === true) this.#finish(frame, outer, visit);
    this.at.frame = outer;
    if (place.edit !== undefined) this.#swapStates(place.edit);
    this.patches?.close(frame.node as object, place.value, frame.isChanged ? frame.renames : undefined);
    if (place.isTouched === true || place.steps.hasLeave === true) this.#leave(outer);
  }

  /** Puts a container that has changed, or is on a cycle, in its place. */
  #finish(frame: Frame, outer: Frame, visit: Visit<Scope> | undefined): void {
    const children = frame.readAll();
    if (visit) {
      this.#graph.noteChildren(visit, children);
      outer.edit().visit = visit;
    }
    this.at.frame = outer;
    outer.place.isTouched = true;
    if (frame.isChanged) outer.place.value = this.#build(frame, outer);
  }

  #build(frame: Frame, outer: Frame): object {
    try {
      return frame.build();
    } catch (cause) {
      if (cause instanceof VisitError || outer.place.shape !== OBJECT) throw cause;
      const message = `${(cause as Error).message}. Replace it whole, or leave its class out of instances.`;
      throw new VisitError('BAD_REPLACE', message, { visitor: this.#plan.name, path: outer.path(), cause });
    }
  }

  /** Puts the states that were passed down in force, or on the way up takes them back. */
  #swapStates({ descents }: Edit): void {
    const { states } = this.at;
    descents?.forEach(({ passedDown }, member) => {
      if (passedDown) [states[member], passedDown.state] = [passedDown.state, states[member]];
    });
  }

  #leave(frame: Frame): void {
    const { place } = frame;
    if (place.edit !== undefined) place.edit.called = undefined;
    const { leave, hasLeave } = place.steps;
    if (hasLeave === false || this.calls.run(frame, leave, 0)) this.#commit(frame);
  }

  #commit(frame: Frame): void {
    const { place } = frame;
    if (place.isTouched === false) return;
    const { edit } = place;
    if (edit) this.#record(frame, edit);
    if (edit?.items) frame.split(edit.items);
    else if (place.isRemoved) frame.write(REMOVED);
    else {
      if (!Object.is(place.value, frame.values[frame.index])) frame.write(place.value);
      if (edit?.renamed && edit.renamed.key !== frame.key) frame.rename(edit.renamed.key, edit.renamed.by);
    }
    place.isTouched = place.isRemoved = false;
    place.edit = undefined;
  }

  /** Tells the graph what became of a node that may be met again. If that ends a cycle, the place gets the relinked node. */
  #record({ place, values, index }: Frame, edit: Edit): void {
    const { visit, items, origin, repeat } = edit;
    if (repeat?.isRemoved && !place.isRemoved && !edit.isReplaced) {
      this.patches?.remove(place.value);
      place.isRemoved = true;
    }
    // What one parent did to a shared child is not done to it under the others.
    const isShared = this.#visitsOnce && !repeat && isObject(origin) && !this.#graph.sourceOf(values[index]);
    if (visit && items) edit.items = this.#graph.finish(visit, place.value, false, items) as unknown[];
    else if (visit) place.value = this.#graph.finish(visit, place.value, place.isRemoved);
    else if (isShared) this.#graph.remember(origin, place.scope, place.value, place.isRemoved);
  }
}

function holdsObject(items: unknown[]): boolean {
  for (let index = 0; index < items.length; index++) if (typeof items[index] === 'object') return true;
  return false;
}
