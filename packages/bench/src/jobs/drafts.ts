import { type Job, type MakeVisitor, ourVisitor, peer } from './job';
import { isContainer } from './json';
import { stripBySafeNeotraverse } from './strip-keys';

function deleteBelow(draft: unknown, unwanted: string): void {
  if (!isContainer(draft)) return;
  if (Array.isArray(draft)) {
    for (let index = 0, { length } = draft; index < length; index++) deleteBelow(draft[index], unwanted);
    return;
  }
  delete draft[unwanted];
  for (const key of Object.keys(draft)) deleteBelow(draft[key], unwanted);
}

export const deleteFromDrafts: MakeVisitor = ({ Visitor }, key) =>
  new Visitor({ hash: (node) => void delete node[key] });

export const drafts: Job = {
  name: 'drafts',
  task: 'delete a key from the draft in your own `hash` callback',
  note: 'Immer recurses inside one `produce`, with freezing off.',
  speedUp: 1.25,
  contenders: [
    ourVisitor(deleteFromDrafts),
    stripBySafeNeotraverse,
    peer('immer produce', async (key) => {
      const { Immer } = await import('immer');
      const immer = new Immer({ autoFreeze: false });
      return (data) => immer.produce(data, (draft: unknown) => deleteBelow(draft, key));
    }),
  ],
};
