import { isModified } from 'immer';
import { show, VisitError, type VisitErrorCode } from '../errors';
import { isEntered, isObject, isPromise, kindOf } from '../kinds';
import { type Cursor, type Requests, RunContext } from './context';
import { endDraft, finishDraft, openDraft } from './drafts';
import { type Edit, ENTER, editAt, flowAt, MADE_FROM_LEAF, SKIP } from './edit';
import type { Frame } from './frame';
import type { Graph } from './graph';
import type { PatchLog } from './patches';
import { OBJECT, SEEN, shapeOf, VALUE } from './shapes';
import type { Step } from './steps';
import { withoutDrafts } from './undraft';

/** A promise from a callback or a test, and what to do with its value. */
export interface Wait {
  promise: Promise<unknown>;
  take(value: unknown): void;
}

/** Calls the steps at the current place, and turns what they do into that place's Edit. */
export class Dispatcher implements Cursor {
  readonly ctx: RunContext = new RunContext(this);
  /** The step that was called last. */
  step: Step | undefined = undefined;
  requests: Requests | undefined = undefined;
  /** Set while the run is suspended. */
  wait: Wait | undefined = undefined;
  /** Tells the run's own errors from the exceptions of callbacks. */
  isInCallback = false;
  private steps: Step[] = [];
  private position = 0;
  private result: unknown = undefined;
  /** Whether the steps still to come must be chosen anew. */
  private isRerouted = false;
  /** The objects known to hold no draft. It exists once a draft has been opened. */
  private searched: Set<object> | undefined = undefined;

  constructor(
    public frame: Frame,
    readonly root: unknown,
    readonly states: unknown[],
    readonly awaits: boolean,
    /** False in a `walk`, which ignores edits. */
    readonly builds: boolean,
    private readonly graph: Graph,
    private readonly patches: PatchLog | undefined,
  ) {}

  /** Runs the steps from `position` on. Gives false if it had to stop for a promise. */
  call(frame: Frame, steps: Step[], position: number): boolean {
    for (let at = position; at < steps.length; at++) {
      const step = steps[at] as Step;
      this.step = step;
      if (step.test !== undefined || (frame.childShape >= OBJECT && !step.isKey)) this.consider(frame, step);
      else this.perform(frame, step);
      if (this.wait !== undefined || this.isRerouted) {
        this.steps = steps;
        this.position = at;
        return this.proceed(frame);
      }
    }
    return true;
  }

  /** Runs steps that need no test and no draft. As soon as one does something it gives false, for `takeOver` to follow. */
  callQuietly(steps: Step[], keys: unknown[] | undefined, index: number, value: unknown): boolean {
    for (let at = 0; at < steps.length; at++) {
      const step = steps[at] as Step;
      const { call } = step;
      const given = step.isKey ? (keys as unknown[])[index] : value;
      this.step = step;
      this.isInCallback = true;
      const result = call(given, this.ctx);
      this.isInCallback = false;
      // `===` is the cheaper test, but it takes -0 for 0.
      const isKept = result === undefined || (result === given && (given !== 0 || Object.is(result, given)));
      if (isKept && this.requests === undefined) continue;
      this.steps = steps;
      this.position = at;
      this.result = isKept ? undefined : result;
      return false;
    }
    return true;
  }

  /** Deals with the step at which `callQuietly` gave up, and runs the rest. */
  takeOver(frame: Frame): boolean {
    const step = this.step as Step;
    this.receive(frame, step, step.isKey ? frame.key : frame.child, this.result, false);
    return this.proceed(frame);
  }

  /** Goes on after the step at which the run was suspended or rerouted. */
  proceed(frame: Frame): boolean {
    if (this.wait !== undefined) return false;
    if (!this.isRerouted) return this.call(frame, this.steps, this.position + 1);
    this.isRerouted = false;
    const edit = editAt(frame);
    return edit.isRemoved || this.call(frame, this.reroute(frame, edit), 0);
  }

  /** Sets the shape of the current child, which is an object, and notes if it is a repeat. */
  classify(frame: Frame, value: object): void {
    const repeat = this.graph.find(value, frame);
    frame.childShape = repeat === undefined ? shapeOf(value) : SEEN;
    if (repeat === undefined) return;
    if (repeat.isOpen) this.patches?.refuseCycle(frame);
    editAt(frame).repeat = repeat;
  }

