import type { Workload } from './documents';

/** Generated data of one shape, at any size. */
interface Shape {
  /** The larger of the two sizes that are timed. */
  size: number;
  unit: string;
  make(size: number): unknown;
}

const times = <Item>(length: number, make: (index: number) => Item): Item[] =>
  Array.from({ length }, (_, index) => make(index));

/** Every plugin has work here: a key to strip, an empty, and one record in ten repeats its neighbour. */
function record(index: number): object {
  const id = index % 10 === 9 ? index - 1 : index;
  return { id, name: `user ${id}`, note: id % 3 === 0 ? '' : 'seen' };
}

export const SHAPES = {
  wide: {
    size: 200_000,
    unit: 'keys of one hash',
    make: (size) => Object.fromEntries(times(size, (index) => [`key${index}`, index % 4 ? record(index) : null])),
  },
  deep: {
    size: 40_000,
    unit: 'nested hashes, each in an array',
    make(size) {
      let node: unknown = 'end';
      // Each array has two containers to compare, so a dedupe that hashes subtrees again is quadratic here.
      for (let id = 0; id < size; id++) node = { id, note: '', children: [node, { depth: id }] };
      return node;
    },
  },
  arrays: {
    size: 300_000,
    unit: 'small arrays',
    make: (size) => times(size, (index) => [index, index % 7, index % 5, null]),
  },
  records: { size: 1_000_000, unit: 'records in one array', make: (size) => times(size, record) },
  documents: {
    size: 10_000,
    unit: 'documents',
    make: (size) => times(size, (index) => ({ last: index, log: [index], users: { [`user${index}`]: record(index) } })),
  },
} satisfies Record<string, Shape>;

export type ShapeName = keyof typeof SHAPES;

export function generate(shape: ShapeName, size: number): Workload {
  return { inputs: [SHAPES[shape].make(size)], key: 'id' };
}
