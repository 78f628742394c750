import type { TraverseContext } from 'traverse';
import { handWritten, type Job, ours, peer } from './job';
import { isContainer, mapChildren } from './json';

const LONGEST = 40;
const isLong = (value: unknown): value is string => typeof value === 'string' && value.length > LONGEST;
const cut = (text: string): string => text.slice(0, LONGEST);

function shorten(node: unknown): unknown {
  if (isContainer(node)) return mapChildren(node, shorten);
  return isLong(node) ? cut(node) : node;
}

export const value: Job = {
  name: 'value',
  task: 'cut long strings in your own `value` callback',
  speedUp: 2,
  overhead: 1.75,
  contenders: [
    ours(({ Visitor }) => {
      const visitor = new Visitor({ value: (leaf) => (isLong(leaf) ? cut(leaf) : leaf) });
      return (data) => visitor.visit(data);
    }),
    handWritten(() => shorten),
    peer('neotraverse', async () => {
      const { map } = await import('neotraverse');
      return (data) => map(data, (ctx, node) => void (isLong(node) && ctx.update(cut(node))));
    }),
    peer('neotraverse/safe', async () => {
      const { transform } = await import('neotraverse/safe');
      return (data) => transform(data, ({ value }, edit) => (isLong(value) ? edit.replace(cut(value)) : undefined));
    }),
    peer('traverse', async () => {
      const { default: traverse } = await import('traverse');
      function visit(this: TraverseContext, node: unknown): void {
        if (isLong(node)) this.update(cut(node));
      }
      return (data) => traverse(data).map(visit);
    }),
    peer(
      'object-scan',
      async () => {
        const { default: objectScan } = await import('object-scan');
        const scan = objectScan(['**'], {
          rtn: 'count',
          filterFn({ parent, property, value }) {
            if (isLong(value)) parent[property] = cut(value);
          },
        });
        return (data) => {
          scan(data);
          return data;
        };
      },
      { mutates: true },
    ),
  ],
};
