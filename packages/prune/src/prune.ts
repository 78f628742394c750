import {
  type Callback,
  type Context,
  checkOptions,
  createEmptyTest,
  type EmptyKind,
  type ScopeOptions,
  scopeSchemas,
  Visitor,
} from '@data-visitor/core';
import { copyRules, type Exactly, expecting, flag, sparingValueObjects, withHints } from '@data-visitor/core/internal';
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

/** Keeps the type that the result is assigned to from passing for the options. `NoInfer` would show in hovers. */
type AsGiven<Options> = Options extends infer Given ? Given : never;

const CONTAINERS = ['hash', 'array', 'map', 'set'] as const;

const schemas = /* @__PURE__ */ (() => ({
  ...scopeSchemas,
  empty: expecting('a list of kinds', Array.isArray),
  cascade: flag,
  arrayItems: flag,
}))();

/**
 * The visitor that {@link prune} makes.
 *
 * @example
 * new Prune({ cascade: false }).visit({ a: { b: null } }); // { a: {} }
 */
export class Prune<ArrayItems extends boolean = boolean, Options = unknown> extends Visitor<
  undefined,
  PruneResult<ArrayItems, Options>
> {
  constructor(options?: PruneOptions<ArrayItems>) {
    checkOptions('prune', options, schemas);
    const { only, except, instances, empty, cascade = true, arrayItems = true } = options ?? {};
    super(options ? { name: 'prune', only, except, instances: sparingValueObjects(instances) } : { name: 'prune' });
    // `prune().visit(record)` is written inline, so to make one should cost less than to run it.
    if (options === undefined) {
      copyRules(this, usualPrune());
      return;
    }

    const emptyKindOf = createEmptyTest(empty);
    const removeIfEmpty = (node: unknown, ctx: Context): void => {
      if (emptyKindOf(node) !== undefined && ctx.depth > 0 && (arrayItems || !Array.isArray(ctx.parent))) ctx.remove();
    };
    withHints({ onlyEmpties: !empty?.includes('blank') }, removeIfEmpty);
    // A repeat shares the fate of its first visit, unless it is put back: as an array item it may have to stay.
    const judgeRepeat = (node: unknown, ctx: Context): void => {
      if (emptyKindOf(node) === undefined) return;
      if (arrayItems || !Array.isArray(ctx.parent)) ctx.remove();
      else ctx.replace(node);
    };

    const inTurn = (judge: typeof removeIfEmpty): Callback<unknown, Context, void> =>
      cascade ? { leave: judge, drafts: false } : { enter: judge, drafts: false };
    this.on('value', { enter: removeIfEmpty, drafts: false });
    for (const kind of CONTAINERS) {
      if (empty?.includes(kind) ?? true) this.on(kind, inTurn(removeIfEmpty));
    }
    if (!arrayItems) this.on('seen', inTurn(judgeRepeat));
  }
}

let usual: Prune | undefined;

function usualPrune(): Prune {
  usual ??= new Prune({});
  return usual;
}

/**
 * Removes empty values, then the containers that this empties. The root always stays.
 *
 * @example
 * prune().visit({ id: 0, name: '', tags: [null] }); // { id: 0 }
 */
export function prune<const Options extends PruneOptions = Record<never, never>, ArrayItems extends boolean = true>(
  options?: Exactly<Options, PruneOptions> & { arrayItems?: ArrayItems | undefined },
): Prune<ArrayItems, AsGiven<Options>>;
/**
 * Removes empty values. Given a type argument, it makes every key of the result optional.
 *
 * @example
 * prune<false>({ arrayItems: false }).visit([null, 1]); // [null, 1]
 */
export function prune<ArrayItems extends boolean = true>(options?: PruneOptions<ArrayItems>): Prune<ArrayItems>;
export function prune(options?: PruneOptions): Prune {
  return new Prune(options);
}
