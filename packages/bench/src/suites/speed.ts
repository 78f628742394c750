import { basename } from 'node:path';
import { JOBS } from '../jobs';
import type { Options } from '../options';
import { type Contest, holdContest } from './contest';

export function measureSpeed(options: Options): Contest[] {
  return JOBS.filter((job) => options.jobs.includes(job.name)).flatMap((job) =>
    options.documents.map((document) => holdContest(job, job.contenders, basename(document), { document }, options)),
  );
}
