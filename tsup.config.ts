import { defineConfig } from 'tsup';

const libraries = ['core', 'dedupe', 'prune', 'count-empties', 'strip-keys', 'query', 'merge', 'reshape'];

export default defineConfig({
  entry: {
    index: 'packages/index.ts',
    ...Object.fromEntries(libraries.map((name) => [name, `packages/${name}/src/index.ts`])),
  },
  format: ['esm', 'cjs'],
  dts: true,
  clean: true,
  // Without it each CommonJS subpath would hold a core of its own.
  splitting: true,
  // Without it the CommonJS build renames classes.
  treeshake: true,
  // Loading all of zod takes longer than Node's own start, so the part in use is inlined.
  noExternal: ['zod'],
});
