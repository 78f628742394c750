import { readEntries } from '../node/children';
import { isObject, kindOf } from '../node/kinds';

/**
 * Looks through a value that a patch will hold for the two things that `applyPatches` cannot copy. It tells whether a
 * `__proto__` key is at or below it, or gives `undefined` for a cycle. `known` has the answer for each object searched,
 * and `undefined` while the search is inside, so a cycle ends all searches.
 */
export function holdsProto(value: unknown, known: Map<unknown, boolean | undefined>): boolean | undefined {
  const stack: { node: unknown; children?: unknown[]; keys?: unknown[] | undefined }[] = [{ node: value }];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const { node, children, keys } = top;
    const kind = kindOf(node);
    if (children) {
      known.set(node, keys?.includes('__proto__') || children.some((child) => known.get(child)));
    } else if (known.has(node)) {
      if (known.get(node) === undefined) return undefined;
    } else if (kind !== 'value' && kind !== 'object') {
      const entries = readEntries(node as object, kind);
      known.set(node, undefined);
      top.keys = kind === 'hash' ? entries.keys : undefined;
      top.children = entries.values.filter(isObject);
      for (const child of top.children) stack.push({ node: child });
      continue;
    }
    stack.pop();
  }
  return known.get(value) ?? false;
}
