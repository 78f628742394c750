import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

const SOURCE = `
import { mapValues, merge, prune, stripKeys } from 'data-visitor';
export interface Tree { pin: number; children: Tree[] }
declare const tree: Tree;
export const visitor = stripKeys(['pin', /x/], { mask: (old) => String(old) });
export const results = [stripKeys('pin').visit(tree), prune().visit(tree), mapValues(String).visit(tree)] as const;
export const small = [stripKeys('pin').visit({ card: { pin: 1, id: 2 } }), prune().visit({ a: { b: '' } }), mapValues(String).visit({ n: 1 })] as const;
export const merged = merge([{ list: [{ a: 1 }] }, { list: [{ b: 1 }] }]);
export const generic = <T>(data: T) => stripKeys('pin').visit(data);
`;

test("a user's declaration file spells out small results, names recursive and generic ones, and never falls back to any", () => {
  const root = fileURLToPath(new URL('../../..', import.meta.url));
  const { config } = ts.readConfigFile(`${root}tsconfig.base.json`, ts.sys.readFile);
  const base = ts.parseJsonConfigFileContent({ ...config, files: ['packages/index.ts'] }, ts.sys, root).options;
  const options = { ...base, types: [], noEmit: false, declaration: true, emitDeclarationOnly: true };
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name.endsWith('/consumer.ts') ? SOURCE : ts.sys.readFile(name));
  const program = ts.createProgram([`${root}consumer.ts`], options, host);
  const consumer = program.getSourceFile(`${root}consumer.ts`);

  let declarations = '';
  const { diagnostics } = program.emit(consumer, (_, text) => {
    declarations = text;
  });
  expect([...program.getSemanticDiagnostics(consumer), ...diagnostics].map((one) => one.messageText)).toEqual([]);
  for (const name of ['StrippedHash<Tree', 'PrunedHash<Tree', 'ReshapedHash<Tree', 'Stripped<T']) {
    expect(declarations).toContain(name);
  }
  expect(declarations.replace(/\s+/g, ' ')).toContain(
    'small: readonly [{ card: { id: number; }; }, { a?: { b?: string | undefined; } | undefined; }, { n: string; }]',
  );
  expect(declarations.replace(/\s+/g, ' ')).toContain('merged: { list: ({ a: number; } | { b: number; })[]; }');
  expect(declarations).not.toMatch(/\bany\b/);
});
