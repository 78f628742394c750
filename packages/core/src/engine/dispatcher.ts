import { REMOVED } from '../node/containers';
import { isObject, isPromise, kindOf } from '../node/kinds';
import { type Cursor, RunContext } from './context';
import { openDraft } from './drafts';
import { editAt, flowAt, isLeafTo } from './edit';
import { blame, type Editor } from './editor';
import type { Frame } from './frame';
import { ABORT, ENTER, MADE_FROM_LEAF, REMOVE, STOP } from './requests';
import { OBJECT, SEEN } from './shapes';
import type { Step } from './steps';

/** A promise from a callback or a test, and what to do with its value. */
export interface Wait {
  promise: Promise<unknown>;
  take(value: unknown): void;
}

/** Calls the steps at the current place, in order. */
export class Dispatcher implements Cursor {
  readonly ctx: RunContext = new RunContext(this);
  /** The step that was called last. */
  step: Step | undefined = undefined;
  asked = 0;
  newValue: unknown = undefined;
  newKey: unknown = undefined;
  /** Set while the run is suspended. */
  wait: Wait | undefined = undefined;
  /** Tells the run's own errors from the exceptions of callbacks. */
  isInCallback = false;
  // Where the calls were broken off, and what the last one returned.
  private steps: Step[] = [];
  private position = 0;
  private result: unknown = undefined;
  /** Whether the steps still to come must be chosen anew. */
  private isRerouted = false;

  constructor(
    public frame: Frame,
    readonly root: unknown,
    readonly states: unknown[],
    readonly awaits: boolean,
    private readonly editor: Editor,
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

  /** Goes on after the step at which the calls were broken off. */
  proceed(frame: Frame): boolean {
    if (this.wait !== undefined) return false;
    if (!this.isRerouted) return this.call(frame, this.steps, this.position + 1);
    this.isRerouted = false;
    return frame.edit?.isRemoved || this.call(frame, this.reroute(frame), 0);
  }

  /** Runs steps that need no test and no draft. Gives false as soon as one does something. */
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
      if (isKept && this.asked === 0) continue;
      this.steps = steps;
      this.position = at;
      this.result = isKept ? undefined : result;
      return false;
    }
    return true;
  }

  /**
   * After `callQuietly`: makes the two commonest edits, a bare removal and the last step's swap of one primitive for
   * another, without the cost of an Edit. Gives false for any other.
   */
  writeQuickly(frame: Frame): boolean {
    const { result, asked } = this;
    if (asked === REMOVE && result === undefined && this.editor.builds) {
      this.asked = 0;
      frame.write(REMOVED);
      return true;
    }
    const old = frame.child;
    const isSwap = asked === 0 && !isObject(result) && !isObject(old) && !(this.step as Step).isKey;
    if (!isSwap || this.position < this.steps.length - 1) return false;
    if (this.editor.builds && !Object.is(result, old)) frame.write(result);
    return true;
  }

  /** After `callQuietly`: deals with whatever the step did, and runs the rest. */
  takeOver(frame: Frame): boolean {
    const step = this.step as Step;
    this.receive(frame, step, step.isKey ? frame.key : frame.child, this.result, false);
    return this.proceed(frame);
  }

  private consider(frame: Frame, step: Step): void {
    if (step.slot === 'value' && !isLeafTo(step, frame)) return;
    // A repeat's first visit has had a path rule, unless it is of an ancestor at whose place the pattern does not match.
    const first = step.pattern && frame.edit?.repeat?.scope;
    if (first && (step.isLeave ? first.leave : first.enter)[SEEN]?.includes(step)) return;
    const { test } = step;
    if (!test) {
      this.perform(frame, step);
      return;
    }
    const take = (passed: unknown): void => {
      if (passed) this.perform(frame, step);
      else if (this.asked) this.accept(frame, step, undefined, undefined, false);
    };
    const value = frame.child;
    this.isInCallback = true;
    const passed = test(value, this.ctx);
    this.isInCallback = false;
    if (passed !== value && isPromise(passed)) this.suspend(frame, step, passed, take);
    else take(passed);
  }

  private perform(frame: Frame, step: Step): void {
    const { call } = step;
    const isDrafted = step.drafts && !isLeafTo(step, frame);
    let given = step.isKey ? (frame.edit?.key ?? frame.key) : frame.child;
    if (isDrafted) {
      this.editor.searched ??= new Set();
      given = openDraft(given as object, kindOf(given));
    }
    this.isInCallback = true;
    const result = call(given, this.ctx);
    this.isInCallback = false;
    if (result !== undefined || isDrafted || this.asked !== 0) this.receive(frame, step, given, result, isDrafted);
  }

  private receive(frame: Frame, step: Step, given: unknown, result: unknown, isDrafted: boolean): void {
    if (result !== given && isPromise(result)) {
      this.suspend(frame, step, result, (late) => this.accept(frame, step, given, late, isDrafted));
    } else {
      this.accept(frame, step, given, result, isDrafted);
    }
  }

  private suspend(frame: Frame, step: Step, promise: Promise<unknown>, take: Wait['take']): void {
    if (!this.awaits) {
      promise.catch(() => {});
      const remedy = 'Use visitAsync, walkAsync or runAsync to await it, or ctx.replace to store it.';
      blame(frame, step, 'ASYNC_CALLBACK', `gave a promise. ${remedy}`);
    }
    this.wait = { promise, take };
  }

  private accept(frame: Frame, step: Step, given: unknown, result: unknown, isDrafted: boolean): void {
    const { asked } = this;
    // The driver, which has the signal, makes the error.
    if (asked & ABORT) throw ABORT;
    const shape = frame.childShape;
    const change = Object.is(result, given) ? undefined : result;
    this.editor.apply(frame, step, change, isDrafted ? (given as object) : undefined, this);
    this.asked = 0;
    this.isRerouted = frame.childShape !== shape || (asked & (REMOVE | ENTER | STOP)) !== 0;
  }

  /** The steps still to run, now that the shape has changed, or a member has stopped or entered. */
  private reroute(frame: Frame): Step[] {
    const step = this.step as Step;
    const edit = editAt(frame);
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
}
