import { type Job, ours, peer, type Run } from './job';
import { isContainer, mapChildren } from './json';

/** A copy-on-write recursion that dedupes inner arrays first. */
function everywhere(unique: (items: unknown[]) => unknown[]): Run {
  const dedupe: Run = (node) => {
    if (!isContainer(node)) return node;
    const mapped = mapChildren(node, dedupe);
    if (!Array.isArray(mapped) || mapped.length < 2) return mapped;
    const kept = unique(mapped);
    return kept.length < mapped.length ? kept : mapped;
  };
  return dedupe;
}

export const dedupe: Job = {
  name: 'dedupe',
  task: 'remove equal items from every array',
  note: 'Each peer is called from a copy-on-write recursion.',
  speedUp: 3,
  contenders: [
    ours(({ dedupe }) => {
      const visitor = dedupe();
      return (data) => visitor.visit(data);
    }),
    peer('lodash uniqWith', async () => {
      const { uniqWith, isEqual } = (await import('lodash')).default;
      return everywhere((items) => uniqWith(items, isEqual));
    }),
    peer('safe-stable-stringify', async () => {
      const { default: stringify } = await import('safe-stable-stringify');
      return everywhere((items) => {
        const texts = new Set<string | undefined>();
        return items.filter((item) => texts.size < texts.add(stringify(item)).size);
      });
    }),
  ],
};
