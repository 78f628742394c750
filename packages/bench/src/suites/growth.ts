import { PLUGINS } from '../jobs';
import type { Contender, Job } from '../jobs/job';
import { merge } from '../jobs/merge';
import type { Options } from '../options';
import { SHAPES, type ShapeName } from '../shapes';
import { type Contest, holdContest } from './contest';

/** One job on one shape, and on ten times as much of it. */
export interface Growth {
  small: Contest;
  large: Contest;
}

const PLUGIN_SHAPES = ['wide', 'deep', 'arrays', 'records'] as const;
const SMOKE_SIZE = 20;

export function measureGrowth(options: Options): Growth[] {
  const grow = (job: Job, contenders: Contender[], shape: ShapeName): Growth[] => {
    if (!options.jobs.includes(job.name) || !options.shapes.includes(shape)) return [];
    const at = (size: number): Contest =>
      holdContest(job, contenders, `${size.toLocaleString('en')} ${SHAPES[shape].unit}`, { shape, size }, options);
    const size = options.smoke ? SMOKE_SIZE : SHAPES[shape].size;
    return [{ small: at(size / 10), large: at(size) }];
  };
  return [
    ...PLUGINS.flatMap((job) => PLUGIN_SHAPES.flatMap((shape) => grow(job, job.contenders.slice(0, 1), shape))),
    ...grow(merge, merge.contenders, 'documents'),
  ];
}
