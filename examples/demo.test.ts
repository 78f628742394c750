import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect, test } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'data-visitor-demo-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** Runs the demo as `npm run demo` does for a user who is in `folder`. */
function demo(...args: string[]) {
  return spawnSync(process.execPath, ['--import', 'tsx', 'examples/demo.ts', ...args], {
    cwd: fileURLToPath(new URL('..', import.meta.url)),
    env: { ...process.env, INIT_CWD: folder },
    encoding: 'utf8',
  });
}

function figures(output: string, label: string) {
  const row = output.split('\n').find((line) => line.startsWith(label)) ?? '';
  const [bytes = Number.NaN, values, empty] = row.replaceAll(',', '').split(/ +/).slice(1).map(Number);
  return { bytes, values, empty };
}

test('shrinks the real document and leaves no empties', () => {
  const { status, stdout } = demo();
  const [before, after] = [figures(stdout, 'before'), figures(stdout, 'after')];
  expect(status).toBe(0);
  expect(before.empty).toBeGreaterThan(1000);
  expect(after.empty).toBe(0);
  expect(after.bytes).toBeLessThan(before.bytes / 2);
});

test('cleans a given file, also one with a byte-order mark', () => {
  const json = '{"__typename":"T","tags":["é","é"],"note":null}';
  writeFileSync(join(folder, 'given.json'), `\uFEFF${json}`);
  const { stdout } = demo('given.json');
  expect(figures(stdout, 'before')).toEqual({ bytes: Buffer.byteLength(json), values: 4, empty: 1 });
  expect(figures(stdout, 'after')).toEqual({ bytes: Buffer.byteLength('{"tags":["é"]}'), values: 1, empty: 0 });
});

test.each([
  ['missing.json', undefined, /no such file/],
  ['broken.json', '{"a":1,}', /JSON at position 7/],
  ['latin1.json', Buffer.from('"é"', 'latin1'), /not valid for encoding utf-8/],
])('says what is wrong with %s, without a stack trace', (name, content, cause) => {
  if (content) writeFileSync(join(folder, name), content);
  const { status, stdout, stderr } = demo(name);
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toContain(`Cannot clean ${name}: `);
  expect(stderr).toMatch(cause);
  expect(stderr).not.toMatch(/^\s+at /m);
});
