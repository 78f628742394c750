import { extname } from 'node:path';
import type { MergeOptions } from '@data-visitor/merge';
import { Audit } from './advice/audit';
import type { Arguments, Flag } from './arguments';
import { Failure } from './failure';
import { STDIN } from './io/input';
import type { LineRules } from './io/records';
import type { Layout } from './json/layout';
import { arrayStrategy } from './merge';
import { Redactor } from './redactor';
import { EmptiesReport } from './reports/empties';
import { createSteps, emptyKinds, STEP_FLAGS, type Step, scopeOf } from './steps';
import { quoted } from './terminal';

/** What the command line asks for. */
export interface Plan {
  files: string[];
  isLines(file: string): boolean;
  lineRules: Omit<LineRules, 'overwrites'>;
  merge: MergeOptions | undefined;
  steps: Step[];
  audit: Audit;
  /** For the comments and the lines that are no JSON. */
  redactor: Redactor | undefined;
  /** Replaces each input's own layout. */
  layout: Layout | undefined;
  utf8: boolean;
  empties: EmptiesReport | undefined;
  explain: boolean;
  json: boolean;
  check: boolean;
  output: string | undefined;
  inPlace: boolean;
}

// A flag that would do nothing is refused: whoever gave it is counting on something that will not happen.
const NEEDS: [Flag, Flag[]][] = [
  ['only', [...STEP_FLAGS, 'count-empties']],
  ['except', [...STEP_FLAGS, 'count-empties']],
  ['ignore-case', ['strip', 'mask']],
  ['mask-with', ['mask', 'mask-path', 'redact']],
  ['redact-keys', ['redact']],
  ['keep-items', ['prune']],
  ['keep-unkeyed', ['dedupe-by']],
  ['across', ['dedupe', 'dedupe-by']],
  ['strict', [...STEP_FLAGS]],
  ['empty', ['prune', 'count-empties']],
  ['arrays', ['merge']],
  ['json', ['count-empties', 'explain']],
  ['explain', [...STEP_FLAGS]],
];

const EXCLUDES: [Flag, Flag[]][] = [
  ['in-place', ['output', 'merge', 'check', 'explain', 'count-empties']],
  ['check', ['output', 'merge', 'count-empties']],
  ['explain', ['count-empties']],
  ['compact', ['indent']],
  ['skip-invalid', ['pass-invalid']],
  ['merge', ['pass-invalid', 'across']],
];

const COMPRESSORS = new Map([
  ['.gz', 'gzip'],
  ['.bz2', 'bzip2'],
  ['.xz', 'xz'],
  ['.zst', 'zstd'],
  ['.br', 'brotli'],
  ['.lz4', 'lz4'],
  ['.zip', 'zip'],
]);

export function createPlan(args: Arguments): Plan {
  for (const [flag, others] of NEEDS) {
    if (args.has(flag) && !others.some((other) => args.has(other))) {
      throw new Failure(`--${flag} needs ${others.length > 1 ? 'one of ' : ''}--${others.join(', --')}`);
    }
  }
  for (const [flag, others] of EXCLUDES) {
    const other = args.has(flag) && others.find((name) => args.has(name));
    if (other) throw new Failure(`--${flag} and --${other} do not go together; drop one`);
  }

  const files = args.files.length > 0 ? args.files : [STDIN];
  const invalid = args.has('skip-invalid') ? 'skip' : args.has('pass-invalid') ? 'pass' : 'refuse';
  const isLines = (file: string): boolean => args.has('lines') || invalid === 'pass' || /\.(jsonl|ndjson)$/i.test(file);
  const output = args.one('output');
  const steps = createSteps(args);
  const plan: Plan = {
    files,
    isLines,
    lineRules: { invalid, allowsSpans: invalid === 'pass' || (invalid === 'refuse' && !args.has('lines')) },
    merge: args.has('merge') ? { arrays: arrayStrategy(args.one('arrays')) } : undefined,
    steps,
    audit: new Audit(steps, args),
    redactor: args.has('redact') ? new Redactor(args) : undefined,
    layout: chosenLayout(args.has('compact') ? '0' : args.one('indent')),
    utf8: args.has('utf8'),
    empties: args.has('count-empties')
      ? new EmptiesReport((repeats) => scopeOf(args, repeats), emptyKinds(args))
      : undefined,
    explain: args.has('explain'),
    json: args.has('json'),
    check: args.has('check'),
    output: output === '-' ? undefined : output,
    inPlace: args.has('in-place'),
  };
  checkFiles(plan);
  return plan;
}

function checkFiles({ files, isLines, inPlace, output, merge, layout, lineRules }: Plan): void {
  const hasLines = files.some(isLines);
  if (files.includes('') || output === '') throw new Failure('a file name is empty');
  const compressor = COMPRESSORS.get(extname(output ?? '').toLowerCase());
  if (compressor) {
    throw new Failure(
      `${output}: the output is plain text; to compress it, use | ${compressor} > ${quoted(`${output}`)}`,
    );
  }
  if (files.indexOf(STDIN) !== files.lastIndexOf(STDIN)) throw new Failure('standard input (-) can be read only once');
  if (inPlace && files.includes(STDIN)) throw new Failure('--in-place needs files; it cannot change standard input');
  if (merge && hasLines) throw new Failure('--merge takes JSON, not JSON Lines; without it the files are joined');
  if (lineRules.invalid === 'skip' && !hasLines)
    throw new Failure('--skip-invalid skips lines of JSON Lines; add --lines');
  if (inPlace && hasLines && layout?.indent !== undefined) {
    throw new Failure('--indent with --in-place would spread each record of JSON Lines over many lines; drop one');
  }
}

function chosenLayout(indent: string | undefined): Layout | undefined {
  if (indent === undefined) return undefined;
  if (!/^(tab|\d|10)$/.test(indent)) {
    throw new Failure(`--indent takes a number from 0 to 10, or tab, not ${JSON.stringify(indent)}`);
  }
  return { indent: indent === 'tab' ? '\t' : ' '.repeat(Number(indent)) || undefined, lineEnd: '\n', ending: '\n' };
}
