import { readEntries } from '../node/children';
import { isObject, kindOf } from '../node/kinds';

/** Looks through the values that patches will hold for the two things that `applyPatches` cannot copy. */
export class ValueSearch {
  /** For each object searched, whether a `__proto__` key is at or below it; `undefined` while the search is inside. */
  readonly #holdsProto = new Map<unknown, boolean | undefined>();

  /** Whether a `__proto__` key is at or below the value. Gives `undefined` if it has a cycle, which ends all searches. */
  holdsProto(value: unknown): boolean | undefined {
    const known = this.#holdsProto;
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
}
