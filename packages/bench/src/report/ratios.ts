import type { Contender, Job } from '../jobs/job';
import { geometricMean } from '../statistics';
import type { Contest } from '../suites/contest';
import type { Growth } from '../suites/growth';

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

export function meanSpeedUp(role: 'peer' | 'limit', contests: Contest[]): number | undefined {
  const ratios = contests.flatMap((contest) => speedUpOver(role, contest) ?? []);
  return ratios.length > 0 ? geometricMean(ratios) : undefined;
}

/** What a ratio to the contenders of a role is a ratio to. */
export function rivalOf({ contenders }: Job, role: 'peer' | 'limit'): string {
  const names = contenders.filter((contender) => contender.role === role).map(({ name }) => name);
  return names.length > 1 ? `the fastest of ${names.length} peers` : names.join();
}

export const contestsFor = ({ name }: Job, speed: Contest[]): Contest[] => speed.filter(({ job }) => job === name);

/** Our time for the large input over our time for the small one. */
export function growthOf({ small, large }: Growth): number | undefined {
  const [before, after] = [fastest(small, 'ours'), fastest(large, 'ours')];
  return before && after && after.ms / before.ms;
}
