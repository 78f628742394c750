import { expect, inject, test } from 'vitest';
import { Project } from './project';

// What is loaded decides how long an import takes, and can be tested without a clock.

const project = new Project(inject('installed'));

/** The files under node_modules that a statement makes Node parse. */
async function loadedBy(statement: string): Promise<string[]> {
  const urls = await project.evaluate(
    'loading.cjs',
    `const session = new (require('node:inspector').Session)();
    const urls = [];
    session.connect();
    session.on('Debugger.scriptParsed', ({ params }) => urls.push(params.url));
    session.post('Debugger.enable');
    Promise.resolve(${statement}).then(() => console.log(JSON.stringify(urls)));`,
  );
  return (urls as string[]).flatMap((url) => url.split('/node_modules/')[1] ?? []);
}

test.each([
  ['import', /^data-visitor\/dist\/(index|chunk-\w+)\.js$/],
  ['require', /^data-visitor\/dist\/(index|chunk-\w+)\.cjs$/],
])('%s loads a few files of the library, and Immer: no zod, and not the command', async (load, library) => {
  const files = await loadedBy(`${load}('data-visitor')`);
  expect(files.filter((file) => !library.test(file) && !file.startsWith('immer/'))).toEqual([]);
  expect(files.filter((file) => library.test(file))).not.toEqual([]);
  expect(files.length).toBeLessThanOrEqual(12);
});

test.each(['import', 'require'])('%s of a subpath loads no other plugin', async (load) => {
  const files = await loadedBy(`${load}('data-visitor/prune')`);
  // Core's chunk and prune's.
  expect(files.filter((file) => file.includes('/chunk-'))).toHaveLength(2);
});
