import type { TraverseContext } from 'traverse';
import { type Contender, type Hash, handWritten, type Job, ours, peer } from './job';
import { entriesBefore, isContainer } from './json';

function strip(node: unknown, unwanted: string): unknown {
  if (!isContainer(node)) return node;
  if (Array.isArray(node)) {
    let copy: unknown[] | undefined;
    for (let index = 0; index < node.length; index++) {
      const item = strip(node[index], unwanted);
      if (item === node[index]) continue;
      copy ??= node.slice();
      copy[index] = item;
    }
    return copy ?? node;
  }
  let copy: Hash | undefined;
  for (const key in node) {
    if (key === unwanted) {
      copy ??= entriesBefore(node, key);
      continue;
    }
    const before = node[key];
    const after = strip(before, unwanted);
    if (after !== before) copy ??= entriesBefore(node, key);
    if (copy) copy[key] = after;
  }
  return copy ?? node;
}

export const stripBySafeNeotraverse: Contender = peer('neotraverse/safe', async (key) => {
  const { transform } = await import('neotraverse/safe');
  return (data) => transform(data, (visit, edit) => (visit.key === key ? edit.remove() : undefined));
});

export const stripKeys: Job = {
  name: 'stripKeys',
  task: 'remove one key at any depth',
  speedUp: 3,
  overhead: 1.75,
  contenders: [
    ours(({ stripKeys }, key) => {
      const visitor = stripKeys(key);
      return (data) => visitor.visit(data);
    }),
    handWritten((key) => (data) => strip(data, key)),
    peer('neotraverse', async (key) => {
      const { map } = await import('neotraverse');
      return (data) => map(data, (ctx) => void (ctx.key === key && ctx.remove(true)));
    }),
    stripBySafeNeotraverse,
    peer('traverse', async (key) => {
      const { default: traverse } = await import('traverse');
      function visit(this: TraverseContext): void {
        if (this.key === key) this.remove(true);
      }
      return (data) => traverse(data).map(visit);
    }),
    peer(
      'object-scan',
      async (key) => {
        const { default: objectScan } = await import('object-scan');
        const scan = objectScan([`**.${key}`], {
          rtn: 'count',
          filterFn: ({ parent, property }) => void delete parent[property],
        });
        return (data) => {
          scan(data);
          return data;
        };
      },
      { mutates: true },
    ),
    peer('clean-deep', async (key) => {
      const { default: cleanDeep } = await import('clean-deep');
      const keepEmpties = { emptyArrays: false, emptyObjects: false, emptyStrings: false, nullValues: false };
      const options = { ...keepEmpties, cleanKeys: [key] };
      return (data) => cleanDeep(data, options);
    }),
    peer('omit-deep-lodash', async (key) => {
      const { default: omitDeep } = await import('omit-deep-lodash');
      return (data) => omitDeep(data, key);
    }),
  ],
};
