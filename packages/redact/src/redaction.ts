import type { Context, PathKey, PatternCursor } from '@data-visitor/core';
import { Budget, counted, type Limits, moreMark } from './limits';
import type { Names } from './names';
import { isListOfPairs, isSecretItem, NAME_FIELD, VALUE_FIELD } from './pairs';
import { canBeLookedAt, type Fields, freeKey, read, UNREADABLE, viewOf } from './view';

/** How far a place has got through the patterns. */
interface Patterns {
  paths: PatternCursor | undefined;
  only: PatternCursor | undefined;
  except: PatternCursor | undefined;
  /** `only` can no longer match, or `except` has. */
  isSpared?: boolean;
}

export interface Settings {
  names: Names;
  mask: string;
  maskText(text: string): string;
  limits: Limits;
  patterns: Patterns;
}

/** An open container. */
interface Level {
  source: unknown;
  patterns: Patterns;
  /** The copy of an array, and whether it takes turns at names and values. */
  items: unknown[] | undefined;
  isPairs: boolean;
  /** The secret name in the `name` or `key` field of a pair. */
  pairName: string | undefined;
  /** The keys that were masked or cut, each with what it was. */
  oldKeys: Map<PathKey, string> | undefined;
  /** Where the mark for the missing children is. */
  markKey: PathKey | undefined;
}

const CIRCULAR = '[Circular]';
/** Without this key winston drops a record in silence. Every other symbol key is left out. */
const WINSTON_LEVEL = /* @__PURE__ */ Symbol.for('level');

/**
 * One run of redact. At each place it puts the mask, a masked string, or a plain copy of one level. The engine then
 * goes into that copy, so the other members of a composition see each node in their turn.
 */
export class Redaction {
  private readonly budget: Budget;
  private readonly levels: Level[] = [];
  private readonly ancestors = new Set<unknown>();
  /** The key of the coming place, as an earlier callback may have renamed it. */
  private newKey: string | undefined = undefined;
  /** A graph may hold one huge string in thousands of places. */
  private longTexts: Map<string, string> | undefined = undefined;

  constructor(private readonly settings: Settings) {
    this.budget = new Budget(settings.limits);
  }

  noteKey(key: string): void {
    this.newKey = key;
  }

  rewrite(value: unknown, ctx: Context): void {
    const level = this.levelAbove(ctx);
    const key = ctx.key as PathKey;
    if (level !== undefined && key === level.markKey) return;
    const name = level?.oldKeys?.get(key) ?? key;
    const patterns = level === undefined ? this.settings.patterns : stepDown(level.patterns, name);
    const isSecret = value !== undefined && isMasking(patterns) && this.isSecret(value, name, level, patterns);
    const result = isSecret ? this.settings.mask : this.plainOf(value, name, patterns);
    if (Object.is(result, value)) return;
    ctx.replace(result);
    if (typeof result === 'object' && result !== null) ctx.enter();
  }

  /** Closes the levels that the run has left, and gives that of the place's container. */
  private levelAbove(ctx: Context): Level | undefined {
    const { levels } = this;
    const { depth } = ctx;
    while (levels.length > depth) this.ancestors.delete(levels.pop()?.source);
    // A later callback has made a container of what was a leaf here.
    if (levels.length < depth) {
      this.open(ctx.parent, ctx.path.slice(0, -1).reduce(stepDown, this.settings.patterns));
    }
    return depth === 0 ? undefined : levels[depth - 1];
  }

  private open(source: unknown, patterns: Patterns): Level {
    const level: Level = {
      source,
      patterns,
      items: undefined,
      isPairs: false,
      pairName: undefined,
      oldKeys: undefined,
      markKey: undefined,
    };
    this.levels.push(level);
    this.ancestors.add(source);
    return level;
  }

  private isSecret(value: unknown, name: PathKey, level: Level | undefined, patterns: Patterns): boolean {
    const { names } = this.settings;
    if (patterns.paths?.matches) return true;
    if (level === undefined) return false;
    if (typeof name !== 'string') return !!level.items && isSecretItem(level.items, name, level.isPairs, names);
    if (names.hides(name, value) || (this.newKey !== name && names.hides(this.newKey, value))) return true;
    return level.pairName !== undefined && VALUE_FIELD.test(name) && names.hides(level.pairName, value);
  }

  private plainOf(value: unknown, name: PathKey, patterns: Patterns): unknown {
    if (typeof value !== 'object' || value === null) return this.plainLeaf(value, patterns);
    if (this.ancestors.has(value)) return CIRCULAR;
    try {
      const view = viewOf(value);
      if (typeof view !== 'object' || view === null) return this.plainLeaf(view, patterns);
      if (view !== value && this.ancestors.has(view)) return CIRCULAR;
      const level = this.open(value, patterns);
      return Array.isArray(view) ? this.copyItems(view, name, level) : this.copyFields(view, level);
    } catch {
      return UNREADABLE;
    }
  }

