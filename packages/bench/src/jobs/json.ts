import type { Hash } from './job';

// What the hand-written code and the peers' callbacks need to know of JSON.

export function isContainer(value: unknown): value is Hash {
  return typeof value === 'object' && value !== null;
}

export function isChildless(node: object): boolean {
  if (Array.isArray(node)) return node.length === 0;
  for (const _ in node) return false;
  return true;
}

export function isEmpty(value: unknown): boolean {
  return isContainer(value) ? isChildless(value) : value === null || value === '';
}

/** The entries before `stop`. Building a copy up keeps it in V8's fast mode, which `delete` does not. */
export function entriesBefore(hash: Hash, stop: string): Hash {
  const copy: Hash = {};
  for (const key in hash) {
    if (key === stop) break;
    copy[key] = hash[key];
  }
  return copy;
}

/** Copy-on-write `map` over the children of a container. */
export function mapChildren(node: Hash, map: (child: unknown) => unknown): unknown {
  if (Array.isArray(node)) {
    let copy: unknown[] | undefined;
    for (let index = 0; index < node.length; index++) {
      const item = map(node[index]);
      if (item === node[index]) continue;
      copy ??= node.slice();
      copy[index] = item;
    }
    return copy ?? node;
  }
  let copy: Hash | undefined;
  for (const key in node) {
    const before = node[key];
    const after = map(before);
    if (after === before) continue;
    copy ??= { ...node };
    copy[key] = after;
  }
  return copy ?? node;
}
