import type { Context, PathKey } from '@data-visitor/core';
import type { KeyFacts } from './keys';
import { Budget, counted, type Limits, moreMark } from './limits';
import { isHarmless, type Names } from './names';
import { isCookieList, isListOfNames, isListOfPairs, isSecretItem, NAME_FIELD } from './pairs';
import { isMasking, type Scope, scopeBelow } from './scope';
import { type Fields, freeKey, isObject, read, readable, UNREADABLE, viewOf } from './view';

export interface Settings {
  names: Names;
  mask: string;
  maskText(text: string): string;
  judgeKey(key: string): KeyFacts;
  limits: Limits;
  scope: Scope;
}

/** An open container. */
interface Level {
  source: unknown;
  scope: Scope;
  /** The keys of the copy of a hash. */
  keys: string[] | undefined;
  /** The copy of an array, and whether it takes turns at names and values. */
  items: unknown[] | undefined;
  isPairs: boolean;
  isCookies: boolean;
  /** The secret name in the field that names a pair. */
  pairName: string | undefined;
  /** The keys that were masked or cut, each with what it was. */
  oldKeys: Map<PathKey, string> | undefined;
  /** Where the mark for the missing children is. */
  markKey: PathKey | undefined;
}

const CIRCULAR = '[Circular]';
/** Without this key winston drops a record in silence. Every other symbol key is left out. */
const WINSTON_LEVEL = /* @__PURE__ */ Symbol.for('level');
/** Searching this many levels for an ancestor is faster than keeping them in a Set. */
const SEARCHED_LEVELS = 16;

/**
 * One run of redact. For each place it gives the mask, a masked string, or a plain copy of one level, whose children
 * are the next places. So the other members of a composition see each node in their turn.
 */
export class Redaction {
  private readonly budget: Budget;
  private readonly levels: Level[] = [];
  private deepAncestors: Set<unknown> | undefined = undefined;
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

  /** Does one place of the engine's walk. */
  rewrite(value: unknown, ctx: Context): void {
    const { depth } = ctx;
    this.closeDownTo(depth);
    // A later callback has made a container of what was a leaf here.
    if (this.levels.length < depth)
      this.open(ctx.parent, ctx.path.slice(0, -1).reduce(scopeBelow, this.settings.scope));
    const result = this.resultAt(value, ctx.key as PathKey, this.levels.at(-1));
    if (Object.is(result, value)) return;
    ctx.replace(result);
    if (isObject(result)) ctx.enter();
  }

  /** Does a place and all below it, without the engine. */
  whole(value: unknown, key: PathKey = '', above?: Level): unknown {
    const depth = this.levels.length;
    let result = this.resultAt(value, key, above);
    const level = this.levels[depth];
    if (Array.isArray(result)) {
      // A new list, since the name of a pair is read from the old one.
      result = result.map((item, at) => this.whole(item, at, level));
    } else if (isObject(result)) {
      for (const childKey of (level as Level).keys as string[]) {
        const child = (result as Fields)[childKey];
        const safe = this.whole(child, childKey, level);
        if (safe !== child) (result as Fields)[childKey] = safe;
      }
    }
    this.closeDownTo(depth);
    return result;
  }

  private resultAt(value: unknown, key: PathKey, above: Level | undefined): unknown {
    if (value === undefined || (above !== undefined && key === above.markKey)) return value;
    const name = above?.oldKeys?.get(key) ?? key;
    const scope = above === undefined ? this.settings.scope : scopeBelow(above.scope, name);
    const isSecret = isMasking(scope) && (scope.paths?.matches || (above && this.isNamedSecret(value, name, above)));
    if (isSecret) return this.settings.mask;
    return isObject(value) ? this.plainObject(value, name, scope) : this.plainLeaf(value, scope);
  }

  private isNamedSecret(value: unknown, name: PathKey, { items, isPairs, pairName, oldKeys }: Level): boolean {
    const { names, judgeKey } = this.settings;
    if (typeof name !== 'string') return items !== undefined && isSecretItem(items, name, isPairs, names);
    const { certainty, isValueOfPair } = judgeKey(name);
    if (certainty !== undefined && !isHarmless(certainty, value)) {
      return certainty !== 'plural' || !isCookieList(name, value);
    }
    if (isValueOfPair && names.hides(pairName, value)) return true;
    return this.newKey !== name && !oldKeys?.has(this.newKey as string) && names.hides(this.newKey, value);
  }

  private plainObject(value: object, name: PathKey, scope: Scope): unknown {
    if (this.isAncestor(value)) return CIRCULAR;
    try {
      const view = viewOf(value, String(name));
      if (!isObject(view)) return this.plainLeaf(view, scope);
      if (view !== value && this.isAncestor(view)) return CIRCULAR;
      const level = this.open(value, scope);
      return Array.isArray(view) ? this.copyItems(view, name, level) : this.copyFields(view, level);
    } catch {
      return UNREADABLE;
    }
  }

