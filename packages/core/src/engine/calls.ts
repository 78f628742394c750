import { Draft } from '../drafts/draft';
import { threw, type VisitError } from '../errors';
import { isPromise, kindOf } from '../node/kinds';
import { type Position, RunContext } from './context';
import { blame, type Editor } from './editor';
import type { Frame } from './frame';
import type { Place } from './place';
import type { Step } from './plan';
import { HASH, OBJECT, SEEN, UNREADABLE, Unreadable, VALUE } from './shapes';

/** A promise from a callback or a test, and what to do with its value. */
export interface Wait {
  step: Step;
  promise: Promise<unknown>;
  take(value: unknown): void;
}

/** Calls the steps at one place, in order. */
export class Calls {
  readonly ctx: RunContext;
  /** Set while the run is suspended. */
  wait: Wait | undefined = undefined;
  // Where the calls were broken off.
  #steps: Step[] = [];
  #position = 0;
  /** Whether the steps still to come must be chosen anew. */
  #isRerouted = false;

  constructor(
    private readonly at: Position,
    private readonly editor: Editor,
    private readonly signal: AbortSignal | undefined,
  ) {
    this.ctx = new RunContext(at);
  }

  /** Runs the steps from `from` on. Gives false if it had to stop for a promise. */
  run(frame: Frame, steps: Step[], from: number): boolean {
    const { place } = frame;
    const isPlainPlace = place.steps.shape < OBJECT;
    for (let position = from; position < steps.length; position++) {
      const step = steps[position] as Step;
      const misses = step.misses === undefined && isPlainPlace ? 0 : missesOf(step, place);
      if (misses > 0) position += misses - 1;
      else if (step.test === undefined ? this.#call(frame, step) : this.#test(frame, step, step.test)) {
        return this.#proceed(frame, steps, position);
      }
    }
    return true;
  }

  /** Goes on with the value of the promise. Gives false if it had to stop again. */
  resume(wait: Wait, value: unknown): boolean {
    this.wait = undefined;
    wait.take(value);
    return this.#proceed(this.at.frame, this.#steps, this.#position);
  }

  /** The error for an exception from a step's callback or test. */
  failure({ rule, owner }: Step, cause: unknown): VisitError {
    return threw(`The ${rule.label}`, cause, owner.name, this.at.frame.path());
  }

