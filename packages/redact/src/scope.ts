import type { PathKey, PatternCursor } from '@data-visitor/core';

/**
 * How far a place has got through `paths`, `only` and `except`. The last two are not left to the engine, which would
 * keep redact out of a branch altogether: an Error on the way to `only` would stay shut, with its secrets.
 */
export interface Scope {
  paths: PatternCursor | undefined;
  only: PatternCursor | undefined;
  except: PatternCursor | undefined;
}

/** Where `only` can no longer match, or below a match of `except`. */
const SPARED: Scope = { paths: undefined, only: undefined, except: undefined };

export function isMasking(scope: Scope): boolean {
  return scope !== SPARED && (scope.only === undefined || scope.only.matches) && !scope.except?.matches;
}

export function scopeBelow(scope: Scope, key: PathKey): Scope {
  const { paths, only, except } = scope;
  if (paths === undefined && only === undefined && except === undefined) return scope;
  const isAwaited = only !== undefined && !only.matches;
  const nextOnly = isAwaited ? only.next(key) : undefined;
  if ((isAwaited && nextOnly === undefined) || except?.matches) return SPARED;
  // A path that matched above `only` still covers what is below.
  return { paths: paths?.matches ? paths : paths?.next(String(key)), only: nextOnly, except: except?.next(key) };
}
