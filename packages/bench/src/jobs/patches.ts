import { deleteFromDrafts } from './drafts';
import { type Job, lighter, type MakeVisitor, ours } from './job';

function withPatches(job: string, make: MakeVisitor): Job {
  const running = (options: { patches: true } | undefined) =>
    ours(async (loaded, key) => {
      const visitor = await make(loaded, key);
      return (data) => visitor.run(data, options);
    });
  return {
    name: `${job}Patches`,
    task: `the ${job} job with \`patches: true\``,
    overhead: 3,
    essence: (result) => (result as { data: unknown }).data,
    contenders: [running({ patches: true }), lighter('a plain run', running(undefined))],
  };
}

export const PATCHES: Job[] = [
  withPatches('stripKeys', ({ stripKeys }, key) => stripKeys(key)),
  withPatches('prune', ({ prune }) => prune()),
  withPatches('drafts', deleteFromDrafts),
];
