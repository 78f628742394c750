import { type Job, ours, peer } from './job';
import { isContainer } from './json';

function deleteBelow(draft: unknown, unwanted: string): void {
  if (!isContainer(draft)) return;
  if (Array.isArray(draft)) {
    for (let index = 0, { length } = draft; index < length; index++) deleteBelow(draft[index], unwanted);
    return;
  }
  delete draft[unwanted];
  for (const key of Object.keys(draft)) deleteBelow(draft[key], unwanted);
}

export const drafts: Job = {
  name: 'drafts',
  task: "A user's `hash` callback that deletes a key from its draft. The peer recurses inside one `produce`, with freezing off.",
  speedUp: 8,
  rival: 'one `produce`',
  contenders: [
    ours(({ Visitor }, key) => {
      const visitor = new Visitor({ hash: (node) => void delete node[key] });
      return (data) => visitor.visit(data);
    }),
    peer('immer produce', async (key) => {
      const { Immer } = await import('immer');
      const immer = new Immer({ autoFreeze: false });
      return (data) => immer.produce(data, (draft: unknown) => deleteBelow(draft, key));
    }),
  ],
};
