import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** A text file of the checkout. */
export const read = (path: string): string => readFileSync(join(ROOT, path), 'utf8');

/** The manifest of a folder of `packages`, or the umbrella's. */
export const manifest = (folder?: string) => JSON.parse(read(`${folder ? `packages/${folder}/` : ''}package.json`));

/** The folders of the scoped packages. */
export const PUBLISHED: string[] = readdirSync(join(ROOT, 'packages'), { withFileTypes: true })
  .filter((entry) => entry.isDirectory() && !manifest(entry.name).private)
  .map((entry) => entry.name);

export const LIBRARIES: string[] = PUBLISHED.filter((folder) => manifest(folder).exports);

/** The files that a package is built from. */
export function sourcesOf(folder: string): string[] {
  return readdirSync(join(ROOT, 'packages', folder, 'src'), { recursive: true, encoding: 'utf8' })
    .filter((file) => /(?<!\.test|\.test-d)\.ts$/.test(file))
    .map((file) => `packages/${folder}/src/${file}`);
}
