import { type Job, ours, peer } from './job';

const EDIT_EVERY = 1000;

type Pair = [before: object, after: object];

/** A fresh parse that shares nothing with the document, with its first leaf and every thousandth after it edited. */
function edited(document: unknown): unknown {
  let leaves = 0;
  return JSON.parse(
    JSON.stringify(document, (_, value) =>
      typeof value !== 'object' && leaves++ % EDIT_EVERY === 0 ? `${value}, edited` : value,
    ),
  );
}

/** Immer has no path through a key named `constructor`, so our patches end there. */
function placeOf({ path }: { path: unknown[] }): string {
  return path.slice(0, path.indexOf('constructor') + 1 || undefined).join('/');
}

export const diff: Job = {
  name: 'diff',
  task: 'find what changed in a document',
  note: 'The second document is a fresh parse of the first, with one leaf in a thousand edited.',
  speedUp: 1,
  prepare: (document) => [document, edited(document)],
  // Each has a format of its own, so the paths are compared. jsondiffpatch gives a tree.
  essence: (result) => (Array.isArray(result) ? [...new Set(result.map(placeOf))].sort() : result),
  contenders: [
    ours(
      ({ diff }) =>
        (pair) =>
          diff(...(pair as Pair)),
    ),
    peer('microdiff', async () => {
      const { default: microdiff } = await import('microdiff');
      return (pair) => microdiff(...(pair as Pair));
    }),
    peer(
      'jsondiffpatch',
      async () => {
        const { diff } = await import('jsondiffpatch');
        return (pair) => diff(...(pair as Pair));
      },
      { differs: 'it gives a tree of changes, and an edited array item may be a removal and an addition.' },
    ),
  ],
};
