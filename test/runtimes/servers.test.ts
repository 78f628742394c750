import { beforeAll, describe, expect, inject, test } from 'vitest';
import { bundle } from '../packaging/bundle';
import { Project } from '../packaging/project';
import { RESULTS, SMOKE } from './expected';

const NO_EVAL = '--disallow-code-generation-from-strings';

const RUNTIMES = [
  { spec: 'node@20', program: 'node', args: [NO_EVAL], version: /^v20\./, canEval: false },
  { spec: 'node@24', program: 'node', args: [NO_EVAL], version: /^v24\./, canEval: false },
  {
    spec: 'deno@2',
    program: 'deno',
    args: ['run', '--allow-env', '--allow-read', `--v8-flags=${NO_EVAL}`],
    version: /^deno 2\./,
    canEval: false,
  },
  // Bun has no switch for it.
  { spec: 'bun@1', program: 'bun', args: ['--no-install'], version: /^1\./, canEval: true },
];

const project = new Project(inject('installed'));
const print = (lib: string): string =>
  `import('./smoke.mjs').then(async ({ smoke }) => console.log(JSON.stringify(await smoke(${lib}))));`;

beforeAll(async () => {
  project.write('smoke.mjs', SMOKE);
  project.write('bundled.mjs', await bundle(project, `export * from 'data-visitor';`));
  project.write('by-import.mjs', `import * as lib from 'data-visitor';\n${print('lib')}`);
  project.write('by-require.cjs', print(`require('data-visitor')`));
  project.write('by-bundle.mjs', `delete globalThis.process;\n${print(`await import('./bundled.mjs')`)}`);
});

describe.each(RUNTIMES)('$spec', ({ spec, program, args, version, canEval }) => {
  const run = (...rest: string[]) =>
    project.run('npx', '--yes', '--prefer-offline', '--package', spec, '--', program, ...rest);
  const smoke = async (file: string) => JSON.parse(await run(...args, file));

  test('is the runtime that runs', async () => {
    expect(await run('--version')).toMatch(version);
  });

  test.each(['by-import.mjs', 'by-require.cjs'])('runs the package %s', async (file) => {
    expect(await smoke(file)).toEqual({ results: RESULTS, hasProcess: true, canEval });
  });

  // Unbundled, Immer itself reads `process.env` as it loads.
  test('runs a bundle with no process global', async () => {
    expect(await smoke('by-bundle.mjs')).toEqual({ results: RESULTS, hasProcess: false, canEval });
  });
});
