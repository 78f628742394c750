import { childKeys, formatPath, type Hash, kindOf, type PathKey, VisitError } from '@data-visitor/core';
import { define } from '@data-visitor/core/internal';
import { readPath } from './flat-keys';

type Container = Record<PathKey, unknown>;

/** The holes that any input may leave in its arrays. It may leave one more for each character of its keys. */
const FREE_HOLES = 100_000;

/**
 * Builds nested data from `{ [path]: value }`: the inverse of `flatten`. The keys may come in any order.
 * A key that cannot be placed fails with `KEY_COLLISION` or `BAD_PATTERN`, and an absurd index with `BAD_INDEX`.
 *
 * @example
 * unflatten({ 'user.tags[0]': 'admin', 'user.id': 7 }); // { user: { tags: ['admin'], id: 7 } }
 */
export function unflatten(flat: Readonly<object>): unknown {
  if (kindOf(flat) !== 'hash') {
    const message = 'Give a plain object whose keys are paths, such as { "a.b[0]": 1 }.';
    throw new VisitError('BAD_OPTION', message, { visitor: 'unflatten' });
  }
  const keys = Object.keys(flat);
  const tree = new Tree(keys.reduce((holes, key) => holes + key.length, FREE_HOLES));
  for (const key of keys) tree.place(readPath(key), (flat as Hash)[key]);
  return tree.root;
}

class Tree {
  /** It holds the root as its one item, so that the root is placed like any other node. */
  private readonly top: unknown[] = [];
  /** The containers that came as values. They belong to the input, so nothing is put into them. */
  private readonly given = new Set<unknown>();

  constructor(private holesLeft: number) {}

  get root(): unknown {
    return this.top.length > 0 ? this.top[0] : {};
  }

  place(path: PathKey[], value: unknown): void {
    let parent = this.top as unknown as Container;
    let key: PathKey = 0;
    for (let depth = 0; depth < path.length; depth++) {
      const next = path[depth] as PathKey;
      parent = this.open(parent, key, typeof next === 'number' ? 'array' : 'hash', path, depth);
      key = next;
    }
    if (!Object.hasOwn(parent, key)) {
      if (typeof value === 'object' && value !== null) this.given.add(value);
      this.add(parent, key, value, path, path.length);
    } else if (!isChildless(value, kindOf(parent[key])) || this.given.has(parent[key])) {
      throw collision(path, path.length, 'a value', 'something');
    }
  }

  /** The container at `key`, made if need be. It is `depth` steps along `path`. */
  private open(parent: Container, key: PathKey, kind: 'array' | 'hash', path: PathKey[], depth: number): Container {
    if (Object.hasOwn(parent, key)) {
      const node = parent[key];
      const isBuilt = typeof node === 'object' && node !== null && !this.given.has(node);
      if (isBuilt && Array.isArray(node) === (kind === 'array')) return node as Container;
      // An empty container that was given only says what kind goes here.
      if (isBuilt || !isChildless(node, kind)) {
        const other = kind === 'array' ? 'a hash' : 'an array';
        throw collision(path, depth, kind === 'array' ? 'an array' : 'a hash', isBuilt ? other : 'a value');
      }
    }
    const made = kind === 'array' ? [] : {};
    this.add(parent, key, made, path, depth);
    return made;
  }

  private add(parent: Container, key: PathKey, node: unknown, path: PathKey[], depth: number): void {
    if (typeof key === 'string') {
      addEntry(parent, key, node);
      return;
    }
    this.holesLeft -= Math.max(0, key - (parent.length as number));
    if (this.holesLeft < 0) {
      const message = `The index ${key} leaves too many holes for an input of this size. If it is an id, write it as a key: .${key}`;
      throw new VisitError('BAD_INDEX', message, { visitor: 'unflatten', path: path.slice(0, depth) });
    }
    parent[key] = node;
  }
}

function isChildless(node: unknown, kind: string): boolean {
  return (kind === 'array' || kind === 'hash') && kindOf(node) === kind && childKeys(node as object).length === 0;
}

function collision(path: PathKey[], depth: number, needed: string, found: string): VisitError {
  const where = depth === path.length ? 'here' : `at ${formatPath(path.slice(0, depth)) || 'the root'}`;
  const message = `This key needs ${needed} ${where}, but another key put ${found} there. Drop or rename one of them.`;
  return new VisitError('KEY_COLLISION', message, { visitor: 'unflatten', path });
}

/** Adds an own entry. Plain assignment would hand `__proto__` to its setter. */
function addEntry(hash: Hash, key: string, value: unknown): void {
  if (key in Object.prototype) define(hash, key, value);
  else hash[key] = value;
}
