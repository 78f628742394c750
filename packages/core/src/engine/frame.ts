import { show, VisitError } from '../errors';
import { copyValues, type Entries, REMOVED, readEntries, rebuild, UNREAD } from '../node/containers';
import type { NodeKind } from '../node/kinds';
import type { PathKey } from '../path/format';
import type { Hash } from '../visitor/callbacks';
import type { Edit } from './edit';
import type { Visit } from './graph';
import type { Lanes, Scope } from './scope';
import { ARRAY, HASH, KEYED, KINDS, VALUE } from './shapes';

const BULK_READ = 127;

export interface Rename {
  index: number;
  key: string;
  by: string;
}

/**
 * An open container, and the child of it that the run is at. The run's stack is a chain of frames, each reused for
 * every container at its depth. The first frame is no container: its one child is the root.
 */
export class Frame implements Entries {
  /** The depth of the children. */
  readonly depth: number;
  /** The frame for the next depth, once there has been one. */
  inner: Frame | undefined = undefined;

  /** The container, with the edits made on the way down. */
  node: object | undefined = undefined;
  /** What was at its place before those edits. */
  origin: unknown = undefined;
  shape = ARRAY;
  /** The scope in which the run descended. */
  scope: Scope;
  keys: unknown[] | undefined = undefined;
  values: unknown[];
  size = 1;
  /** Set if the children can take the fast path. */
  lanes: Lanes | undefined = undefined;
  /** A count that rises with each container opened. */
  serial = 0;
  /** Set once the container is known to be on a cycle. */
  visit: Visit | undefined = undefined;
  /** The lowest debt with which any open frame began: see Limits. */
  lowestDebt = 0;
  isChanged = false;
  removedCount = 0;
  renames: Rename[] | undefined = undefined;

  index = -1;
  childScope: Scope;
  childShape = VALUE;
  /** Stays `undefined` while nothing has happened to the child. */
  edit: Edit | undefined = undefined;

  constructor(
    readonly outer: Frame | undefined,
    scope: Scope,
    values: unknown[],
  ) {
    this.depth = outer ? outer.depth + 1 : 0;
    this.scope = scope;
    this.childScope = scope;
    this.values = values;
  }

  get kind(): NodeKind {
    return KINDS[this.shape] as NodeKind;
  }

  /** The child's key in the input. */
  get key(): PathKey {
    return this.keys === undefined ? this.index : (this.keys[this.index] as PathKey);
  }

  /** The child, with its edits so far. */
  get child(): unknown {
    return this.edit === undefined ? this.values[this.index] : this.edit.value;
  }

  /** The child's index into a scope's tables. */
  get keyedShape(): number {
    return this.keys !== undefined && typeof this.keys[this.index] === 'string'
      ? this.childShape + KEYED
      : this.childShape;
  }

  /** The open containers, from the root down to this one. */
  chain(): Frame[] {
    const frames: Frame[] = [];
    for (let frame: Frame = this; frame.outer; frame = frame.outer) frames.push(frame);
    return frames.reverse();
  }

  path(): PathKey[] {
    const path = new Array<PathKey>(this.depth);
    for (let frame: Frame = this; frame.outer; frame = frame.outer) path[frame.depth - 1] = frame.key;
    return path;
  }

  open(node: object, origin: unknown, shape: number, scope: Scope): void {
    this.node = node;
    this.origin = origin;
    this.shape = shape;
    this.index = -1;
    this.isChanged = false;
    this.scope = scope;
    this.childScope = scope;
    if (shape === ARRAY) {
      this.keys = undefined;
      this.values = node as unknown[];
    } else {
      this.read(node);
    }
    this.size = this.values.length;
  }

  private read(node: object): void {
    if (this.shape !== HASH) {
      ({ keys: this.keys, values: this.values } = readEntries(node, this.kind));
      return;
    }
    const { scope } = this;
    const keys = Object.keys(node);
    // One bulk read is twice as fast as a look-up for each key, unless V8 keeps the hash as a table, as it does a large
    // one and a draft's copy after a `delete`. It comes up short if a getter removes a key.
    const values = scope.isFixed && keys.length <= BULK_READ && node === this.origin ? Object.values(node) : undefined;
    this.keys = keys;
    this.values = values?.length === keys.length ? values : lookUp(node as Hash, keys, scope);
  }

  /** Puts a value, or REMOVED, in the child's place. */
  write(value: unknown): void {
    this.beginChange();
    if (value === REMOVED) this.removedCount++;
    this.values[this.index] = value;
  }

  rename(key: string, by: string): void {
    this.beginChange();
    this.renames ??= [];
    this.renames.push({ index: this.index, key, by });
  }

  private beginChange(): void {
    if (this.isChanged) return;
    this.isChanged = true;
    this.removedCount = 0;
    this.renames = undefined;
    if (this.shape === ARRAY) this.values = copyValues(this.values);
  }

  /** The copy of a changed container. */
  build(): object {
    const entries = this.renames ? { keys: this.renamedKeys(this.renames), values: this.values } : this;
    return rebuild(this.node as object, this.kind, entries);
  }

  // Checked only now, since a key that is taken may yet be freed, as when two keys swap.
  private renamedKeys(renames: Rename[]): unknown[] {
    const oldKeys = this.keys as PathKey[];
    const keys = oldKeys.slice();
    for (const { index, key } of renames) keys[index] = key;
    const owners = new Map<unknown, number>();
    keys.forEach((key, index) => {
      if (this.values[index] === REMOVED) return;
      const other = owners.get(key);
      owners.set(key, index);
      if (other === undefined) return;
      const culprit = renames.findLast((rename) => rename.index === index || rename.index === other) as Rename;
      const clash = `The keys ${show(oldKeys[other])} and ${show(oldKeys[index])} would both be ${show(key)}.`;
      throw new VisitError('KEY_COLLISION', `${clash} Give one another name, or drop it with ctx.remove().`, {
        visitor: culprit.by,
        path: [...(this.outer as Frame).path(), oldKeys[culprit.index] as PathKey],
      });
    });
    return keys;
  }
}

function lookUp(node: Hash, keys: string[], scope: Scope): unknown[] {
  return keys.map((key) => (scope.child(key).isIdle ? UNREAD : node[key]));
}
