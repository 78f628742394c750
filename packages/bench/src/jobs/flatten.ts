import { type Job, ours, peer } from './job';

export const flatten: Job = {
  name: 'flatten',
  task: 'give each leaf under its path',
  note: 'flat writes `a.0` for `a[0]` and escapes nothing, so only the values are compared.',
  speedUp: 1,
  essence: (result) => Object.values(result as object),
  contenders: [
    ours(({ flatten }) => flatten),
    peer('flat', async () => {
      const { flatten } = await import('flat');
      return (data) => flatten(data);
    }),
  ],
};