  #invoke(step: Step, callback: Step['call'], argument: unknown): unknown {
    this.at.member = step.member;
    try {
      return callback(argument, this.ctx as never);
    } catch (cause) {
      throw this.failure(step, cause);
    }
  }

  /** Calls a step's test, and its callback if the node passes. Gives false if nothing came of it. */
  #test(frame: Frame, step: Step, test: Step['call']): boolean {
    const { value } = frame.place;
    const passed = this.#invoke(step, test, value);
    if (passed === value || !isPromise(passed)) return this.#follow(frame, step, passed);
    return this.#awaitTest(frame, step, passed);
  }

  // A closure in the caller would cost each call the room for its variables.
  #awaitTest(frame: Frame, step: Step, passed: Promise<unknown>): true {
    return this.#suspend(frame, step, passed, (late) => this.#follow(frame, step, late));
  }

  #follow(frame: Frame, step: Step, passed: unknown): boolean {
    if (passed) return this.#call(frame, step);
    return this.at.requests.areMade && this.#accept(frame, step, undefined, undefined);
  }

  /** Calls a step's callback. Gives false if nothing came of it. */
  #call(frame: Frame, step: Step): boolean {
    const { place } = frame;
    const draft = step.drafts === true && place.steps.shape !== VALUE ? this.#draftFor(place, step) : undefined;
    const given = step.isKey === true ? frame.currentKey : draft === undefined ? place.value : draft.handle;
    const result = this.#invoke(step, step.call, given);
    // `===` is the cheaper test, but it takes -0 for 0.
    const isKept = result === undefined || (result === given && (given !== 0 || Object.is(result, given)));
    if (isKept && this.at.requests.areMade === false && draft?.isTouched !== true) return false;
    return isKept ? this.#accept(frame, step, undefined, draft) : this.#receive(frame, step, given, result, draft);
  }

  #receive(frame: Frame, step: Step, given: unknown, result: unknown, draft: Draft | undefined): true {
    if (!isPromise(result)) return this.#accept(frame, step, result, draft);
    return this.#suspend(frame, step, result, (late) =>
      this.#accept(frame, step, Object.is(late, given) ? undefined : late, draft),
    );
  }

  #draftFor(place: Place, step: Step): Draft | undefined {
    if (place.isLeafTo(step)) return undefined;
    this.editor.searched ??= new Set();
    return Draft.of(place.value as object, place.shape === HASH ? 'hash' : kindOf(place.value), step.owner.instances);
  }

  #suspend(frame: Frame, step: Step, promise: Promise<unknown>, take: Wait['take']): true {
    if (!this.at.awaits) {
      promise.catch(() => {});
      const remedy = 'Use visitAsync, walkAsync or runAsync to await it, or ctx.replace to store it.';
      blame(frame, step, 'ASYNC_CALLBACK', `gave a promise. ${remedy}`);
    }
    this.wait = { step, promise, take };
    return true;
  }

  #accept(frame: Frame, step: Step, result: unknown, draft: Draft | undefined): true {
    // The driver makes the error.
    if (this.signal?.aborted) throw this.signal;
    const { requests } = this.at;
    const { shape } = frame.place;
    this.editor.apply(frame, step, result, draft, requests);
    this.#isRerouted = frame.place.shape !== shape || requests.enters || requests.stops;
    if (requests.areMade) requests.clear();
    return true;
  }

  /** Goes on after a step that did something. */
  #proceed(frame: Frame, steps: Step[], position: number): boolean {
    if (this.wait !== undefined) {
      this.#steps = steps;
      this.#position = position;
      return false;
    }
    const isRerouted = this.#isRerouted;
    this.#isRerouted = false;
    if (frame.place.isRemoved) return true;
    if (isRerouted) return this.run(frame, stepsAfter(steps.slice(0, position + 1), frame), 0);
    return position + 1 === steps.length || this.run(frame, steps, position + 1);
  }
}

/** How many steps, from this one on, are not for the node. */
function missesOf(step: Step, place: Place): number {
  return (place.shape >= OBJECT && !isDue(step, place) ? 1 : step.misses?.(place.value as object)) ?? 0;
}

/** Whether a step that fits an instance or a repeat is for this one. */
function isDue(step: Step, place: Place): boolean {
  if (step.rule.slot === 'value') return place.isLeafTo(step);
  if (place.shape === UNREADABLE && Unreadable.is(place.value)) return step.isKey || step.call.ignoresNode === true;
  if (step.misses) return !place.isLeafTo(step);
  // A repeat's first visit has had a path rule, unless it is of an ancestor at whose place the pattern does not match.
  return !step.rule.pattern || !place.edit?.repeat?.scope.stepsFor(SEEN, false)[step.rule.phase].includes(step);
}

/** The steps still to run, now that the last of `done` has changed the shape, or made its member stop or enter. */
function stepsAfter(done: Step[], frame: Frame): Step[] {
  const { place } = frame;
  const last = done.at(-1) as Step;
  const edit = frame.edit();
  const called = [...(edit.called ?? []), ...done];
  edit.called = called;
  const reached = Math.max(...called.map(({ order }) => order));
  const descent = edit.descents?.[last.member];
  const staysOut = descent?.madeFromLeaf && !descent.enters && !last.isForContainer;
  return place.steps[last.rule.phase].filter((next) => {
    if (next.member !== last.member) return next.order > reached;
    if (last.rule.slot === 'seen' && place.shape !== SEEN) return false;
    // The callback of the new kind runs even if its turn is past.
    return next.order > reached || (next.isForContainer && !staysOut && !called.includes(next));
  });
}
