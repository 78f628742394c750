import {
  type Context,
  checkOptions,
  createEqualityIndex,
  kindOf,
  type ScopeOptions,
  scopeSchemas,
  VisitError,
  Visitor,
} from '@data-visitor/core';
import * as z from 'zod/mini';
import { type By, isBy, toPartsOf } from './item-keys';
import { firstIndicesByParts, IdentityMatcher, type Matcher } from './matchers';

/**
 * The options of {@link dedupe}.
 *
 * @example
 * const options: DedupeOptions = { only: 'users', by: ['org', 'id'], keep: 'last' };
 */
export interface DedupeOptions<Item = unknown> extends ScopeOptions {
  /** Which of the equal items stays, in its own position. The default is `'first'`. */
  keep?: 'first' | 'last' | undefined;
  /**
   * Compares items by a key, a list of keys, or what a function gives. Where that is missing or `undefined`, the item
   * is compared whole. The function gets the items of every array in scope, with the array's context.
   */
  by?: By<Item> | undefined;
  /** `'identity'` takes two objects as equal only if they are the same object. The default is `'value'`. */
  compare?: 'value' | 'identity' | undefined;
  /** Takes `[1, 2]` and `[2, 1]` as equal, at any depth within an item. */
  ignoreOrder?: boolean | undefined;
}

const oneOf = (...names: string[]) => z.custom((value) => names.includes(value as string), `"${names.join('" or "')}"`);

const schemas = /* @__PURE__ */ (() => ({
  ...scopeSchemas,
  keep: oneOf('first', 'last'),
  by: z.custom(isBy, 'a key, a list of one or more keys, or a function'),
  compare: oneOf('value', 'identity'),
  ignoreOrder: z.boolean('true or false'),
}))();

/**
 * The visitor that {@link dedupe} makes. Its state is its own working memory.
 *
 * @example
 * new Dedupe({ keep: 'last' }).visit([1, 2, 1]); // [2, 1]
 */
export class Dedupe extends Visitor<unknown> {
  constructor(options: DedupeOptions<never> = {}) {
    checkOptions('dedupe', options, schemas);
    const { only, except, instances, keep, by, compare, ignoreOrder } = options;
    const byIdentity = compare === 'identity';
    if (byIdentity && ignoreOrder) {
      const message = '"ignoreOrder" has no effect with compare: "identity". Leave out one of them.';
      throw new VisitError('BAD_OPTION', message, { visitor: 'dedupe' });
    }
    const state = (): Matcher => (byIdentity ? new IdentityMatcher() : createEqualityIndex({ ignoreOrder, instances }));
    super({ name: 'dedupe', only, except, instances, state });

    const partsOf = by === undefined ? undefined : toPartsOf(by);
    const removeRepeats = (items: readonly unknown[], ctx: Context): unknown[] | undefined => {
      if (items.length < 2) return undefined;
      const matcher = ctx.state as Matcher;
      const firsts = partsOf ? firstIndicesByParts(items, partsOf, matcher, ctx) : matcher.firstIndices(items);
      const count = countDistinct(firsts);
      return count < items.length ? survivors(items, firsts, count, keep === 'last') : undefined;
    };
    this.on('array', { leave: removeRepeats, drafts: false });
    if (!byIdentity) return;
    this.when((node) => kindOf(node) !== 'value', {
      enter: (node, ctx) => (ctx.state as IdentityMatcher).enter(node, ctx.depth),
      leave: (node, ctx) => (ctx.state as IdentityMatcher).leave(node, ctx.depth),
      drafts: false,
    });
  }
}

function countDistinct(firsts: number[]): number {
  let count = 0;
  for (let index = 0; index < firsts.length; index++) if (firsts[index] === index) count++;
  return count;
}

function survivors(items: readonly unknown[], firsts: number[], count: number, keepLast: boolean): unknown[] {
  const chosen = keepLast ? [...firsts] : firsts;
  if (keepLast) for (const [index, first] of firsts.entries()) chosen[first] = index;
  // `push` would give each small array room for 17 items, which the collector then has to move.
  const kept = new Array<unknown>(count);
  let end = 0;
  for (let index = 0; index < items.length; index++) {
    if (chosen[firsts[index] as number] === index) kept[end++] = items[index];
  }
  // As any copy does, it keeps the prototype and the symbol keys.
  for (const key of Object.getOwnPropertySymbols(items)) {
    if (Object.prototype.propertyIsEnumerable.call(items, key)) Reflect.set(kept, key, Reflect.get(items, key));
  }
  const prototype = Object.getPrototypeOf(items);
  return prototype === Array.prototype ? kept : Object.setPrototypeOf(kept, prototype);
}

/**
 * Removes equal items from every array, inner arrays first, keeping their order. It takes expected linear time.
 * A tuple such as `[255, 255, 0]` is an array too: narrow the scope with `only` or `except`.
 *
 * @example
 * dedupe().visit({ tags: ['a', 'b', 'a'] }); // { tags: ['a', 'b'] }
 * dedupe({ by: 'id' }).visit([{ id: 1, v: 'old' }, { id: 1, v: 'new' }]); // [{ id: 1, v: 'old' }]
 */
export function dedupe<Item = unknown>(options?: DedupeOptions<Item>): Dedupe {
  return new Dedupe(options);
}
