import { REMOVED } from '../node/containers';
import { isEntered, isObject } from '../node/kinds';
import type { RunOptions } from '../run-options';
import type { Member } from '../visitor/rules';
import { Dispatcher, type Wait } from './dispatcher';
import { type Edit, editAt, flowAt } from './edit';
import { Editor } from './editor';
import { Frame } from './frame';
import { Graph, type Visit } from './graph';
import { Limits } from './limits';
import { PatchLog } from './patches';
import { ENTER, SKIP } from './requests';
import type { Lanes, Scope } from './scope';
import { ARRAY, HASH, KEYED, OBJECT, SEEN, VALUE } from './shapes';
import type { Step } from './steps';

/** What a visitor has prepared for its runs. */
export interface Plan {
  name: string;
  members: Member[];
  scope: Scope;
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
  readonly dispatcher: Dispatcher;
  readonly patches: PatchLog | undefined;
  private readonly editor: Editor;
  private readonly graph: Graph;
  private readonly limits: Limits;
  private readonly top: Frame;
  private readonly mayGlide: boolean;

  constructor(
    private readonly plan: Plan,
    root: unknown,
    states: unknown[],
    options: RunOptions,
    { builds, awaits }: Mode,
  ) {
    this.top = new Frame(undefined, plan.scope, [root]);
    this.graph = new Graph(options.shared === 'once');
    this.limits = new Limits(options, plan);
    this.patches = builds && options.patches ? new PatchLog(plan.name) : undefined;
    this.mayGlide = !this.patches && !this.graph.visitsOnce;
    this.editor = new Editor(builds, this.graph, this.patches);
    this.dispatcher = new Dispatcher(this.top, root, states, awaits, this.editor);
  }

  get result(): unknown {
    const [root] = this.top.values;
    return root === REMOVED ? undefined : root;
  }

  /** Goes on until the end, or until a callback gives a promise. */
  advance(): Wait | undefined {
    const { dispatcher } = this;
    while (dispatcher.wait === undefined) {
      const { frame } = dispatcher;
      if (frame.lanes !== undefined) this.glide(frame, frame.lanes);
      else if (++frame.index < frame.size) this.arrive(frame);
      else if (frame.outer === undefined) break;
      else this.ascend(frame, frame.outer);
    }
    return dispatcher.wait;
  }

  /** Goes on with the value of the promise. */
  resume(wait: Wait, value: unknown): Wait | undefined {
    const { dispatcher } = this;
    const { frame } = dispatcher;
    const { isLeave } = dispatcher.step as Step;
    dispatcher.wait = undefined;
    wait.take(value);
    if (dispatcher.proceed(frame)) {
      if (isLeave) this.commit(frame);
      else this.descend(frame);
    }
    return this.advance();
  }

  /**
   * The fast path: through plain hashes, arrays and primitives for as long as nothing happens, which is most of the
   * time. It keeps its place in local variables and has no phases. It hands a place to the methods below as soon as
   * there is more to do than to call.
   */
  private glide(start: Frame, lanes: Lanes): void {
    const { enter, leave } = lanes;
    const { dispatcher, graph } = this;
    const { scope } = start;
    let frame = start;
    containers: for (;;) {
      const { keys, values, size } = frame;
      const keyed = keys === undefined ? 0 : KEYED;
      const forValue = enter[VALUE + keyed] as Step[];
      for (let index = frame.index + 1; index < size; index++) {
        const value = values[index];
        if (typeof value !== 'object' || value === null) {
          if (forValue.length === 0) continue;
          frame.index = index;
          if (dispatcher.callQuietly(forValue, keys, index, value) || dispatcher.writeQuickly(frame)) continue;
          frame.childShape = VALUE;
          if (dispatcher.takeOver(frame)) this.descend(frame);
          return;
        }
        frame.index = index;
        const shape = Array.isArray(value) ? ARRAY : Object.getPrototypeOf(value) === Object.prototype ? HASH : OBJECT;
        const steps = enter[shape + keyed];
        if (steps === undefined || !graph.isSurelyNew(value, frame)) {
          this.arrive(frame);
          return;
        }
        frame.childShape = shape;
        if (steps.length > 0 && !dispatcher.callQuietly(steps, keys, index, value)) {
          if (dispatcher.writeQuickly(frame)) continue;
          if (dispatcher.takeOver(frame)) this.descend(frame);
          return;
        }
        frame = this.open(frame, value, scope);
        continue containers;
      }

      const outer = frame.outer as Frame;
      const steps = outer.lanes === lanes ? leave[frame.shape + (outer.keys === undefined ? 0 : KEYED)] : undefined;
      const isEventful = frame.visit !== undefined || outer.edit !== undefined;
      if (steps === undefined || isEventful || (frame.isChanged && steps.length > 0)) {
        this.ascend(frame, outer);
        return;
      }
      graph.pop(frame);
      dispatcher.frame = outer;
      if (frame.isChanged) outer.write(frame.build());
      const isQuiet = steps.length === 0 || dispatcher.callQuietly(steps, outer.keys, outer.index, frame.node);
      if (!isQuiet && !dispatcher.writeQuickly(outer)) {
        if (dispatcher.takeOver(outer)) this.commit(outer);
        return;
      }
      frame = outer;
    }
  }

