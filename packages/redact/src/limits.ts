import { checkOptions } from '@data-visitor/core';
import * as z from 'zod/mini';

export interface Limits {
  /** The levels of containers. */
  depth: number;
  /** The items or keys of one container. */
  items: number;
  /** The characters of one string. */
  length: number;
}

const DEFAULTS: Limits = { depth: 10, items: 100, length: 4000 };
/** A run refuses to go deeper, and redact must not fail on data. */
const DEEPEST = 100_000;
/** A whole result holds as much as this many full containers, and this many full strings. */
const FULL_CONTAINERS = 50;
const FULL_STRINGS = 25;
/** Once the characters are spent, strings as short as an id still show. */
const SHORT_STRING = 40;

const schemas = /* @__PURE__ */ (() => {
  const isCount = (value: unknown): boolean => value === Infinity || (Number.isInteger(value) && Number(value) >= 0);
  const count = z.custom(isCount, 'a whole number from 0 up, or Infinity');
  return { depth: count, items: count, length: count };
})();

export function resolveLimits(given: { [Name in keyof Limits]?: number | undefined } | false = {}): Limits {
  if (given === false) return { depth: DEEPEST, items: Infinity, length: Infinity };
  checkOptions('redact limits', given, schemas);
  const { depth = DEFAULTS.depth, items = DEFAULTS.items, length = DEFAULTS.length } = given;
  return { depth: Math.min(depth, DEEPEST), items, length };
}

/** What one result may still hold. The limits alone would let a dense graph grow to `items ** depth`. */
export class Budget {
  private items: number;
  private characters: number;

  constructor(private readonly limits: Limits) {
    this.items = Math.max(limits.depth, FULL_CONTAINERS * Math.max(limits.items, DEFAULTS.items));
    this.characters = FULL_STRINGS * Math.max(limits.length, DEFAULTS.length);
  }

  /** How many of its children a container at this depth may show. */
  take(size: number, depth: number): number {
    const shown = depth < this.limits.depth ? Math.min(size, this.limits.items, this.items) : 0;
    this.items -= shown;
    return shown;
  }

  /** The start of a string, with a mark for the rest. */
  cut(text: string, longest = this.limits.length): string {
    let shown = Math.min(text.length, longest, Math.max(this.characters, SHORT_STRING));
    this.characters -= shown;
    if (shown === text.length) return text;
    const splitsPair = (text.codePointAt(shown - 1) ?? 0) > 0xffff;
    if (splitsPair) shown--;
    return `${text.slice(0, shown)}${moreMark(text.length - shown, 'character')}`;
  }

  /** A low limit is meant for values, and would make keys unreadable. */
  cutKey(key: string): string {
    return this.cut(key, Math.max(this.limits.length, SHORT_STRING));
  }
}

export const counted = (count: number, unit: string): string => `${count} ${unit}${count === 1 ? '' : 's'}`;

export const moreMark = (count: number, unit: string): string => `[… ${counted(count, `more ${unit}`)}]`;