  private consider(frame: Frame, step: Step): void {
    if (step.slot === 'value' && !this.isLeaf(frame, step)) return;
    const repeat = frame.edit?.repeat;
    if (repeat && step.pattern) {
      // The first visit has had this rule, unless it is of an ancestor at whose place the pattern does not match.
      const hadRule = (step.isLeave ? repeat.scope.leave : repeat.scope.enter)[SEEN]?.includes(step);
      if (hadRule) return;
    }
    if (!step.test) {
      this.perform(frame, step);
      return;
    }
    const take = (passed: unknown): void => {
      if (passed) this.perform(frame, step);
      else if (this.requests) this.accept(frame, step, undefined, undefined, false);
    };
    const value = frame.child;
    this.isInCallback = true;
    const passed = step.test(value, this.ctx);
    this.isInCallback = false;
    if (passed !== value && isPromise(passed)) this.suspend(frame, passed, take);
    else take(passed);
  }

  private perform(frame: Frame, step: Step): void {
    const { call } = step;
    const isDrafted = step.drafts && !this.isLeaf(frame, step);
    let given = step.isKey ? (frame.edit?.key ?? frame.key) : frame.child;
    if (isDrafted) {
      this.searched ??= new Set();
      given = openDraft(given as object, kindOf(given));
    }
    this.isInCallback = true;
    const result = call(given, this.ctx);
    this.isInCallback = false;
    if (result !== undefined || isDrafted || this.requests !== undefined)
      this.receive(frame, step, given, result, isDrafted);
  }

  private receive(frame: Frame, step: Step, given: unknown, result: unknown, isDrafted: boolean): void {
    if (result !== given && isPromise(result)) {
      this.suspend(frame, result, (late) => this.accept(frame, step, given, late, isDrafted));
    } else {
      this.accept(frame, step, given, result, isDrafted);
    }
  }

  private suspend(frame: Frame, promise: Promise<unknown>, take: Wait['take']): void {
    if (this.awaits) {
      this.wait = { promise, take };
      return;
    }
    promise.catch(() => {});
    this.fail(
      frame,
      'ASYNC_CALLBACK',
      'gave a promise. Use visitAsync, walkAsync or runAsync to await it, or ctx.replace to store it.',
    );
  }

  private accept(frame: Frame, step: Step, given: unknown, result: unknown, isDrafted: boolean): void {
    const { requests } = this;
    const isReturned = result !== undefined && !Object.is(result, given);
    const isEdited = isDrafted && isModified(given);
    if (!isReturned && !isEdited && requests === undefined) return;
    if (requests?.abort) throw requests.abort.reason;
    this.requests = undefined;
    if (requests) this.steer(frame, step, requests);

    if (this.builds && requests?.remove) {
      this.remove(frame, step);
    } else if (this.builds) {
      if (isReturned) this.checkReturn(frame, step, result, isEdited && !requests?.replace);
      if (isReturned && step.isKey) this.rename(frame, step, result);
      else if (requests?.rename) this.rename(frame, step, requests.key);

      if (isReturned && !step.isKey) this.replace(frame, step, result);
      else if (requests?.replace) this.replace(frame, step, requests.value);
      else if (isEdited) {
        this.replace(frame, step, finishDraft(given as object, frame.child as object));
        return;
      }
    }
    if (isEdited) endDraft(given as object);
  }

  private steer(frame: Frame, { member, isKey }: Step, { skip, enter, stop }: Requests): void {
    if (skip) editAt(frame).ask(member, SKIP);
    if (skip && isKey) editAt(frame).origin = undefined;
    if (enter) editAt(frame).ask(member, ENTER);
    if (enter || stop) this.isRerouted = true;
    if (!stop) return;
    this.graph.stopped.push(member);
    for (let open: Frame | undefined = frame; open; open = open.outer) {
      open.scope = open.scope.without(member);
      open.lanes &&= open.scope.lanes;
      open.childScope = open.childScope.without(member);
    }
  }

