import { defineConfig, type Options } from 'tsup';
import command, { LICENCES } from './packages/cli/tsup.config';
import { library } from './tsup.package';

const libraries = ['core', 'dedupe', 'prune', 'count-empties', 'strip-keys', 'query', 'merge', 'reshape'];

const umbrella: Options = {
  ...library,
  entry: {
    index: 'packages/index.ts',
    ...Object.fromEntries(libraries.map((name) => [name, `packages/${name}/src/index.ts`])),
  },
  // The command is built into the same folder at the same time.
  clean: ['!cli.cjs', `!${LICENCES}`],
  // Without it each CommonJS subpath would hold a core of its own.
  splitting: true,
  // Loading all of zod takes longer than Node's own start, so the part in use is inlined.
  // The command inlines it too, and writes its licence.
  noExternal: ['zod'],
};

export default defineConfig([umbrella, command]);
