/**
 * One step of a path: a key or an index. A Map key of any other type appears as it is.
 *
 * @example
 * const path: PathKey[] = ['users', 0, 'email'];
 */
export type PathKey = string | number;

const SPECIAL = /[\\.*[\]{}]/;
const EVERY_SPECIAL = /[\\.*[\]{}]/g;

/**
 * Writes a path as a pattern that matches it. A Map key that is neither a string nor an index becomes `*`.
 *
 * @example
 * formatPath(['users', 0, 'email']); // 'users[0].email'
 */
export function formatPath(path: readonly PathKey[]): string {
  let text = '';
  for (const key of path) {
    if (key === '') text += '[""]';
    else if (Number.isSafeInteger(key) && (key as number) >= 0) text += `[${key}]`;
    else text += text === '' ? formatKey(key) : `.${formatKey(key)}`;
  }
  return text;
}

function formatKey(key: unknown): string {
  if (typeof key !== 'string') return '*';
  return SPECIAL.test(key) ? key.replace(EVERY_SPECIAL, '\\$&') : key;
}
