import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Options } from 'tsup';

export const LICENCES = 'THIRD-PARTY-LICENSES.txt';

/** Writes the licence of every package that the bundle inlines beside it. */
const licences: NonNullable<Options['esbuildPlugins']>[number] = {
  name: 'licences',
  setup(build) {
    build.onEnd(({ metafile }) => {
      const inputs = Object.keys(metafile?.inputs ?? {});
      const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []));
      const notices = [...folders].sort().map((folder) => {
        const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
        const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
        if (!file) throw new Error(`${name} is inlined, but has no licence file.`);
        return `${name} ${version}\n\n${readFileSync(join(folder, file), 'utf8').trim()}\n`;
      });
      const outDir = build.initialOptions.outdir as string;
      mkdirSync(outDir, { recursive: true });
      writeFileSync(join(outDir, LICENCES), notices.join('\n---\n\n'));
    });
  },
};

// The umbrella builds its bin with this too. Node starts one self-contained CommonJS file sooner than anything else.
export default {
  entry: { cli: fileURLToPath(new URL('src/bin.ts', import.meta.url)).replaceAll('\\', '/') },
  tsconfig: fileURLToPath(new URL('../../tsconfig.json', import.meta.url)),
  format: 'cjs',
  target: 'node20',
  // Most of the start-up that is ours goes on scanning the source.
  minify: true,
  noExternal: [/^(?!node:)/],
  removeNodeProtocol: false,
  esbuildPlugins: [licences],
} satisfies Options;
