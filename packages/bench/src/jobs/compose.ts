import { type Job, loadUsedLibrary, ours, peer } from './job';

export const compose: Job = {
  name: 'compose',
  task: '`stripKeys`, `prune` and `dedupe` in one pass',
  note: '`pipe` makes a pass for each.',
  speedUp: 1,
  contenders: [
    ours(({ compose, stripKeys, prune, dedupe }, key) => {
      const visitor = compose(stripKeys(key), prune(), dedupe());
      return (data) => visitor.visit(data);
    }),
    peer('pipe', async (key) => {
      const { pipe, stripKeys, prune, dedupe } = await loadUsedLibrary();
      const passes = pipe(stripKeys(key), prune(), dedupe());
      return (data) => passes.visit(data);
    }),
  ],
};
