// Compiles each case as a user would: against the built package, with declarations, under both compilers.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { ROOT } from '../support/workspace';

const CASES = join(ROOT, 'test/types/cases');
const MINUTES = 60_000;

/** The most instantiations that a case may take, in thousands. Each is about a third above what it does take. */
const BUDGETS: Record<string, number> = {
  compositions: 40,
  endless: 320,
  estree: 1350,
  'first-release': 280,
  'large-paths': 4700,
  mdast: 440,
  openapi: 2600,
  'value-objects': 18,
  webhooks: 3400,
};

const COMPILERS = [
  ['TypeScript 5.9', 'node_modules/typescript/bin/tsc'],
  ['the newest TypeScript', 'test/node_modules/typescript-newest/bin/tsc'],
];

const scratch = mkdtempSync(join(tmpdir(), 'data-visitor-types-'));
afterAll(() => rmSync(scratch, { recursive: true }));

function compile(compiler: string, name: string) {
  const outDir = mkdtempSync(join(scratch, name));
  const compilerOptions = {
    module: 'nodenext',
    target: 'es2022',
    types: [],
    strict: true,
    skipLibCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: CASES,
    outDir,
  };
  const config = join(outDir, 'tsconfig.json');
  writeFileSync(config, JSON.stringify({ compilerOptions, files: [join(CASES, `${name}.ts`)] }));
  const args = [join(ROOT, compiler), '--project', config, '--extendedDiagnostics'];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  expect(status, stdout + stderr).toBe(0);
  return {
    instantiations: Number(/^Instantiations: +(\d+)/m.exec(stdout)?.[1]),
    declarations: readFileSync(join(outDir, `${name}.d.ts`), 'utf8'),
  };
}

test('every case has a budget', () => {
  const cases = readdirSync(CASES).filter((file) => file !== 'expect.ts');
  expect(cases).toEqual(Object.keys(BUDGETS).map((name) => `${name}.ts`));
});

describe.each(COMPILERS)('%s', (_, compiler) => {
  test.each(Object.entries(BUDGETS))(
    'compiles %s within %ik instantiations',
    { timeout: 5 * MINUTES },
    (name, budget) => {
      const { instantiations, declarations } = compile(compiler, name);
      expect(instantiations).toBeLessThan(budget * 1000);
      expect(declarations).not.toMatch(/\bany\b/);
    },
  );
});
