import { defineConfig, type Options } from 'tsup';
import command, { LICENCES } from './packages/cli/tsup.config';

const libraries = ['core', 'dedupe', 'prune', 'count-empties', 'strip-keys', 'query', 'merge', 'reshape'];

const library: Options = {
  entry: {
    index: 'packages/index.ts',
    ...Object.fromEntries(libraries.map((name) => [name, `packages/${name}/src/index.ts`])),
  },
  format: ['esm', 'cjs'],
  dts: true,
  // The command is built into the same folder at the same time.
  clean: ['!cli.cjs', `!${LICENCES}`],
  // Without it each CommonJS subpath would hold a core of its own.
  splitting: true,
  // Without it the CommonJS build renames classes.
  treeshake: true,
  // Loading all of zod takes longer than Node's own start, so the part in use is inlined.
  // The command inlines it too, and writes its licence.
  noExternal: ['zod'],
};

export default defineConfig([library, command]);