  private plainLeaf(value: unknown, patterns: Patterns): unknown {
    if (typeof value === 'function') return '[Function]';
    if (typeof value !== 'string' && typeof value !== 'bigint' && typeof value !== 'symbol') return value;
    if (value === CIRCULAR || value === UNREADABLE) return value;
    return this.budget.cut(this.masked(String(value), patterns));
  }

  private masked(text: string, patterns: Patterns): string {
    const { maskText, limits } = this.settings;
    if (!isMasking(patterns)) return text;
    if (text.length <= limits.length) return maskText(text);
    this.longTexts ??= new Map();
    if (!this.longTexts.has(text)) this.longTexts.set(text, maskText(text));
    return this.longTexts.get(text) as string;
  }

  private copyItems(view: unknown[], name: PathKey, level: Level): unknown {
    const size = view.length;
    const shown = this.budget.take(size, this.levels.length - 1);
    if (shown === 0 && size > 0) return `[Array: ${counted(size, 'item')}]`;
    const items: unknown[] = [];
    for (let at = 0; at < shown; at++) items.push(this.childOf(view, at));
    level.items = items;
    level.isPairs = isListOfPairs(items, size, name);
    if (shown < size) level.markKey = items.push(moreMark(size - shown, 'item')) - 1;
    return items;
  }

  private copyFields(view: object, level: Level): unknown {
    const keys = Object.keys(view);
    const shown = this.budget.take(keys.length, this.levels.length - 1);
    if (shown === 0 && keys.length > 0) return `[Object: ${counted(keys.length, 'key')}]`;
    const fields: Fields = {};
    let mayBePair = false;
    for (let at = 0; at < shown; at++) {
      const key = keys[at] as string;
      let safeKey = this.budget.cutKey(this.masked(key, level.patterns));
      if (safeKey !== key) {
        safeKey = freeKeyIn(fields, view, safeKey, at + 1);
        level.oldKeys ??= new Map();
        level.oldKeys.set(safeKey, key);
      }
      put(fields, safeKey, this.childOf(view, key));
      mayBePair ||= VALUE_FIELD.test(key);
    }
    if (mayBePair) level.pairName = this.pairNameOf(view, keys);
    if (shown < keys.length) {
      level.markKey = freeKeyIn(fields, view, '…', shown + 1);
      fields[level.markKey] = moreMark(keys.length - shown, 'key');
    }
    if (this.levels.length === 1) this.keepWinstonLevel(fields, level);
    return fields;
  }

  /** A child that the engine can be handed: it leads to no ancestor, and does not throw at a look. */
  private childOf(view: object, key: PathKey): unknown {
    const child = read(view, key);
    if (typeof child !== 'object' || child === null) return child;
    return this.ancestors.has(child) ? CIRCULAR : canBeLookedAt(child) ? child : UNREADABLE;
  }

  /** It reads the view, since the name may have been cut from the copy. */
  private pairNameOf(view: object, keys: string[]): string | undefined {
    return keys
      .map((key) => NAME_FIELD.test(key) && read(view, key))
      .find((name): name is string => typeof name === 'string' && this.settings.names.certaintyOf(name) !== undefined);
  }

  private keepWinstonLevel(fields: Fields, { source, patterns }: Level): void {
    if (!Object.hasOwn(source as object, WINSTON_LEVEL)) return;
    const name = read(source as object, WINSTON_LEVEL);
    if (typeof name === 'string') Object.assign(fields, { [WINSTON_LEVEL]: this.masked(name, patterns) });
  }
}

function isMasking({ only, except, isSpared }: Patterns): boolean {
  return !isSpared && (only === undefined || only.matches) && !except?.matches;
}

function stepDown(patterns: Patterns, key: PathKey): Patterns {
  const { paths, only, except } = patterns;
  if (patterns.isSpared || (paths === undefined && only === undefined && except === undefined)) return patterns;
  const isAwaited = only !== undefined && !only.matches;
  const nextOnly = isAwaited ? only.next(key) : undefined;
  return {
    // A path that matched above `only` still covers what is below.
    paths: paths?.matches ? paths : paths?.next(String(key)),
    only: nextOnly,
    except: except?.next(key),
    isSpared: (isAwaited && nextOnly === undefined) || except?.matches === true,
  };
}

function freeKeyIn(fields: Fields, view: object, key: string, position: number): string {
  return freeKey(key, position, (one) => Object.hasOwn(fields, one) || Object.hasOwn(view, one));
}

function put(fields: Fields, key: string, value: unknown): void {
  if (key !== '__proto__') fields[key] = value;
  else Object.defineProperty(fields, key, { value, enumerable: true, writable: true, configurable: true });
}
