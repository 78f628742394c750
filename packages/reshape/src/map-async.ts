import {
  type Context,
  checkOptions,
  deepEqual,
  type PathKey,
  type RunOptions,
  type ScopeOptions,
  scopeSchemas,
  VisitError,
  Visitor,
} from '@data-visitor/core';
import {
  aborted,
  expecting,
  type Listed,
  runSchemas,
  show,
  sparingValueObjects,
  threw,
  type ValueAt,
} from '@data-visitor/core/internal';
import type { Mapped } from './mapped';

/**
 * The options of {@link mapAsync}.
 *
 * @example
 * const options: MapAsyncOptions = { concurrency: 4, signal: AbortSignal.timeout(5000) };
 */
export interface MapAsyncOptions extends Pick<ScopeOptions, 'instances'>, Omit<RunOptions, 'patches'> {
  /** The most calls to have under way at once. The default is 8. */
  concurrency?: number | undefined;
}

/** A match and where it is, as `select` gives it. */
interface Match {
  readonly value: unknown;
  readonly path: PathKey[];
  readonly key: PathKey | undefined;
  readonly parent: Readonly<object> | undefined;
}

const NAME = 'mapAsync';

const schemas = /* @__PURE__ */ (() => {
  const { signal, shared, maxDepth, maxNodes } = runSchemas;
  const concurrency = expecting(
    'a whole number from 1 up, or Infinity',
    (value) => typeof value === 'number' && value >= 1 && Math.floor(value) === value,
  );
  return { concurrency, signal, instances: scopeSchemas.instances, shared, maxDepth, maxNodes };
})();

/**
 * Replaces each outermost match with what a function gives for it, with several calls under way at once.
 * After a failure or an abort it starts no more calls, and fails with the path.
 *
 * @example
 * await mapAsync({ ids: [1, 2] }, 'ids[*]', async (id) => `user ${id}`); // { ids: ['user 1', 'user 2'] }
 */
export async function mapAsync<T, const Pattern extends string | readonly string[], Value>(
  data: T,
  pattern: Pattern,
  map: (value: NoInfer<ValueAt<T, Listed<Pattern>>>, record: Match) => Value,
  options?: MapAsyncOptions,
): Promise<Mapped<T, Pattern, Awaited<Value>>> {
  if (typeof map !== 'function') {
    const message = `Give a function from a match to its new value, not ${show(map)}: mapAsync(data, pattern, fn).`;
    throw new VisitError('BAD_OPTION', message, { visitor: NAME });
  }
  checkOptions(NAME, options, schemas);
  const { concurrency = 8, instances, ...runOptions } = options ?? {};
  // Both passes take the same route, so they meet the same matches in the same order.
  const atEachMatch = (leave: (value: unknown, ctx: Context) => void): Visitor =>
    new Visitor({ name: NAME, instances: sparingValueObjects(instances) }).at(pattern, {
      enter: (_, ctx) => ctx.skip(),
      leave,
      drafts: false,
    });

  const matches: Match[] = [];
  atEachMatch((value, { path, key, parent }) => {
    matches.push({ value, path, key, parent });
  }).walk(data, runOptions);

  const results = await callForEach(
    matches,
    map as (value: unknown, record: Match) => Value,
    concurrency,
    runOptions.signal,
  );

  let placed = 0;
  let strayPath: PathKey[] | undefined;
  const mapped = atEachMatch((value, ctx) => {
    const match = matches[placed];
    // A getter may make its value afresh.
    if (match && Object.is(match.key, ctx.key) && deepEqual(match.value, value)) ctx.replace(results[placed++]);
    else strayPath ??= ctx.path;
  }).visit(data, runOptions);
  strayPath ??= matches[placed]?.path;
  if (!strayPath) return mapped as Mapped<T, Pattern, Awaited<Value>>;
  const message = 'The data changed while the calls were under way. Leave it as it is until the end, or pass a copy.';
  throw new VisitError('BAD_OPTION', message, { visitor: NAME, path: strayPath });
}

/** Gives the results in the order of the matches. It fails at once, without waiting for the calls under way. */
async function callForEach(
  matches: Match[],
  map: (value: unknown, record: Match) => unknown,
  concurrency: number,
  signal: AbortSignal | undefined,
): Promise<unknown[]> {
  const results = new Array<unknown>(matches.length);
  const underWay = new Set<Match>();
  let started = 0;
  let hasFailed = false;

  const work = async (): Promise<void> => {
    while (started < matches.length && !hasFailed && !signal?.aborted) {
      const index = started++;
      const match = matches[index] as Match;
      underWay.add(match);
      try {
        results[index] = await map(match.value, { ...match, path: [...match.path] });
      } catch (cause) {
        hasFailed = true;
        throw signal?.aborted ? aborted(signal, NAME, match.path) : threw('The function', cause, NAME, match.path);
      }
      underWay.delete(match);
    }
  };

  let onAbort = (): void => {};
  try {
    await new Promise((resolve, reject) => {
      onAbort = () => reject(aborted(signal as AbortSignal, NAME, underWay.values().next().value?.path ?? []));
      signal?.addEventListener('abort', onAbort);
      Promise.all(Array.from({ length: Math.min(concurrency, matches.length) }, work)).then(resolve, reject);
    });
    return results;
  } finally {
    signal?.removeEventListener('abort', onAbort);
  }
}
