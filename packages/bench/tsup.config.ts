import { defineConfig } from 'tsup';
import manifest from './package.json';

// A TypeScript loader would time the library's sources through its own transforms. Plain Node loads the built package.
export default defineConfig({
  entry: { main: 'src/main.ts', worker: 'src/worker/main.ts' },
  format: 'esm',
  target: 'node20',
  splitting: false,
  external: Object.keys(manifest.devDependencies),
});
