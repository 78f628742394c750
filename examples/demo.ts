// Strips, prunes and dedupes GitHub's webhook examples, or the JSON file that it is given.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { compose, countEmpties, dedupe, prune, stripKeys } from 'data-visitor';

const SAMPLE = '@octokit/webhooks-examples';

const clean = compose(stripKeys(['__typename', 'node_id', /_url$/]), prune(), dedupe());

function readJson(file: string): unknown {
  // Unlike readFileSync, the decoder drops a byte-order mark and refuses bytes that are not UTF-8.
  return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(readFileSync(file)));
}

function printRow(label: string, ...cells: (string | number)[]): void {
  console.log(label.padEnd(6), ...cells.map((cell) => cell.toLocaleString('en').padStart(12)));
}

function printSize(label: string, data: unknown): void {
  const { total, empty } = countEmpties().walk(data);
  printRow(label, Buffer.byteLength(JSON.stringify(data)), total, empty);
}

function demo(name: string, file: string): void {
  const before = readJson(file);
  const after = clean.visit(before);

  console.log(`${name}\nStripping __typename, node_id and *_url, then pruning and deduping, in one pass\n`);
  printRow('', 'bytes', 'values', 'empty');
  printSize('before', before);
  printSize('after', after);
}

const given = process.argv[2];
try {
  // npm runs a script in the package's folder, and leaves the user's own in INIT_CWD.
  if (given) demo(given, resolve(process.env.INIT_CWD ?? '', given));
  else demo(SAMPLE, createRequire(import.meta.url).resolve(SAMPLE));
} catch (error) {
  console.error(`Cannot clean ${given ?? SAMPLE}: ${(error as Error).message}`);
  console.error('Give a file that holds one JSON document in UTF-8: npm run demo -- file.json');
  process.exitCode = 1;
}
