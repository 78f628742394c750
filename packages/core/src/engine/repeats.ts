import { snapshot } from '../drafts/settle';
import { Graph } from '../graph/graph';
import type { Visit } from '../graph/visit';
import { isDraft, isObject, kindOf } from '../node/kinds';
import type { PatchLog } from '../patches/log';
import type { Frame } from './frame';
import type { Edit } from './place';
import type { Step } from './plan';
import type { Scope } from './scope';
import { ARRAY, SEEN, shapeOf } from './shapes';

/**
 * A draft inside the input reads like the hash or array that it stands for, except that a cycle in it has no end. To ask
 * every container costs a tenth of a run, so only deep ones are asked, until one is a draft.
 */
const DEEPEST_UNCHECKED = 32;

/** Keeps the graph told of a run's places, and gives a place whose node is met again what is due to it. */
export class Repeats {
  readonly graph = new Graph<Scope>();
  /** Below this depth, each object gets a closer look. */
  #deepestUnchecked: number;
  #verdicts: Map<Visit<Scope>, Map<Scope, boolean>> | undefined;

  constructor(
    private readonly visitsOnce: boolean,
    private readonly patches: PatchLog | undefined,
  ) {
    this.#deepestUnchecked = visitsOnce ? -1 : DEEPEST_UNCHECKED;
  }

  /** Looks at the object that the run has arrived at. It may be a repeat, a draft, or a copy that a draft made. */
  recognise(frame: Frame, value: object, shape: number): void {
    if (frame.isAncestor === false) this.#noteAncestor(frame);
    if (shape > ARRAY || frame.depth > this.#deepestUnchecked || !this.graph.isNew(value))
      this.#lookCloser(frame, value);
  }

  /** Makes the place a repeat if its node, which is an object, has been met before. */
  find(frame: Frame): void {
    const { place } = frame;
    if (!frame.isAncestor) this.#noteAncestor(frame);
    const repeat = this.graph.find(place.value as object, frame.keys?.[frame.index], place.scope);
    if (repeat === undefined) return;
    if (repeat.isOpen) this.patches?.refuseCycle();
    frame.edit().repeat = repeat;
    place.shape = SEEN;
  }

  /** Gives a repeat what its first visit made of it. A back-reference has to wait for the relinking. */
  reuse({ place }: Frame, first: Visit<Scope>): void {
    if (first.isAncestor || Object.is(first.result, place.value)) return;
    this.patches?.substitute(place.value, first.result);
    place.value = first.result;
  }

  /** If a pattern can match more from this back-reference, makes it a new node, and gives the steps still due to it. */
  goPast({ place }: Frame, edit: Edit, first: Visit<Scope>): Step[] | undefined {
    const wider = first.isAncestor ? place.scope.past(first.scope) : undefined;
    if (!wider || !this.#setsChildApart(place.scope, first)) return undefined;
    const matchedAncestor = first.scope.stepsFor(SEEN, false).enter;
    const called = place.steps.enter.filter((step) => step.isKey || !matchedAncestor.includes(step));
    place.scope = wider;
    edit.called = undefined;
    edit.repeat = this.graph.findFinished(place.value as object, wider);
    if (edit.repeat) return [];
    place.shape = shapeOf(place.value);
    return place.steps.enter.filter((step) => !called.includes(step));
  }

  /** Closes a container that holds an object. If it is on a cycle, its place gets the visit. */
  close(frame: Frame, outer: Frame): void {
    const visit = this.graph.close();
    if (visit === undefined) return;
    this.graph.noteChildren(visit, frame.readAll());
    outer.edit().visit = visit;
  }

  /** Records what became of a node that may be met again. If that ends a cycle, the place gets the relinked node. */
  record({ place, values, index }: Frame, edit: Edit): void {
    const { visit, items, origin, repeat } = edit;
    if (repeat?.isRemoved && !place.isRemoved && !edit.isReplaced) {
      this.patches?.remove(place.value);
      place.isRemoved = true;
    }
    // What one parent did to a shared child is not done to it under the others.
    const isShared = this.visitsOnce && !repeat && isObject(origin) && !this.graph.sourceOf(values[index]);
    // A member may have stopped in a leave step.
    if (visit) visit.scope = place.scope;
    if (visit && items) edit.items = this.graph.finish(visit, place.value, false, items) as unknown[];
    else if (visit) place.value = this.graph.finish(visit, place.value, place.isRemoved);
    else if (isShared) this.graph.remember(origin, place.scope, place.value, place.isRemoved);
  }

  /** Whether the ancestor has a child that the patterns take otherwise from here. If not, a new visit would find nothing. */
  #setsChildApart(scope: Scope, ancestor: Visit<Scope>): boolean {
    this.#verdicts ??= new Map();
    const verdicts = this.#verdicts.get(ancestor) ?? new Map<Scope, boolean>();
    this.#verdicts.set(ancestor, verdicts);
    if (!verdicts.has(scope)) {
      const differs = (key: string): boolean => scope.child(key) !== ancestor.scope.child(key);
      const nodes = [ancestor.node, ancestor.origin];
      verdicts.set(
        scope,
        nodes.some((node) => kindOf(node) !== 'hash' || Object.keys(node as object).some(differs)),
      );
    }
    return verdicts.get(scope) as boolean;
  }

  /** The graph hears of a container only once an object is met in it. One that holds none is nobody's ancestor. */
  #noteAncestor(frame: Frame): void {
    if (frame.outer === undefined) return;
    const { edit, steps } = frame.outer.place;
    this.graph.open(frame.node as object, edit === undefined ? frame.node : edit.origin, steps.scope);
    frame.isAncestor = true;
  }

  #lookCloser(frame: Frame, value: object): void {
    if (isDraft(value)) {
      frame.place.value = snapshot(value);
      this.#deepestUnchecked = -1;
    }
    const source = this.graph.sourceOf(value);
    if (source !== undefined || this.visitsOnce) frame.edit().origin = source ?? value;
    this.find(frame);
  }
}