  private arrive(frame: Frame): void {
    const scope = frame.scope.isFixed || frame.outer === undefined ? frame.scope : frame.scope.child(frame.key);
    if (scope.isIdle) return;
    const value = frame.values[frame.index];
    frame.childScope = scope;
    if (isObject(value)) this.editor.classify(frame, value);
    else frame.childShape = VALUE;
    if (this.dispatcher.call(frame, scope.enter[frame.keyedShape] as Step[], 0)) this.descend(frame);
  }

  private descend(frame: Frame): void {
    const { edit, childShape: shape } = frame;
    if (edit?.isRemoved) {
      this.commit(frame);
    } else if (shape === VALUE || shape === SEEN) {
      if (edit?.repeat) this.reuse(frame, edit, edit.repeat);
      this.leave(frame);
    } else {
      const scope = shape === OBJECT || edit?.flow ? this.scopeInside(frame) : frame.childScope;
      if (scope.isBarren) this.leave(frame);
      else this.open(frame, frame.child as object, scope);
    }
  }

  /** The scope of the members that go into the current child. */
  private scopeInside(frame: Frame): Scope {
    return this.plan.members.reduce((scope, { instances }, member) => {
      const flow = flowAt(frame, member);
      const goesIn = flow
        ? (flow & (SKIP | ENTER)) === ENTER
        : frame.childShape !== OBJECT || isEntered(frame.child as object, instances);
      return goesIn ? scope : scope.without(member);
    }, frame.childScope);
  }

  private open(outer: Frame, node: object, scope: Scope): Frame {
    outer.inner ??= new Frame(outer, scope, outer.values);
    const frame = outer.inner;
    frame.open(node, outer.edit === undefined ? node : outer.edit.origin, outer.childShape, scope);
    frame.lanes = this.mayGlide && frame.shape <= ARRAY ? scope.lanes : undefined;
    this.limits.admit(frame, outer);
    this.graph.push(frame);
    this.patches?.open(frame);
    this.dispatcher.frame = frame;
    return frame;
  }

  private ascend(frame: Frame, outer: Frame): void {
    this.dispatcher.frame = outer;
    this.graph.pop(frame);
    if (frame.visit !== undefined) {
      this.graph.noteChildren(frame, frame.visit);
      editAt(outer).visit = frame.visit;
      frame.visit = undefined;
    }
    if (frame.isChanged) editAt(outer).value = frame.build();
    this.patches?.close(frame, outer.child as object);
    this.leave(outer);
  }

  /** Gives a repeat what its first visit made of it. A back-reference has to wait for the relinking. */
  private reuse(frame: Frame, edit: Edit, first: Visit): void {
    if (first.isAncestor || Object.is(first.result, edit.value)) return;
    this.patches?.substitute(frame, edit.value, first.result);
    edit.value = first.result;
  }

  private leave(frame: Frame): void {
    const steps = frame.childScope.leave[frame.keyedShape] as Step[];
    if (frame.edit !== undefined) frame.edit.passed = undefined;
    if (this.dispatcher.call(frame, steps, 0)) this.commit(frame);
  }

  private commit(frame: Frame): void {
    const edit = this.graph.visitsOnce && frame.childShape !== VALUE ? editAt(frame) : frame.edit;
    if (edit === undefined) return;
    if (edit.repeat?.isRemoved && !edit.isRemoved && !edit.isReplaced) {
      this.patches?.remove(frame, edit.value);
      edit.isRemoved = true;
    }
    this.graph.finish(frame, edit);
    frame.edit = undefined;
    if (edit.isRemoved) {
      frame.write(REMOVED);
      return;
    }
    if (!Object.is(edit.value, frame.values[frame.index])) frame.write(edit.value);
    if (edit.key !== undefined && edit.key !== frame.key) frame.rename(edit.key, edit.renamedBy);
  }
}
