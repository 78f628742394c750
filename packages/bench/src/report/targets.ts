import { JOBS } from '../jobs';
import type { Job } from '../jobs/job';
import type { Results } from '../suites';
import type { CommandTimes } from '../suites/command';
import type { Contest } from '../suites/contest';
import type { Growth } from '../suites/growth';
import { formatRatio } from './format';
import { contestsFor, fastest, growthOf, meanSpeedUp, rivalOf } from './ratios';

export interface Target {
  subject: string;
  measure: string;
  bound: 'at least' | 'at most';
  goal: number;
  measured: number;
}

const MOST_GROWTH = 15;
const SPEED_UP_OVER_JQ = 2.5;
const MOST_START_UP = 2;

export function verdictOn({ bound, goal, measured }: Target): string {
  const met = bound === 'at least' ? measured >= goal : measured <= goal;
  const gap = Math.round(Math.abs(measured / goal - 1) * 100);
  return met ? 'met' : `**missed by ${gap || 'under 1'}%**`;
}

export const formatGoal = ({ bound, goal }: Target): string => `${bound} ${formatRatio(goal)}`;

export function targetsOf({ speed, growth, command }: Results): Target[] {
  return [
    ...JOBS.flatMap((job) => speedTargets(job, contestsFor(job, speed))),
    ...JOBS.flatMap((job) => growthTargets(job, growth)),
    ...(command ? commandTargets(command) : []),
  ];
}

function speedTargets(job: Job, contests: Contest[]): Target[] {
  const { name: subject, speedUp, overhead } = job;
  const targets: Target[] = [];
  const overPeers = meanSpeedUp('peer', contests);
  const overLimit = meanSpeedUp('limit', contests);
  if (overPeers && speedUp) {
    const capped = contests.some((contest) => fastest(contest, 'peer')?.capped);
    const measure = `speed against ${rivalOf(job, 'peer')}${capped ? ', a lower bound' : ''}`;
    targets.push({ subject, measure, bound: 'at least', goal: speedUp, measured: overPeers });
  }
  if (overLimit && overhead) {
    const measure = `time against ${rivalOf(job, 'limit')}`;
    targets.push({ subject, measure, bound: 'at most', goal: overhead, measured: 1 / overLimit });
  }
  return targets;
}

function growthTargets({ name: subject }: Job, growths: Growth[]): Target[] {
  const ratios = growths.filter(({ small }) => small.job === subject).flatMap((growth) => growthOf(growth) ?? []);
  if (ratios.length === 0) return [];
  const best = ratios.length > 1 ? `, worst shape (best ${formatRatio(Math.min(...ratios))})` : '';
  const measure = `time for ten times the input${best}`;
  return [{ subject, measure, bound: 'at most', goal: MOST_GROWTH, measured: Math.max(...ratios) }];
}

function commandTargets({ strip, jq, startUp, bareNode }: CommandTimes): Target[] {
  const subject = 'the command';
  const starting: Target = {
    subject,
    measure: 'start-up against bare `node`',
    bound: 'at most',
    goal: MOST_START_UP,
    measured: startUp / bareNode,
  };
  if (!jq) return [starting];
  const measure = "speed against jq's `walk`";
  return [{ subject, measure, bound: 'at least', goal: SPEED_UP_OVER_JQ, measured: jq.ms / strip }, starting];
}
