import type { TraverseContext } from 'traverse';
import { type Contender, type Hash, handWritten, type Job, ours, peer } from './job';
import { entriesBefore, isContainer, isEmpty } from './json';

/** Gives `undefined` for a node that is empty or ends up so. */
function pruned(node: unknown): unknown {
  if (!isContainer(node)) return node === null || node === '' ? undefined : node;
  if (Array.isArray(node)) {
    let copy: unknown[] | undefined;
    for (let index = 0; index < node.length; index++) {
      const item = pruned(node[index]);
      if (item !== node[index]) copy ??= node.slice(0, index);
      if (copy && item !== undefined) copy.push(item);
    }
    return (copy ?? node).length > 0 ? (copy ?? node) : undefined;
  }
  let copy: Hash | undefined;
  let kept = 0;
  for (const key in node) {
    const before = node[key];
    const after = pruned(before);
    if (after !== before) copy ??= entriesBefore(node, key);
    if (after === undefined) continue;
    kept++;
    if (copy) copy[key] = after;
  }
  return kept > 0 ? (copy ?? node) : undefined;
}

/** Both traverse and neotraverse skip the item after a removed one, so a container is cleaned after its children. */
function dropEmptyChildren(node: Hash): void {
  if (Array.isArray(node)) {
    let kept = 0;
    for (const item of node) if (!isEmpty(item)) node[kept++] = item;
    if (kept < node.length) node.length = kept;
  } else {
    for (const key in node) if (isEmpty(node[key])) delete node[key];
  }
}

export const pruneByCleanDeep: Contender = peer('clean-deep', async () => {
  const { default: cleanDeep } = await import('clean-deep');
  return (data) => cleanDeep(data);
});

export const prune: Job = {
  name: 'prune',
  task: 'remove empty values and emptied containers',
  speedUp: 3,
  overhead: 1.75,
  contenders: [
    ours(({ prune }) => {
      const visitor = prune();
      return (data) => visitor.visit(data);
    }),
    handWritten(() => (data) => pruned(data) ?? (Array.isArray(data) ? [] : {})),
    peer('neotraverse', async () => {
      const { map } = await import('neotraverse');
      return (data) =>
        map(data, (ctx, value) => {
          if (isContainer(value)) ctx.after(() => dropEmptyChildren(ctx.node));
        });
    }),
    peer('neotraverse/safe', async () => {
      const { transform } = await import('neotraverse/safe');
      return (data) =>
        transform(data, (visit, edit) => (visit.depth > 0 && isEmpty(visit.value) ? edit.remove() : undefined), {
          order: 'post',
        });
    }),
    peer('traverse', async () => {
      const { default: traverse } = await import('traverse');
      function visit(this: TraverseContext, value: unknown): void {
        if (isContainer(value)) this.after(() => dropEmptyChildren(this.node));
      }
      return (data) => traverse(data).map(visit);
    }),
    peer(
      'object-scan',
      async () => {
        const { default: objectScan } = await import('object-scan');
        // It goes children first and from the last item to the first, so removing in place is safe.
        const scan = objectScan(['**'], {
          rtn: 'count',
          filterFn({ parent, property, value }) {
            if (!isEmpty(value)) return;
            if (Array.isArray(parent)) parent.splice(property as number, 1);
            else delete parent[property];
          },
        });
        return (data) => {
          scan(data);
          return data;
        };
      },
      { mutates: true },
    ),
    pruneByCleanDeep,
    peer('omit-empty', async () => {
      const { default: omitEmpty } = await import('omit-empty');
      return (data) => omitEmpty(data);
    }),
  ],
};
