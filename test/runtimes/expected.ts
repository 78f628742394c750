import { expect } from 'vitest';
import { read } from '../support/workspace';

export const SMOKE: string = read('test/runtimes/smoke.js');

/** What `smoke.js` gives, in every runtime. */
export const RESULTS = {
  composed: { a: [{ b: 1 }] },
  counted: 1,
  drafted: {
    data: { id: 2 },
    patches: [expect.objectContaining({ op: 'remove', path: ['pin'] })],
    inversePatches: [expect.objectContaining({ op: 'add', path: ['pin'], value: 1 })],
  },
  map: [['id', 2]],
  cycle: [true, false],
  deep: 0,
  awaited: [2, 4],
  aborted: 'ABORTED',
  error: [true, 'no', false],
  equal: [true, false],
  merged: { 'a[0]': 1, 'a[1]': 2, b: 3 },
  redacted: [expect.objectContaining({ url: 'https://a.test/?token=***', headers: { authorization: '***' } })],
  listed: [['id', '2']],
  refused: 'BAD_OPTION',
};
