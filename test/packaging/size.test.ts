import { gzipSync } from 'node:zlib';
import { expect, inject, test } from 'vitest';
import { bundle } from './bundle';
import { Project } from './project';

// Just above the present size, which docs/performance.md breaks down. The aim is 26,000.
const MOST_GZIPPED_BYTES = 29_300;

const project = new Project(inject('installed'));

test.each(['data-visitor', 'data-visitor/prune'])('prune from %s, with Immer, does not grow', async (from) => {
  const code = await bundle(project, `export { prune } from '${from}';`);
  const { prune } = await import(/* @vite-ignore */ project.path(project.write(`${from.replace('/', '-')}.mjs`, code)));
  expect(prune().visit({ a: null, b: 1 })).toEqual({ b: 1 });
  expect(gzipSync(code, { level: 9 }).length).toBeLessThanOrEqual(MOST_GZIPPED_BYTES);
});

test('an import that is not used adds nothing', async () => {
  expect(await bundle(project, `import { prune } from 'data-visitor';`)).toBe('');
});

test.each([
  ['merge', 'MERGE_CONFLICT'],
  ['unflatten', 'BAD_INDEX'],
  ['select', 'breadth'],
  ['deepEqual', 'ignoreOrder'],
  ['stripKeys', 'ignoreCase'],
  ['countEmpties', 'byField'],
])('prune comes without %s', async (name, word) => {
  expect(await bundle(project, `export { ${name} } from 'data-visitor';`)).toContain(word);
  expect(await bundle(project, `export { prune } from 'data-visitor';`)).not.toContain(word);
});
