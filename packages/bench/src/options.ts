import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { DOCUMENTS, TINY } from './documents';
import { JOBS } from './jobs';
import { SHAPES } from './shapes';

const SUITES = ['speed', 'growth', 'command'];
const JOB_NAMES = JOBS.map((job) => job.name);
const SHAPE_NAMES = Object.keys(SHAPES);
const CONTENDERS = [...new Set(JOBS.flatMap((job) => job.contenders.map(({ name }) => name)))];

export const USAGE = `Usage: npm run bench -- [OPTION]...
Each filter takes a list: a,b

  --suite      ${SUITES.join(', ')}. With another filter, the default is speed
  --job        ${JOB_NAMES.join(', ')}
  --document   ${DOCUMENTS.join(', ')}, or a JSON file, from which "id" is stripped
               for growth: ${SHAPE_NAMES.join(', ')}
  --contender  ${CONTENDERS.join(', ')}
  --smoke      run every contender once on tiny input and compare the results
  --json FILE  save the raw results
  --write      after a full run, rewrite docs/performance.md and its chart`;

export interface Options {
  suites: string[];
  jobs: string[];
  documents: string[];
  shapes: string[];
  contenders: string[];
  smoke: boolean;
  write: boolean;
  help: boolean;
  json: string | undefined;
}

/** npm and pnpm run a script in its package's folder, and leave the user's own in INIT_CWD. */
const fromUser = (path: string): string => resolve(process.env.INIT_CWD ?? '', path);

function chosen(option: string, given: string | undefined, known: string[]): string[] {
  const names = given?.split(',') ?? known;
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new Error(`--${option} does not know "${unknown}".`);
  return names;
}

function documentOrFile(name: string): string {
  if (DOCUMENTS.includes(name)) return name;
  if (!existsSync(fromUser(name))) throw new Error(`"${name}" is neither a document nor a file.`);
  return fromUser(name);
}

export function parseOptions(args: string[]): Options {
  const text = { type: 'string' } as const;
  const flag = { type: 'boolean' } as const;
  const { suite, job, document, contender, json, smoke, write, help } = parseArgs({
    // pnpm passes the separator on.
    args: args.filter((arg) => arg !== '--'),
    options: {
      suite: text,
      job: text,
      document: text,
      contender: text,
      json: text,
      smoke: flag,
      write: flag,
      help: flag,
    },
  }).values;

  const filtered = (job ?? document ?? contender) !== undefined;
  if (write && (filtered || suite || smoke)) throw new Error('--write needs a full run: no filter and no --smoke.');
  const named = document?.split(',');
  const shapes = named?.filter((name) => SHAPE_NAMES.includes(name));
  const documents = named?.filter((name) => !SHAPE_NAMES.includes(name)).map(documentOrFile);
  const implied = shapes?.length ? 'speed,growth' : 'speed';
  return {
    suites: chosen('suite', suite ?? (filtered ? implied : undefined), SUITES),
    jobs: chosen('job', job, JOB_NAMES),
    documents: documents ?? (smoke ? [TINY] : DOCUMENTS),
    shapes: shapes ?? SHAPE_NAMES,
    contenders: chosen('contender', contender, CONTENDERS),
    smoke: smoke ?? false,
    write: write ?? false,
    help: help ?? false,
    json: json && fromUser(json),
  };
}
