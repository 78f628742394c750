import { threw, VisitError } from '../errors';
import type { Patches, RunOptions } from '../run-options';
import { snapshot } from './drafts';
import { Edit } from './edit';
import { ABORT } from './requests';
import { type Mode, type Plan, Run } from './run';
import { Scope } from './scope';

/** What one pass gives. `states` holds a state for each member. */
export interface Outcome {
  data: unknown;
  states: unknown[];
  patches: Patches | undefined;
}

/** Drives a pass to its end without waiting. */
export function drive(plan: Plan, input: unknown, options: RunOptions, mode: Mode): Outcome {
  const run = start(plan, input, options, mode);
  const release = options.signal && watch(run, options.signal, () => {});
  try {
    run.advance();
    return outcomeOf(run, input);
  } catch (error) {
    throw explain(error, plan, run, options);
  } finally {
    release?.();
  }
}

/** Drives the same pass, awaiting each promise. */
export async function driveAsync(plan: Plan, input: unknown, options: RunOptions, mode: Mode): Promise<Outcome> {
  const run = start(plan, input, options, mode);
  const { dispatcher } = run;
  let wake = (): void => {};
  const release = options.signal && watch(run, options.signal, () => wake());
  try {
    let wait = run.advance();
    while (wait) {
      const { promise } = wait;
      dispatcher.isInCallback = true;
      // An abort ends the wait, so a callback that never settles cannot hold the run.
      const value = await (options.signal
        ? new Promise((resolve, reject) => {
            wake = () => resolve(undefined);
            promise.then(resolve, reject);
            if (options.signal?.aborted) wake();
          })
        : promise);
      dispatcher.isInCallback = false;
      wait = run.resume(wait, value);
    }
    return outcomeOf(run, input);
  } catch (error) {
    throw explain(error, plan, run, options);
  } finally {
    release?.();
  }
}

// V8 throws away optimised code when the last instance of a class that it knows is collected, so between two runs the
// whole engine would go cold. These hold no data.
const specimens: unknown[] = [];

function start(plan: Plan, input: unknown, options: RunOptions, mode: Mode): Run {
  if (specimens.length === 0) {
    specimens.push(new Run({ name: '', members: [], scope: Scope.atRoot([]) }, null, [], {}, mode), new Edit(null));
  }
  if (options.signal?.aborted) throw aborted(options.signal, plan.name, []);
  const root = snapshot(input);
  const states: unknown[] = [];
  for (const { name, createState } of plan.members) {
    try {
      states.push(createState?.(root, options, states));
    } catch (error) {
      // A state function may make a run of its own, whose limits are the caller's.
      throw error instanceof VisitError ? error : threw('The state function', error, name, []);
    }
  }
  return new Run(plan, root, states, options, mode);
}

function watch({ dispatcher }: Run, signal: AbortSignal, wake: () => void): () => void {
  const onAbort = (): void => {
    dispatcher.asked |= ABORT;
    wake();
  };
  signal.addEventListener('abort', onAbort);
  return () => signal.removeEventListener('abort', onAbort);
}

function outcomeOf({ result, dispatcher: { root, states }, patches }: Run, input: unknown): Outcome {
  return { data: Object.is(result, root) ? input : result, states, patches: patches?.finish(root, result) };
}

function explain(error: unknown, plan: Plan, { dispatcher }: Run, { signal }: RunOptions): VisitError {
  const { frame, step, isInCallback } = dispatcher;
  if (signal?.aborted) return aborted(signal, plan.name, frame.path());
  if (isInCallback && step) return threw(`The ${step.label}`, error, step.visitor, frame.path());
  if (error instanceof VisitError) return error;
  const isRevoked = error instanceof TypeError && error.message.includes('revoked');
  const source = isRevoked ? 'A draft that has ended (keep ctx.value instead)' : 'A getter or proxy in the data';
  return threw(source, error, plan.name, frame.path());
}

function aborted({ reason }: AbortSignal, visitor: string, path: VisitError['path']): VisitError {
  const message =
    "The run was aborted by its signal, whose reason is this error's cause. To try again, pass a new signal.";
  return new VisitError('ABORTED', message, { visitor, path, cause: reason });
}
