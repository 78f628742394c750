import { type Context, type ScopeOptions, VisitError } from '@data-visitor/core';
import { tagOf } from '@data-visitor/core/internal';

export type KeyTest = (key: string, ctx: Context) => unknown;

/**
 * Chooses keys: a literal name, a RegExp, a list of those, or a test. In an async run the test may be async.
 *
 * @example
 * const secrets: KeySelector = ['password', /token$/i];
 */
export type KeySelector = string | RegExp | readonly (string | RegExp)[] | ((key: string, ctx: Context) => unknown);

const isName = (value: unknown): value is string => typeof value === 'string';
const isRegExp = (value: unknown): value is RegExp => Object.prototype.toString.call(value) === '[object RegExp]';

export function createKeyTest(owner: string, keys: KeySelector, ignoreCase = false): KeyTest {
  if (typeof keys === 'function') return keys;
  const list: unknown[] = Array.isArray(keys) ? [...keys] : [keys];
  const names = list.filter(isName);
  const patterns = list.filter(isRegExp).map((pattern) => matching(pattern, ignoreCase));
  if (names.length + patterns.length < list.length) {
    const message = '"keys" must be a name (a string), a RegExp, a list of those, or a function.';
    throw new VisitError('BAD_OPTION', message, { visitor: owner });
  }
  const isNamed = among(names, ignoreCase);
  return patterns.length === 0 ? isNamed : (key) => isNamed(key) || patterns.some((matches) => matches(key));
}

/** Header names have no case, and Headers gives them all in lower case. */
export function isInHeaders({ parent }: Context): boolean {
  return tagOf(parent) === 'Headers';
}

/** Only a list or a test can choose a platform class. */
export function mayEnterHeaders(instances: ScopeOptions['instances']): boolean {
  return instances !== undefined && typeof instances !== 'boolean';
}

/** {@link createKeyTest}, for a visitor that may enter Headers. */
export function createKeyTestWithHeaders(owner: string, keys: KeySelector, ignoreCase = false): KeyTest {
  const asGiven = createKeyTest(owner, keys, ignoreCase);
  if (ignoreCase || typeof keys === 'function') return asGiven;
  const inAnyCase = createKeyTest(owner, keys, true);
  return (key, ctx) => (isInHeaders(ctx) ? inAnyCase : asGiven)(key, ctx);
}

function among(names: string[], ignoreCase: boolean): (key: string) => boolean {
  const [first] = names;
  // One comparison is cheaper than a look-up, and one name is the common case.
  if (names.length === 1 && !ignoreCase) return (key) => key === first;
  const chosen = new Set(ignoreCase ? names.map((name) => name.toLowerCase()) : names);
  return ignoreCase ? (key) => chosen.has(key.toLowerCase()) : (key) => chosen.has(key);
}

function matching(pattern: RegExp, ignoreCase: boolean): (key: string) => boolean {
  // A global or sticky RegExp remembers where it stopped, so rewind a copy and leave the caller's alone.
  const copy = new RegExp(pattern, ignoreCase && !pattern.ignoreCase ? `${pattern.flags}i` : pattern.flags);
  return (key) => {
    copy.lastIndex = 0;
    return copy.test(key);
  };
}
