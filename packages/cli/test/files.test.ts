import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, lstatSync, mkdirSync, readdirSync, readFileSync, statSync, symlinkSync, watch } from 'node:fs';
import { expect, test } from 'vitest';
import { BIN, failure, folder, output, run, start } from './command';

test('--output writes a new file, or one of the inputs', () => {
  const dir = folder({ 'a.jsonl': '[1,null]\n' });
  expect(output('--prune a.jsonl --output b', '', dir)).toBe('');
  output('--prune a.jsonl -o a.jsonl', '', dir);
  expect([dir.read('a.jsonl'), dir.read('b')]).toEqual(['[1]\n', '[1]\n']);
  expect(readdirSync(dir.cwd)).toEqual(['a.jsonl', 'b']);
});

test('--output of nothing empties the file', () => {
  const dir = folder({ b: 'old' });
  output('--lines -o b', '', dir);
  expect(dir.read('b')).toBe('');
});

test('--in-place rewrites each file in its own encoding, and leaves alone those that do not change', () => {
  const utf16 = (text: string): Buffer => Buffer.from(`\ufeff${text}`, 'utf16le');
  const dir = folder({ a: '[1,null]', b: utf16('[2,null]\r\n'), c: '[3]', 'd.jsonl': '[4]\n' });
  const inodes = (): number[] => ['c', 'd.jsonl'].map((name) => statSync(dir.path(name)).ino);
  const before = inodes();
  expect(output('--prune --in-place a b c d.jsonl', '', dir)).toBe('');
  expect(dir.read('a')).toBe('[1]');
  expect(readFileSync(dir.path('b'))).toEqual(utf16('[2]\r\n'));
  expect(inodes()).toEqual(before);
  expect(readdirSync(dir.cwd)).toHaveLength(4);
});

test('a mode and a symlink are kept, also one that leads nowhere yet', () => {
  const dir = folder({ real: '[1,null]' });
  chmodSync(dir.path('real'), 0o764);
  mkdirSync(dir.path('links'));
  symlinkSync('../real', dir.path('links/old'));
  symlinkSync('../made', dir.path('links/new'));
  output('--prune --in-place links/old', '', dir);
  output('real -o links/new', '', dir);
  expect([dir.read('real'), dir.read('made')]).toEqual(['[1]', '[1]']);
  expect(statSync(dir.path('real')).mode & 0o777).toBe(0o764);
  expect(['links/old', 'links/new'].map((name) => lstatSync(dir.path(name)).isSymbolicLink())).toEqual([true, true]);
});

test('after a failure the original is whole, and the other files are still rewritten', () => {
  const bad = `${`[null,"${'a'.repeat(1000)}"]\n`.repeat(200)}oops\n`;
  const dir = folder({ 'bad.jsonl': bad, good: '[null]', out: 'old' });
  expect(run('--prune --in-place bad.jsonl good', '', dir)).toMatchObject({
    code: 2,
    err: expect.stringContaining('bad.jsonl:201:1'),
  });
  expect(failure('--prune bad.jsonl -o out', '', dir)).toMatch(/^bad.jsonl:201:1/);
  expect([dir.read('bad.jsonl') === bad, dir.read('good'), dir.read('out')]).toEqual([true, '[]', 'old']);
  expect(readdirSync(dir.cwd)).toHaveLength(3);
});

test('a write that the system cuts short fails, and the original is whole', () => {
  const text = `[null,"${'a'.repeat(50_000)}"]`;
  const dir = folder({ a: text });
  const limited = (args: string) =>
    spawnSync('sh', ['-c', `ulimit -f 8; '${process.execPath}' '${BIN}' --prune ${args}`], {
      ...dir,
      encoding: 'utf8',
    });
  expect(limited('--in-place a')).toMatchObject({
    status: 2,
    stderr: 'data-visitor: a: cannot write: file too large\n',
  });
  expect(dir.read('a') === text).toBe(true);
  expect(readdirSync(dir.cwd)).toEqual(['a']);
  expect(limited('a > b').status).toBe(2);
});

test.each([
  ['SIGINT', 1],
  ['SIGTERM', 1],
  ['SIGKILL', 2],
] as const)('after %s in the middle of writing, the original is whole', async (signal, filesLeft) => {
  const dir = folder({ out: 'old' });
  const watcher = watch(dir.cwd);
  const { child, ended } = start('--lines -o out', dir);
  child.stdin.write('[1]\n');
  await once(watcher, 'change');
  watcher.close();
  child.kill(signal);
  expect((await ended).signal).toBe(signal);
  expect(dir.read('out')).toBe('old');
  expect(readdirSync(dir.cwd)).toHaveLength(filesLeft);
});

test('a named pipe is written to, not replaced', () => {
  const dir = folder({ a: '[1]' });
  const script = `mkfifo pipe; '${process.execPath}' '${BIN}' a -o pipe & cat pipe`;
  expect(spawnSync('sh', ['-c', script], { cwd: dir.cwd, encoding: 'utf8' }).stdout).toBe('[1]');
  expect(failure('--in-place pipe', '', dir)).toBe('pipe: --in-place needs a regular file');
});

test('an output that cannot be written is named', () => {
  const dir = folder();
  expect(failure('-o no/such', '1', dir)).toBe('no/such: cannot write: no such file or directory');
  expect(failure('-o .', '1', dir)).toMatch(/^\.: cannot write: .*directory/);
});
