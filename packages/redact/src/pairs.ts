import type { Names } from './names';

/** The fields that name a pair, and those that then hold its secret. */
export const NAME_FIELD = /^(?:name|key)$/i;
export const VALUE_FIELD = /^(?:current|initial)?values?$/i;

const HEADER_LIST = /^(?:raw)?(?:headers|trailers)$/i;
const COMMON_HEADER =
  /^(?:host|accept|connection|user-agent|(?:proxy-)?authorization|(?:set-)?cookie|(?:content|x)-[\w-]+)$/i;

export const isCommonHeader = (item: unknown): boolean => typeof item === 'string' && COMMON_HEADER.test(item);

/** Whether a list takes turns at names and values: one `[name, value]` entry, or flat headers. */
export function isListOfPairs(items: unknown[], size: number, name: unknown): boolean {
  if (typeof items[0] !== 'string') return false;
  if (typeof name === 'string' && HEADER_LIST.test(name)) return true;
  const isSentences = items.every((item) => typeof item === 'string' && item.includes(' '));
  if (size % 2 === 1 || isSentences) return false;
  // A list of header names alone, as for CORS, has them in the odd places too.
  const hasHeaderAt = (parity: number): boolean => items.some((item, at) => at % 2 === parity && isCommonHeader(item));
  return (size === 2 || hasHeaderAt(0)) && !hasHeaderAt(1);
}

/** Whether the item before this one names it as a secret, in a list of pairs or as a command's `--flag`. */
export function isSecretItem(items: unknown[], at: number, isPairs: boolean, names: Names): boolean {
  const name = items[at - 1];
  if (typeof name !== 'string') return false;
  const isNamed = (isPairs && at % 2 === 1) || (isFlag(name) && !isFlag(items[at]));
  return isNamed && names.hides(name, items[at]);
}

const isFlag = (item: unknown): boolean => typeof item === 'string' && /^--[\w-]+$/.test(item);

/** Whether it is the cookies of a request archive or a browser. The list keeps its shape, so that the file still opens. */
export function isCookieList(name: unknown, value: unknown): boolean {
  try {
    return name === 'cookies' && Array.isArray(value) && value.every((item) => isCookie(item));
  } catch {
    return false;
  }
}

const isCookie = (item: object): boolean =>
  !('toJSON' in item) && ['name', 'value'].every((key) => Object.hasOwn(item, key));
