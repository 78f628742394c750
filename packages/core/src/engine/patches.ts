import { VisitError } from '../errors';
import { readEntries } from '../node/containers';
import { isObject, kindOf } from '../node/kinds';
import { type Change, diff, extend, isPatchable, type Trail } from '../patches/diff';
import type { PathKey } from '../path/format';
import type { Patch, Patches } from '../run-options';
import type { Frame } from './frame';

const INVERSE = { add: 'remove', remove: 'add', replace: 'replace' } as const;

/** Records each edit as it is made, at the path that it has once the edits before it are applied. */
export class PatchLog {
  private readonly changes: (Change & { by: string })[] = [];
  /** The path of each open container, by the depth of its children. */
  private readonly trails: (Trail | undefined)[] = [];
  /** The outermost open container that no patch can enter. It is replaced whole when it closes. */
  private opaque: Frame | undefined;
  private lastBy: string;
  /** For each object searched, whether a `__proto__` key is at or below it; `undefined` while the search is inside. */
  private readonly holdsProto = new Map<unknown, boolean | undefined>();

  constructor(private readonly visitor: string) {
    this.lastBy = visitor;
  }

  open(frame: Frame): void {
    const trail = this.trailAt(frame.outer as Frame);
    this.trails[frame.depth] = trail;
    if (!isPatchable(frame.node) || trail?.isPassable === false) this.opaque ??= frame;
  }

  /** Renames are recorded last, and all removals before any addition, since two keys may swap. */
  close(frame: Frame, result: object): void {
    const trail = this.trails[frame.depth];
    for (const op of frame.isChanged && frame.renames ? (['remove', 'add'] as const) : []) {
      for (const { index, key, by } of frame.renames ?? []) {
        const value = frame.values[index];
        const place = extend(trail, op === 'add' ? key : (frame.keys?.[index] as PathKey));
        this.add(frame, { op, trail: place, before: value, after: value }, by);
      }
    }
    if (this.opaque !== frame) return;
    this.opaque = undefined;
    if (result !== frame.node) this.substitute(frame.outer as Frame, frame.node, result);
  }

  replace(frame: Frame, before: unknown, after: unknown, by: string): void {
    this.search(frame, before);
    this.search(frame, after);
    for (const change of diff(this.trailAt(frame), before, after)) this.add(frame, change, by);
  }

  /** Records one replacement, without looking for smaller ones, in the name of the last visitor to edit. */
  substitute(frame: Frame, before: unknown, after: unknown): void {
    this.add(frame, { op: 'replace', trail: this.trailAt(frame), before, after }, this.lastBy);
  }

  remove(frame: Frame, before: unknown, by = this.lastBy): void {
    this.add(frame, { op: frame.outer ? 'remove' : 'replace', trail: this.trailAt(frame), before }, by);
  }

  refuseCycle(frame: Frame): never {
    const message = 'The data has a cycle, which patches cannot describe. Run without the patches option.';
    throw new VisitError('CYCLE', message, { visitor: this.visitor, path: frame.path() });
  }

  finish(input: unknown, result: unknown): Patches {
    // `applyPatches` would make a prototype of a `__proto__` key that it has to write, except in a new root.
    const writesProto = ({ op, trail, before, after }: Change): boolean =>
      (op !== 'replace' && trail?.key === '__proto__') || !!this.holdsProto.get(before) || !!this.holdsProto.get(after);
    const culprit = this.changes.find(writesProto);
    const whole = { op: 'replace', trail: undefined, before: input, after: result } as const;
    const patches: Patch[] = [];
    const inversePatches: Patch[] = [];
    for (const { op, trail, before, after, by } of culprit ? [{ ...whole, by: culprit.by }] : this.changes) {
      const path: PathKey[] = [];
      for (let step = trail; step; step = step.outer) path.push(step.key);
      patches.push(toPatch(op, path.reverse(), after, by));
      inversePatches.push(toPatch(INVERSE[op], [...path], before, by));
    }
    return { patches, inversePatches: inversePatches.reverse() };
  }

  private trailAt(frame: Frame): Trail | undefined {
    const shift = frame.keys === undefined && frame.isChanged ? frame.removedCount : 0;
    return frame.outer && extend(this.trails[frame.depth], shift ? frame.index - shift : frame.key);
  }

  private add(frame: Frame, change: Change, by: string): void {
    this.lastBy = by;
    if (this.opaque) return;
    this.search(frame, change.before);
    this.search(frame, change.after);
    this.changes.push({ ...change, by });
  }

  /** Looks through a value that a patch will hold for the two things that `applyPatches` cannot copy. */
  private search(frame: Frame, value: unknown): void {
    const { holdsProto } = this;
    const stack: { node: unknown; children?: unknown[]; keys?: unknown[] | undefined }[] = [{ node: value }];
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const { node, children, keys } = top;
      const kind = kindOf(node);
      if (children) {
        holdsProto.set(node, keys?.includes('__proto__') || children.some((child) => holdsProto.get(child)));
      } else if (holdsProto.has(node)) {
        if (holdsProto.get(node) === undefined) this.refuseCycle(frame);
      } else if (kind !== 'value' && kind !== 'object') {
        const entries = readEntries(node as object, kind);
        holdsProto.set(node, undefined);
        top.keys = kind === 'hash' ? entries.keys : undefined;
        top.children = entries.values.filter(isObject);
        for (const child of top.children) stack.push({ node: child });
        continue;
      }
      stack.pop();
    }
  }
}

function toPatch(op: Patch['op'], path: PathKey[], value: unknown, by: string): Patch {
  return op === 'remove' ? { op, path, by } : { op, path, value, by };
}
