import { type ChildProcessWithoutNullStreams, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished } from 'vitest';
import umbrella from '../../../package.json';

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
export const BIN = join(ROOT, umbrella.bin['data-visitor']);

/** Node's own variables, such as NODE_OPTIONS, could change the heap or slow every start. */
const env = { PATH: process.env.PATH };

type Args = string | string[];
type Content = string | Buffer;
interface Settings {
  cwd?: string;
  heapMegabytes?: number;
}

function nodeArguments(args: Args, { heapMegabytes }: Settings): string[] {
  const heap = heapMegabytes ? [`--max-old-space-size=${heapMegabytes}`] : [];
  return [...heap, BIN, ...(typeof args === 'string' ? args.split(' ').filter(Boolean) : args)];
}

/** Runs the built command to its end. */
export function run(args: Args, input: Content = '', settings: Settings = {}) {
  const options = { input, env, cwd: settings.cwd, maxBuffer: Infinity };
  const { status, stdout, stderr } = spawnSync(process.execPath, nodeArguments(args, settings), options);
  return { code: status, bytes: stdout, out: stdout.toString(), err: stderr.toString() };
}

/** The output of a run that must succeed without a word. */
export function output(args: Args, input?: Content, settings?: Settings): string {
  const { code, out, err } = run(args, input, settings);
  expect({ code, err }).toEqual({ code: 0, err: '' });
  return out;
}

/** The message of a run that must fail with one line and no data. */
export function failure(args: Args, input?: Content, settings?: Settings): string {
  const { code, out, err } = run(args, input, settings);
  expect({ code, out, err }).toEqual({ code: 2, out: '', err: expect.stringMatching(/^data-visitor: .*\n$/) });
  return err.slice('data-visitor: '.length, -1);
}

/** Runs a bash script, in which `dv` is the built command. */
export function shell(script: string, { cwd }: Settings) {
  const command = `dv() { timeout 20 '${process.execPath}' '${BIN}' "$@"; }\n${script}`;
  const { status, stdout, stderr } = spawnSync('bash', ['--norc', '-c', command], { env, cwd, encoding: 'utf8' });
  return { code: status, out: stdout, err: stderr };
}

/** Starts the built command, for a test that talks to it. */
export function start(args: Args, settings: Settings = {}) {
  const child: ChildProcessWithoutNullStreams = spawn(process.execPath, nodeArguments(args, settings), {
    env,
    cwd: settings.cwd,
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  let err = '';
  child.stderr.on('data', (chunk) => {
    err += chunk;
  });
  // The command may rightly end before it has read everything.
  child.stdin.on('error', () => {});
  return { child, ended: once(child, 'close').then(([code, signal]) => ({ code, signal, err })) };
}

/** A folder with these files, for the time of one test. */
export function folder(files: Record<string, Content> = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'data-visitor-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const path = (name: string): string => join(cwd, name);
  for (const [name, content] of Object.entries(files)) writeFileSync(path(name), content);
  return { cwd, path, read: (name: string): string => readFileSync(path(name), 'utf8') };
}
