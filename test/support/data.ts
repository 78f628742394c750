import fc from 'fast-check';

/** Few keys and values, so that repeats, duplicates and empties are common; and the ones that trip other libraries. */
export const key = fc.constantFrom(
  'a',
  'b',
  'c',
  'pin',
  'id',
  '',
  '0',
  'a.b',
  '*',
  'length',
  'toString',
  'constructor',
  '__proto__',
);
const jsonLeaf = fc.constantFrom(null, true, false, 0, 1, 2, -1.5, '', ' ', 'x', 'y');
const anyLeaf = fc.oneof(
  { arbitrary: jsonLeaf, weight: 4 },
  fc.constantFrom(undefined, Number.NaN, 5n),
  fc.nat(1).map((time) => new Date(time)),
);

const entriesOf = (child) => fc.array(fc.tuple(key, child), { maxLength: 4 });
const itemsOf = (child) => fc.array(child, { maxLength: 4 });
const shape = { maxDepth: 4, depthSize: 'medium' } as const;

/** JSON trees. */
export const json = fc.letrec((tie) => ({
  node: fc.oneof(shape, jsonLeaf, itemsOf(tie('node')), entriesOf(tie('node')).map(Object.fromEntries)),
})).node;

/** Trees that also hold Maps, Sets, Dates, `undefined`, NaN and bigints. */
export const tree = fc.letrec((tie) => ({
  node: fc.oneof(
    shape,
    { arbitrary: anyLeaf, weight: 2 },
    { arbitrary: itemsOf(tie('node')), weight: 2 },
    { arbitrary: entriesOf(tie('node')).map(Object.fromEntries), weight: 3 },
    entriesOf(tie('node')).map((entries) => new Map(entries)),
    itemsOf(tie('node')).map((items) => new Set(items)),
  ),
})).node;

const makers = { hash: () => ({}), array: () => [], map: () => new Map(), set: () => new Set() };
const edge = fc.oneof(
  fc.nat(6).map((to) => ({ to })),
  jsonLeaf.map((leaf) => ({ leaf })),
);

/** Containers that point at each other freely, so with cycles and sharing. */
export const graph = fc
  .array(fc.tuple(fc.constantFrom('hash', 'hash', 'hash', 'array', 'array', 'map', 'set'), entriesOf(edge)), {
    minLength: 1,
    maxLength: 7,
  })
  .map((plans) => {
    const nodes = plans.map(([kind]) => makers[kind]());
    plans.forEach(([kind, entries], index) => {
      const node = nodes[index];
      for (const [name, target] of entries) {
        const value = 'to' in target ? nodes[target.to % nodes.length] : target.leaf;
        if (kind === 'array') node.push(value);
        else if (kind === 'set') node.add(value);
        else if (kind === 'map') node.set(name, value);
        else Object.defineProperty(node, name, { value, enumerable: true, writable: true, configurable: true });
      }
    });
    return nodes[0];
  });

export function entries(node) {
  if (node instanceof Map || Array.isArray(node)) return [...node.entries()];
  return node instanceof Set ? [...[...node].entries()] : Object.entries(node);
}

/** Every object that can be reached from `root`. */
export function reachable(root) {
  const found = new Set([root].filter((value) => typeof value === 'object' && value !== null));
  for (const node of found) {
    for (const [, child] of entries(node)) if (typeof child === 'object' && child !== null) found.add(child);
  }
  return found;
}

function refuse() {
  throw new TypeError('This collection is frozen');
}

/** Freezes all that can be reached, Maps and Sets too, so that any write to it throws. */
export function deepFreeze(root) {
  for (const node of reachable(root)) {
    if (Object.isFrozen(node)) continue;
    if (node instanceof Map || node instanceof Set) {
      for (const method of ['set', 'add', 'delete', 'clear']) Object.defineProperty(node, method, { value: refuse });
    }
    Object.freeze(node);
  }
  return root;
}

export function chain(depth, leaf) {
  let node = leaf;
  for (let level = 0; level < depth; level++) node = { next: node };
  return node;
}

/** Checks a property, sync or async, with a fixed seed. */
export function check(property, numRuns = 300) {
  return fc.assert(property, { seed: 20_261_221, numRuns });
}
