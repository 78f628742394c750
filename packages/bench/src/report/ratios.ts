import type { Contender } from '../jobs/job';
import type { Contest } from '../suites/contest';

export interface Time {
  name: string;
  ms: number;
  /** The contender was stopped, so its real time is longer. */
  capped: boolean;
}

export function timesOf({ entries }: Contest, role: Contender['role']): Time[] {
  return entries.flatMap(({ name, outcome, ...entry }) =>
    entry.role === role && outcome.status !== 'failed'
      ? { name, ms: outcome.ms, capped: outcome.status === 'capped' }
      : [],
  );
}

export function fastest(contest: Contest, role: Contender['role']): Time | undefined {
  return timesOf(contest, role).sort((a, b) => a.ms - b.ms)[0];
}

/** How many times as fast as the fastest contender of a role we are. */
export function speedUpOver(role: 'peer' | 'limit', contest: Contest): number | undefined {
  const ours = fastest(contest, 'ours');
  const other = fastest(contest, role);
  return ours && other && other.ms / ours.ms;
}
