import { availableParallelism, cpus, totalmem } from 'node:os';
import type { Options } from '../options';
import { type CommandTimes, measureCommand } from './command';
import type { Contest } from './contest';
import { type Growth, measureGrowth } from './growth';
import { measureSpeed } from './speed';

export interface Results {
  machine: string;
  /** Whether everything was timed. */
  full: boolean;
  speed: Contest[];
  growth: Growth[];
  command: CommandTimes | undefined;
}

function describeMachine(): string {
  const processor = `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores`;
  return `${processor}, ${Math.round(totalmem() / 2 ** 30)} GiB, ${process.platform} ${process.arch}, Node ${process.versions.node}`;
}

export function runSuites(options: Options): Results {
  const { suites } = options;
  // First, since it throws on a failure and so would lose the others' results.
  const command = suites.includes('command') ? measureCommand(options) : undefined;
  const speed = suites.includes('speed') ? measureSpeed(options) : [];
  const growth = suites.includes('growth') ? measureGrowth(options) : [];
  return { machine: describeMachine(), full: options.full, speed, growth, command };
}

export function contestsOf({ speed, growth }: Results): Contest[] {
  return [...speed, ...growth.flatMap(({ small, large }) => [small, large])];
}

export function failuresOf(results: Results): string[] {
  return contestsOf(results).flatMap(({ job, input, entries }) =>
    entries.flatMap(({ name, outcome }) =>
      outcome.status === 'failed' ? `${name} failed ${job} on ${input}: ${outcome.reason}` : [],
    ),
  );
}
