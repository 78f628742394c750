import { Limits } from '../graph/limits';
import { REMOVED } from '../node/copy';
import { isObject } from '../node/kinds';
import { PatchLog } from '../patches/log';
import type { PathKey } from '../path/format';
import type { RunOptions } from '../run-options';
import { Calls, type Wait } from './calls';
import { Position } from './context';
import { Editor } from './editor';
import { Frame } from './frame';
import type { Member } from './plan';
import { Repeats } from './repeats';
import { Scope, type Steps } from './scope';
import { ARRAY, failToRead, OBJECT, shapeOf, UNREADABLE, VALUE } from './shapes';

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
  readonly #repeats: Repeats;
  readonly #limits: Limits;
  readonly #costOfNode: number;

  constructor(plan: Plan, root: unknown, states: unknown[], options: RunOptions, { builds, awaits }: Mode) {
    const { patches, maxNodes, shared, signal } = options;
    this.at = new Position(new Frame(undefined, plan.scope, [root]), root, states, awaits);
    this.patches = builds && patches ? new PatchLog(plan.name, this.at, maxNodes === undefined) : undefined;
    this.#plan = plan;
    this.#repeats = new Repeats(shared === 'once', this.patches);
    this.calls = new Calls(this.at, new Editor(builds, this.#repeats, this.patches), signal);
    this.#limits = new Limits(options);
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
      let last: Steps | undefined;
      for (let index = frame.index + 1; index < size; index++) {
        const key = keys === undefined ? index : (keys[index] as PathKey);
        if (hasPatterns) scope = frame.scope.child(key);
        if (scope.isIdle === true) continue;
        frame.index = index;
        const hasStringKey = typeof key === 'string';
        const value = readsLate === true ? frame.read(index) : values[index];
        const shape = shapeOf(value);
        // Neighbours mostly have the same steps.
        if (last?.shape !== shape || last.scope !== scope || last.hasStringKey !== hasStringKey) {
          last = scope.stepsFor(shape, hasStringKey);
        }
        if (last.hasEnter === false && last.endsOnEnter === true) continue;
        place.value = value;
        place.steps = last;
        if (shape !== VALUE) this.#repeats.recognise(frame, value as object, shape);

        const { steps } = place;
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

  /** Goes on after the enter steps, whatever they did. */
  #descend(frame: Frame): void {
    const { place } = frame;
    const { edit, shape } = place;
    if (place.isRemoved) this.#commit(frame);
    else if (shape === VALUE) this.#leave(frame);
    else if (shape === UNREADABLE) failToRead(place.value);
    else if (edit?.repeat) {
      const steps = this.#repeats.goPast(frame, edit, edit.repeat);
      if (steps === undefined) {
        this.#repeats.reuse(frame, edit.repeat);
        this.#leave(frame);
      } else if (this.calls.run(frame, steps, 0)) this.#descend(frame);
    } else {
      const scope = place.scopeInside(this.#plan.members);
      if (scope.goesDeeper) this.#open(frame, scope);
      else this.#leave(frame);
    }
  }

  #open(outer: Frame, scope: Scope): void {
    const { value, steps, edit } = outer.place;
    outer.inner ??= new Frame(outer, scope, outer.values);
    const frame = outer.inner;
    frame.open(value as object, steps.shape, scope, edit !== undefined);
    const origin = edit !== undefined && isObject(edit.origin) ? edit.origin : value;
    const cost = steps.shape === OBJECT ? this.#costOfNode + 9 : this.#costOfNode;
    if (this.#limits.areExceededBy(origin, frame.size, outer.depth, cost))
      throw this.#limits.error(this.#plan.name, outer.path());
    // Coordinates and tags come by the million, and to look through them is faster than to go in.
    if (steps.shape === ARRAY && scope.ignoresItems === true && !holdsObject(value as unknown[])) {
      this.#leave(outer);
      return;
    }
    this.patches?.open(value as object);
    edit?.swapStates(this.at.states);
    this.at.frame = frame;
  }

  #ascend(frame: Frame, outer: Frame): void {
    const { place } = outer;
    if (frame.isAncestor === true) this.#repeats.close(frame, outer);
    if (frame.isChanged === true) frame.readAll();
    this.at.frame = outer;
    if (frame.isChanged === true) {
      place.value = frame.build(this.#plan.name);
      place.isTouched = true;
    }
    place.edit?.swapStates(this.at.states);
    this.patches?.close(frame.node as object, place.value, frame.isChanged ? frame.renames : undefined);
    if (place.isTouched === true || place.steps.hasLeave === true) this.#leave(outer);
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
    if (edit) this.#repeats.record(frame, edit);
    if (edit?.items) frame.split(edit.items);
    else if (place.isRemoved) frame.write(REMOVED);
    else {
      if (!Object.is(place.value, frame.values[frame.index])) frame.write(place.value);
      if (edit?.renamed && edit.renamed.key !== frame.key) frame.rename(edit.renamed.key, edit.renamed.by);
    }
    place.isTouched = place.isRemoved = false;
    place.edit = undefined;
  }
}

function holdsObject(items: unknown[]): boolean {
  for (let index = 0; index < items.length; index++) if (typeof items[index] === 'object') return true;
  return false;
}