  private plainLeaf(value: unknown, scope: Scope): unknown {
    if (typeof value === 'function') return '[Function]';
    if (typeof value === 'bigint' || typeof value === 'symbol') return this.plainLeaf(String(value), scope);
    if (typeof value !== 'string' || value === CIRCULAR || value === UNREADABLE) return value;
    return this.budget.cut(isMasking(scope) ? this.masked(value) : value);
  }

  private masked(text: string): string {
    const { maskText, limits } = this.settings;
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
    level.isPairs =
      isListOfPairs(items, size, name) && !(size === 2 && isListOfNames(name, items[0] as string, this.settings.names));
    level.isCookies = name === 'cookies' && this.settings.names.certaintyOf(name) !== undefined;
    if (shown < size) level.markKey = items.push(moreMark(size - shown, 'item')) - 1;
    return items;
  }

  private copyFields(view: object, level: Level): unknown {
    const keys = Object.keys(view);
    const shown = this.budget.take(keys.length, this.levels.length - 1);
    if (shown === 0 && keys.length > 0) return `[Object: ${counted(keys.length, 'key')}]`;
    const fields: Fields = {};
    const masks = isMasking(level.scope);
    let mayBePair = false;
    for (let at = 0; at < shown; at++) {
      const key = keys[at] as string;
      const { masked, isValueOfPair } = this.settings.judgeKey(key);
      let safeKey = this.budget.cutKey(masks ? masked : key);
      if (safeKey !== key) {
        safeKey = freeKeyIn(fields, view, safeKey, at + 1);
        level.oldKeys ??= new Map();
        level.oldKeys.set(safeKey, key);
      }
      put(fields, safeKey, this.childOf(view, key));
      mayBePair ||= isValueOfPair;
    }
    if (mayBePair) level.pairName = this.levels.at(-2)?.isCookies ? 'cookie' : this.pairNameOf(view, keys);
    if (shown < keys.length) {
      level.markKey = freeKeyIn(fields, view, '…', shown + 1);
      fields[level.markKey] = moreMark(keys.length - shown, 'key');
    }
    level.keys = level.oldKeys === undefined && level.markKey === undefined ? keys : Object.keys(fields);
    if (this.levels.length === 1) this.keepWinstonLevel(fields, level.source as object);
    return fields;
  }

  /** A child that the engine can be handed: it leads to no ancestor, and does not throw at a look. */
  private childOf(view: object, key: PathKey): unknown {
    const child = read(view, key);
    return isObject(child) && this.isAncestor(child) ? CIRCULAR : readable(child);
  }

  /** It reads the view, since the name may have been cut from the copy. */
  private pairNameOf(view: object, keys: string[]): string | undefined {
    return keys
      .map((key) => NAME_FIELD.test(key) && read(view, key))
      .map((name) => (Array.isArray(readable(name)) ? lastOf(name as unknown[]) : name))
      .find((name): name is string => typeof name === 'string' && this.settings.names.certaintyOf(name) !== undefined);
  }

  private keepWinstonLevel(fields: Fields, root: object): void {
    const name = Object.hasOwn(root, WINSTON_LEVEL) && read(root, WINSTON_LEVEL);
    if (typeof name === 'string') Object.assign(fields, { [WINSTON_LEVEL]: this.masked(name) });
  }

  private open(source: unknown, scope: Scope): Level {
    const level: Level = {
      source,
      scope,
      keys: undefined,
      items: undefined,
      isPairs: false,
      isCookies: false,
      pairName: undefined,
      oldKeys: undefined,
      markKey: undefined,
    };
    if (this.levels.push(level) > SEARCHED_LEVELS) this.deepAncestors = (this.deepAncestors ?? new Set()).add(source);
    return level;
  }

  private closeDownTo(depth: number): void {
    while (this.levels.length > depth) {
      const { source } = this.levels.pop() as Level;
      this.deepAncestors?.delete(source);
    }
  }

  private isAncestor(value: object): boolean {
    const { levels } = this;
    for (let at = Math.min(levels.length, SEARCHED_LEVELS) - 1; at >= 0; at--) {
      if ((levels[at] as Level).source === value) return true;
    }
    return this.deepAncestors?.has(value) === true;
  }
}

/** A path may be a list of keys, as in Immer's patches. */
const lastOf = (path: unknown[]): unknown => read(path, Number(read(path, 'length')) - 1);

function freeKeyIn(fields: Fields, view: object, key: string, position: number): string {
  return freeKey(key, position, (one) => Object.hasOwn(fields, one) || Object.hasOwn(view, one));
}

function put(fields: Fields, key: string, value: unknown): void {
  if (key !== '__proto__') fields[key] = value;
  else Object.defineProperty(fields, key, { value, enumerable: true, writable: true, configurable: true });
}
