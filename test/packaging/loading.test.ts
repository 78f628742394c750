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
  ['import', 'data-visitor', 'index.js', 'chunk.js'],
  ['import', 'data-visitor/prune', 'prune.js', 'chunk.js'],
  ['require', 'data-visitor', 'index.cjs', 'chunk.cjs'],
  ['require', 'data-visitor/prune', 'prune.cjs', 'chunk.cjs'],
])("%s('%s') loads its entry, one chunk and Immer: no zod, and not the command", async (load, name, ...own) => {
  const files = await loadedBy(`${load}('${name}')`);
  const others = files.filter((file) => !file.startsWith('immer/')).map((file) => file.replace(/chunk-\w+/, 'chunk'));
  expect(others.sort()).toEqual(own.map((file) => `data-visitor/dist/${file}`).sort());
});
