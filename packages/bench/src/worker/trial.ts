import { runInNewContext } from 'node:vm';
import { loadDocument } from '../documents';
import { fingerprintOf } from '../fingerprint';
import { JOBS } from '../jobs';
import { generate } from '../shapes';
import { median } from '../statistics';
import { collectGarbage, withPeakBytes } from './memory';
import { CAP_MS, type Outcome, type Trial } from './protocol';
import { elapsed, sampleTimes } from './timing';

/** A peer that takes longer is timed by its first run alone: warming up no longer matters. */
const SLOW_MS = 1500;

export async function runTrial(trial: Trial): Promise<Outcome> {
  const job = JOBS.find(({ name }) => name === trial.job);
  const contender = job?.contenders.find(({ name }) => name === trial.contender);
  if (!job || !contender) throw new Error(`${trial.job} has no contender ${trial.contender}.`);
  const { input } = trial;
  const workload = 'document' in input ? loadDocument(input.document) : generate(input.shape, input.size);
  let inputs = job.prepare ? workload.inputs.map(job.prepare) : workload.inputs;
  const call = await contender.load(workload.key);
  const isPeer = contender.role === 'peer';

  const text = contender.mutates ? JSON.stringify(inputs) : undefined;
  const restore = (): void => {
    inputs = JSON.parse(text as string);
    // Otherwise the timed run would pay for moving the copy out of the young generation.
    collectGarbage();
  };

  let results: unknown[] = [];
  let firstMs = 0;
  const firstRun = (): void => {
    firstMs = elapsed(() => {
      results = inputs.map((each) => call(each));
    });
  };
  const [finished, peakBytes] = withPeakBytes(() => finishesWithin(isPeer ? CAP_MS : undefined, firstRun));
  if (!finished) return { status: 'capped', ms: CAP_MS };

  const fingerprint = trial.check ? fingerprintOf(job.essence ? results.map(job.essence) : results) : undefined;
  const differs = trial.expected !== undefined && fingerprint !== trial.expected;
  if (differs && !contender.differs)
    return { status: 'failed', reason: 'its result differs from the first contender’s' };
  results = [];

  let times = [firstMs];
  if (trial.timed && !(isPeer && firstMs > SLOW_MS)) {
    collectGarbage();
    const run = (): void => {
      for (const each of inputs) results[0] = call(each);
    };
    times = sampleTimes(run, firstMs, firstMs > 400 ? 3 : 5, contender.mutates ? restore : undefined);
  }
  return { status: 'done', ms: median(times), samples: times.length, peakBytes, fingerprint, differs };
}

/** Only `vm` can interrupt synchronous code. */
function finishesWithin(timeout: number | undefined, work: () => void): boolean {
  try {
    runInNewContext('work()', { work }, { timeout });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return false;
    throw error;
  }
}
