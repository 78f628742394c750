import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { deepEqual, stripKeys } from 'data-visitor';
import { createDraft, enableMapSet } from 'immer';
import { createDraft as createOlderDraft, enableMapSet as enableOlderMapSet } from 'immer10';
import { expect, test } from 'vitest';

const script = fileURLToPath(new URL('immers.cjs', import.meta.url));
const WAYS = ['import', 'require'];
const cases = ['immer9', 'immer10', 'immer', '@reduxjs/toolkit'].flatMap((name) =>
  ['development', 'production'].flatMap((mode) =>
    WAYS.flatMap((theirs) => WAYS.map((ours) => [name, mode, theirs, ours])),
  ),
);

test.concurrent.each(cases)(
  'the drafts of %s in %s, loaded by %s, work with us loaded by %s',
  async (name, mode, ...ways) => {
    const { stdout } = await promisify(execFile)('node', [script, name, ...ways], {
      env: { ...process.env, NODE_ENV: mode },
    });
    expect(stdout).toBe('ok\n');
  },
);

test('the draft of a ring of Maps has an end', () => {
  enableMapSet();
  enableOlderMapSet();
  const ring = new Map([['pin', 1]]);
  ring.set('self', ring);
  for (const create of [createDraft, createOlderDraft]) {
    const output = stripKeys('pin').visit(create(ring));
    expect([deepEqual(create(ring), ring), output.has('pin'), output.get('self').has('pin')]).toEqual([
      true,
      false,
      false,
    ]);
  }
});
