import ts from 'typescript';
import { expect, test } from 'vitest';
import { LIBRARIES, manifest, PUBLISHED, read, sourcesOf } from '../support/workspace';

// A package.json cannot extend another, so these tests keep the copies in step.

const umbrella = manifest();
const pick = (from: Record<string, unknown>, keys: string[]) => Object.fromEntries(keys.map((key) => [key, from[key]]));

test.each(PUBLISHED)("%s has the umbrella's version and terms, and the one build", (folder) => {
  expect(manifest(folder)).toMatchObject({
    ...pick(umbrella, ['version', 'license', 'type', 'engines']),
    name: `@data-visitor/${folder}`,
    files: ['dist'],
    scripts: { prepack: 'tsup --config ../../tsup.package.ts' },
  });
});

test.each(LIBRARIES)("%s has the umbrella's entry points, and is a subpath of it", (folder) => {
  const entry = umbrella.exports['.'];
  expect(manifest(folder)).toMatchObject({ ...pick(umbrella, ['main', 'types']), exports: { '.': entry } });
  expect([manifest(folder).sideEffects, umbrella.sideEffects]).toEqual([false, false]);
  expect(umbrella.exports[`./${folder}`]).toEqual(JSON.parse(JSON.stringify(entry).replaceAll('index', folder)));
});

test.each(LIBRARIES)('%s depends on just what it imports', (folder) => {
  const imported = sourcesOf(folder)
    .flatMap((file) => ts.preProcessFile(read(file)).importedFiles)
    .map(({ fileName }) => fileName.replace(/^zod\/mini$/, 'zod').replace(/\/internal$/, ''))
    .filter((name) => !name.startsWith('.'));
  const { dependencies, peerDependencies } = manifest(folder);
  const allowed = { ...umbrella.dependencies, '@data-visitor/core': 'workspace:^' };
  expect({ ...dependencies, ...peerDependencies }).toEqual(pick(allowed, imported));
  expect(Object.keys(peerDependencies ?? {})).toEqual(folder === 'core' ? [] : ['@data-visitor/core']);
});
