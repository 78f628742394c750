import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { Contender, Job } from '../jobs/job';
import type { Options } from '../options';
import { formatOutcome } from '../report/format';
import type { Outcome, Trial } from '../worker/protocol';

export interface Entry extends Omit<Contender, 'load'> {
  outcome: Outcome;
}

/** The contenders of one job on one input. */
export interface Contest {
  job: string;
  input: string;
  entries: Entry[];
}

/** A shared machine can halve the speed of a whole process, so the better of two counts. */
const ROUNDS = 2;

const WORKER = fileURLToPath(new URL('worker.js', import.meta.url));

function inOwnProcess(trial: Trial): Outcome {
  // Node's own flags are passed on, so that --cpu-prof profiles the contenders.
  const args = [...process.execArgv, '--expose-gc', WORKER, JSON.stringify(trial)];
  const child = spawnSync(process.execPath, args, { encoding: 'utf8' });
  if (child.status === 0) return JSON.parse(child.stdout);
  return { status: 'failed', reason: `its process ended with ${child.signal ?? child.status}: ${child.stderr.trim()}` };
}

/** Runs the chosen contenders in turn. Each must give the result of the first before it is timed. */
export function holdContest(
  job: Job,
  contenders: Contender[],
  label: string,
  input: Trial['input'],
  options: Options,
): Contest {
  const running = contenders.filter(({ name }) => options.contenders.includes(name));
  let expected: string | undefined;
  const entries = running.map(({ load: _, ...contender }): Entry => {
    const check = running.length > 1;
    const outcome = inOwnProcess({
      job: job.name,
      contender: contender.name,
      input,
      check,
      expected,
      timed: !options.smoke,
    });
    if (outcome.status === 'done') expected ??= outcome.fingerprint;
    if (!options.smoke) console.error(`${job.name} · ${label} · ${contender.name}: ${formatOutcome(outcome)}`);
    return { ...contender, outcome };
  });
  for (let round = 1; round < ROUNDS && !options.smoke; round++) {
    for (const entry of deciders(entries)) {
      const again = inOwnProcess({ job: job.name, contender: entry.name, input, check: false, timed: true });
      const { outcome } = entry;
      if (again.status === 'done' && outcome.status === 'done' && again.ms < outcome.ms) {
        entry.outcome = { ...outcome, ms: again.ms, samples: again.samples };
      }
    }
  }
  return { job: job.name, input: label, entries };
}

/** The contenders whose times may decide a ratio, unless they are too slow to run again. */
function deciders(entries: Entry[]): Entry[] {
  const msOf = ({ outcome }: Entry): number => (outcome.status === 'done' ? outcome.ms : Number.POSITIVE_INFINITY);
  const fastestPeer = Math.min(...entries.filter(({ role }) => role === 'peer').map(msOf));
  return entries.filter((entry) => msOf(entry) < 1000 && (entry.role !== 'peer' || msOf(entry) <= 1.5 * fastestPeer));
}
