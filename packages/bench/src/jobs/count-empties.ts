import { handWritten, type Job, ours, peer, type Run } from './job';
import { isChildless, isContainer } from './json';

interface Counts {
  empty: number;
  total: number;
}

function countBelow(node: unknown, counts: Counts): void {
  if (!isContainer(node)) {
    counts.total++;
    if (node === null || node === '') counts.empty++;
    return;
  }
  const before = counts.total;
  if (Array.isArray(node)) for (let index = 0; index < node.length; index++) countBelow(node[index], counts);
  else for (const key in node) countBelow(node[key], counts);
  if (counts.total > before) return;
  counts.total++;
  counts.empty++;
}

function countOne(node: unknown, counts: Counts): void {
  const container = isContainer(node);
  if (container && !isChildless(node)) return;
  counts.total++;
  if (container || node === null || node === '') counts.empty++;
}

function counting(walk: (data: unknown, counts: Counts) => void): Run {
  return (data) => {
    const counts = { empty: 0, total: 0 };
    walk(data, counts);
    return counts;
  };
}

export const countEmpties: Job = {
  name: 'countEmpties',
  task: 'count the leaves and the empty ones among them',
  note: 'Only data-visitor also counts by kind.',
  speedUp: 2,
  overhead: 1.75,
  essence: (result) => [(result as Counts).empty, (result as Counts).total],
  contenders: [
    ours(({ countEmpties }) => {
      const visitor = countEmpties();
      return (data) => visitor.walk(data);
    }),
    handWritten(() => counting(countBelow)),
    peer('neotraverse', async () => {
      const { forEach } = await import('neotraverse');
      return counting((data, counts) => forEach(data, (_, value) => countOne(value, counts)));
    }),
    peer('neotraverse/safe', async () => {
      const { visit } = await import('neotraverse/safe');
      return counting((data, counts) => {
        // Before Node 22 its iterator is not iterable.
        const visits = visit(data);
        for (let step = visits.next(); !step.done; step = visits.next()) countOne(step.value.value, counts);
      });
    }),
    peer('traverse', async () => {
      const { default: traverse } = await import('traverse');
      return counting((data, counts) => traverse(data).forEach((value) => void countOne(value, counts)));
    }),
    peer('object-scan', async () => {
      const { default: objectScan } = await import('object-scan');
      let current: Counts;
      const scan = objectScan(['**'], { rtn: 'count', filterFn: ({ value }) => countOne(value, current) });
      return counting((data, counts) => {
        current = counts;
        scan(data);
      });
    }),
  ],
};
