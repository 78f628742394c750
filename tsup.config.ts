import { resolve } from 'node:path';
import { defineConfig, type Options } from 'tsup';
import command, { LICENCES } from './packages/cli/tsup.config';
import { library } from './tsup.package';

const libraries = ['core', 'dedupe', 'prune', 'count-empties', 'strip-keys', 'query', 'merge', 'reshape', 'redact'];

const INDEX = 'packages/index.ts';

/**
 * Makes every entry reach every module, so that esbuild puts them all in one chunk. Node takes about 2 ms for each ES
 * module file, which with a chunk for each package was half the time of an import. Bundlers still drop what is unused.
 */
const oneChunk: NonNullable<Options['esbuildPlugins']>[number] = {
  name: 'one-chunk',
  setup(build) {
    build.onResolve({ filter: /^everything$/ }, () => ({ path: resolve(INDEX), sideEffects: true }));
    build.onResolve({ filter: /index\.ts$/ }, ({ kind, path }) =>
      kind === 'entry-point' ? { path, namespace: 'entry' } : undefined,
    );
    build.onLoad({ filter: /^/, namespace: 'entry' }, ({ path }) => ({
      contents: `import 'everything'; export * from ${JSON.stringify(resolve(path))};`,
      resolveDir: '.',
    }));
  },
};

const umbrella: Options = {
  ...library,
  entry: {
    index: INDEX,
    ...Object.fromEntries(libraries.map((name) => [name, `packages/${name}/src/index.ts`])),
  },
  // The command is built into the same folder at the same time.
  clean: ['!cli.cjs', `!${LICENCES}`],
  // Without it each CommonJS subpath would hold a core of its own.
  splitting: true,
  esbuildPlugins: [oneChunk],
  // Loading all of zod takes longer than Node's own start, so the part in use is inlined.
  // The command inlines it too, and writes its licence.
  noExternal: ['zod'],
};

export default defineConfig([umbrella, command]);