  private checkReturn(frame: Frame, step: Step, result: unknown, isEdited: boolean): void {
    if (!isEdited && (step.isKey ? typeof result === 'string' : !step.isForContainer || Object(result) === result))
      return;
    const problem = `${isEdited ? 'edited its draft and also ' : ''}returned ${show(result)}${step.isKey ? ', which is no key' : ''}`;
    const remedy = 'Wrap its body in braces to return nothing, or call ctx.replace to replace the node on purpose.';
    this.fail(frame, 'BAD_RETURN', `${problem}. ${remedy}`);
  }

  private remove(frame: Frame, step: Step): void {
    const edit = editAt(frame);
    this.patches?.remove(frame, edit.value, step.visitor);
    edit.isRemoved = true;
    // What is done to an entry for its key says nothing about the same object under another key.
    if (step.isKey) edit.origin = undefined;
    this.isRerouted = true;
  }

  private rename(frame: Frame, step: Step, key: unknown): void {
    if (!frame.keys)
      this.fail(frame, 'BAD_RENAME', 'called ctx.rename on the root or an item. Rename only entries with keys.');
    if (typeof key !== 'string') this.fail(frame, 'BAD_RENAME', `gave ctx.rename ${show(key)}. Give it a string.`);
    const edit = editAt(frame);
    edit.key = key;
    edit.renamedBy = step.visitor;
  }

  private replace(frame: Frame, step: Step, made: unknown): void {
    const edit = editAt(frame);
    const value = this.searched ? this.undraft(frame, made, this.searched) : made;
    edit.isReplaced = true;
    if (Object.is(value, edit.value)) return;
    this.patches?.replace(frame, edit.value, value, step.visitor);
    const shape = frame.childShape;
    if (isObject(value) && (step.slot === 'seen' || this.isLeaf(frame, step))) edit.ask(step.member, MADE_FROM_LEAF);
    if (step.isKey) edit.origin = value;
    else if (edit.repeat) edit.origin = undefined;
    edit.value = value;
    edit.repeat = undefined;
    if (isObject(value) && !step.isLeave && (step.isKey || value !== edit.origin)) this.classify(frame, value);
    else frame.childShape = shapeOf(value);
    if (frame.childShape !== shape) this.isRerouted = true;
  }

  private undraft(frame: Frame, made: unknown, searched: Set<object>): unknown {
    try {
      return withoutDrafts(made, frame.child, searched);
    } catch (error) {
      if (!/revoked/.test(String(error))) throw error;
      this.fail(
        frame,
        'BAD_RETURN',
        "left an ended draft in the result. Store a part of ctx.value, or Immer's current(draft).",
      );
    }
  }

  /** The steps still to run, now that the shape has changed, or a member has stopped or entered. */
  private reroute(frame: Frame, edit: Edit): Step[] {
    const step = this.step as Step;
    const passed = [...(edit.passed ?? []), ...this.steps.slice(0, this.position + 1)];
    edit.passed = passed;
    const reached = Math.max(...passed.map((one) => one.order));
    const isMadeFromLeaf = (flowAt(frame, step.member) & (MADE_FROM_LEAF | ENTER)) === MADE_FROM_LEAF;
    const staysOut = isMadeFromLeaf && !step.isForContainer;
    const table = step.isLeave ? frame.childScope.leave : frame.childScope.enter;
    return (table[frame.keyedShape] as Step[]).filter((next) => {
      if (next.member !== step.member) return next.order > reached;
      if (step.slot === 'seen' && frame.childShape !== SEEN) return false;
      return next.order > reached || (next.isForContainer && !staysOut && !passed.includes(next));
    });
  }

  /** Whether the current child is a leaf to the step's visitor. */
  private isLeaf(frame: Frame, step: Step): boolean {
    const shape = frame.childShape === SEEN ? shapeOf(frame.child) : frame.childShape;
    if (shape !== OBJECT) return shape === VALUE;
    return !(flowAt(frame, step.member) & ENTER) && !isEntered(frame.child as object, step.instances);
  }

  private fail(frame: Frame, code: VisitErrorCode, problem: string): never {
    const { label, visitor } = this.step as Step;
    throw new VisitError(code, `The ${label} ${problem}`, { visitor, path: frame.path() });
  }
}
