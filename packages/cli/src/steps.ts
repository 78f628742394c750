import { compilePattern, createEmptyTest, type EmptyKind, type ScopeOptions } from '@data-visitor/core';
import { dedupe } from '@data-visitor/dedupe';
import { prune } from '@data-visitor/prune';
import { stripKeys, stripPaths } from '@data-visitor/strip-keys';
import { type Arguments, type Flag, splitList } from './arguments';
import { Failure } from './failure';

type AnyVisitor = ReturnType<(typeof PLUGINS)[keyof typeof PLUGINS]>;

export interface Step {
  /** The step as it was typed, such as `--strip id`. */
  label: string;
  visitor: AnyVisitor;
  /** Whether it can take items out of arrays. */
  dropsItems: boolean;
}

const PLUGINS = {
  strip: (keys, args) => stripKeys(splitList('strip', keys), keyOptions(args)),
  mask: (keys, args) =>
    stripKeys(splitList('mask', keys), { ...keyOptions(args), mask: args.one('mask-with') ?? '***' }),
  'strip-path': (pattern, args) => stripPaths(belowRoot(pattern), scopeOf(args)),
  prune: (_, args) => prune({ ...scopeOf(args), empty: emptyKinds(args) }),
  dedupe: (_, args) => dedupe(scopeOf(args)),
  'dedupe-by': (keys, args) => dedupe({ ...scopeOf(args), by: splitList('dedupe-by', keys) }),
} satisfies Partial<Record<Flag, (value: string, args: Arguments) => object>>;

export const STEP_FLAGS = Object.keys(PLUGINS) as Flag[];

export function createSteps(args: Arguments): Step[] {
  return args.flags
    .filter(({ name }) => STEP_FLAGS.includes(name))
    .map(({ name, value }) => ({
      label: value ? `--${name} ${value}` : `--${name}`,
      visitor: PLUGINS[name as keyof typeof PLUGINS](value, args),
      dropsItems: name !== 'strip' && name !== 'mask',
    }));
}

export function scopeOf(args: Arguments): ScopeOptions {
  const patterns = (flag: Flag): string[] | undefined => {
    if (!args.has(flag)) return undefined;
    blaming(flag, () => compilePattern(args.all(flag)));
    return args.all(flag);
  };
  return { only: patterns('only'), except: patterns('except') };
}

export function emptyKinds(args: Arguments): EmptyKind[] | undefined {
  if (!args.has('empty')) return undefined;
  const kinds = args.all('empty').flatMap((list) => splitList('empty', list)) as EmptyKind[];
  for (const kind of kinds) {
    try {
      createEmptyTest([kind]);
    } catch {
      throw new Failure(`--empty takes null, string, blank, array and hash, not ${JSON.stringify(kind)}`);
    }
  }
  return kinds;
}

function keyOptions(args: Arguments): ScopeOptions & { ignoreCase: boolean } {
  return { ...scopeOf(args), ignoreCase: args.has('ignore-case') };
}

function belowRoot(pattern: string): string {
  if (!blaming('strip-path', () => compilePattern(pattern)).matches) return pattern;
  throw new Failure(`--strip-path ${JSON.stringify(pattern)} matches the whole document; name a place inside it`);
}

function blaming<T>(flag: Flag, check: () => T): T {
  try {
    return check();
  } catch (error) {
    throw new Failure(`--${flag}: ${(error as Error).message}`);
  }
}
