import stringify from 'safe-stable-stringify';
import { type Job, ours, peer } from './job';

export const merge: Job = {
  name: 'merge',
  task: 'merge documents deeply',
  note: 'A hash is merged with a copy of itself, and the records of a list with each other. Arrays are concatenated.',
  speedUp: 1,
  prepare: (document) => (Array.isArray(document) ? document : [document, JSON.parse(JSON.stringify(document))]),
  // The peers order keys in their own ways.
  essence: (result) => stringify(result),
  contenders: [
    ours(
      ({ merge }) =>
        (documents) =>
          merge(documents as object[]),
    ),
    peer('deepmerge', async () => {
      const { default: deepmerge } = await import('deepmerge');
      // Like ours, it then shares what it need not merge.
      return (documents) => deepmerge.all(documents as object[], { clone: false });
    }),
    peer('deepmerge-ts', async () => {
      const { deepmerge } = await import('deepmerge-ts');
      return (documents) => deepmerge(...(documents as object[]));
    }),
    peer(
      '@fastify/deepmerge',
      async () => {
        const deepmerge = (await import('@fastify/deepmerge')).default({ all: true });
        return (documents) => deepmerge(...(documents as object[]));
      },
      { differs: 'it drops the keys `constructor`, `prototype` and `__proto__`.' },
    ),
  ],
};
