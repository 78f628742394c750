import {
  type Context,
  checkOptions,
  createEmptyTest,
  type EmptyKind,
  type ScopeOptions,
  scopeSchemas,
  Visitor,
} from '@data-visitor/core';
import * as z from 'zod/mini';
import type { PruneResult } from './pruned';

/**
 * The options of {@link prune}.
 *
 * @example
 * const options: PruneOptions = { empty: ['null', 'blank'], arrayItems: false };
 */
export interface PruneOptions<ArrayItems extends boolean = boolean> extends ScopeOptions {
  /** What counts as empty. The default is every kind but `blank` and `nan`. */
  empty?: readonly EmptyKind[] | undefined;
  /** `false` removes only what was empty to begin with. */
  cascade?: boolean | undefined;
  /** `false` removes no item of an array, so that positions hold. */
  arrayItems?: ArrayItems | undefined;
}

const CONTAINERS = ['hash', 'array', 'map', 'set'] as const;

/**
 * The visitor that {@link prune} makes.
 *
 * @example
 * new Prune({ cascade: false }).visit({ a: { b: null } }); // { a: {} }
 */
export class Prune<ArrayItems extends boolean = boolean> extends Visitor<undefined, PruneResult<ArrayItems>> {
  constructor(options: PruneOptions<ArrayItems> = {}) {
    const flag = z.boolean('true or false');
    const list = z.custom(Array.isArray, 'a list of kinds');
    checkOptions('prune', options, { ...scopeSchemas, empty: list, cascade: flag, arrayItems: flag });
    const { only, except, instances, empty, cascade = true, arrayItems = true } = options;
    const emptyKindOf = createEmptyTest(empty);
    super({ name: 'prune', only, except, instances });

    const removeIfEmpty = (node: unknown, ctx: Context): void => {
      if (emptyKindOf(node) !== undefined && ctx.depth > 0 && (arrayItems || !Array.isArray(ctx.parent))) ctx.remove();
    };
    // A repeat shares the fate of its first visit, unless it is put back: as an array item it may have to stay.
    const judgeRepeat = (node: unknown, ctx: Context): void => {
      if (emptyKindOf(node) === undefined) return;
      if (arrayItems || !Array.isArray(ctx.parent)) ctx.remove();
      else ctx.replace(node);
    };

    const phase = cascade ? 'leave' : 'enter';
    this.on('value', { enter: removeIfEmpty, drafts: false });
    for (const kind of CONTAINERS) {
      if (empty?.includes(kind) ?? true) this.on(kind, { [phase]: removeIfEmpty, drafts: false });
    }
    if (!arrayItems) this.on('seen', { [phase]: judgeRepeat, drafts: false });
  }
}

/**
 * Removes empty values, then the containers that this empties. The root always stays.
 *
 * @example
 * prune().visit({ id: 0, name: '', tags: [null] }); // { id: 0 }
 */
export function prune<ArrayItems extends boolean = true>(options?: PruneOptions<ArrayItems>): Prune<ArrayItems> {
  return new Prune(options);
}
