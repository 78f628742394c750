import { compose } from './compose';
import { countEmpties } from './count-empties';
import { dedupe } from './dedupe';
import { drafts } from './drafts';
import { flatten } from './flatten';
import type { Job } from './job';
import { merge } from './merge';
import { prune } from './prune';
import { stripKeys } from './strip-keys';
import { value } from './value';

export const PLUGINS: Job[] = [stripKeys, prune, countEmpties, dedupe];
export const JOBS: Job[] = [...PLUGINS, value, drafts, compose, merge, flatten];
