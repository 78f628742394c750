// A hash holds each key once, so the later occurrences of a repeated key get a suffix. The steps then meet them as
// entries of their own, and are given names and patterns that look past the suffix.
import { type Hash, type PathKey, parsePath } from '@data-visitor/core';

/** A lone surrogate, which no argument can hold: even `*1*` cannot match a digit of a suffix. */
const unspeakable = (number: number): string => String.fromCharCode(0xdc00 + number);

/** Random, so that no key of the input can pose as an occurrence of another. */
const SEPARATOR = `\0${Array.from({ length: 6 }, () => unspeakable(Math.random() * 1024)).join('')}`;
const SUFFIXES = new RegExp(`${SEPARATOR}[\udc00-\udc09]+`, 'g');

/** The key of an occurrence of `name`, counting from 0. */
export function occurrence(name: string, index: number): string {
  return index === 0 ? name : name + SEPARATOR + String(index).replace(/\d/g, (digit) => unspeakable(Number(digit)));
}

/** Counts one more occurrence of `name` in `counts`, and gives its key. */
export function nextOccurrence(counts: Map<string, number>, name: string, first = 0): string {
  const index = counts.get(name) ?? first;
  counts.set(name, index + 1);
  return occurrence(name, index);
}

/** A key, or a path as text, as the input spells it. */
export function asWritten<Key extends PathKey>(key: Key): Key {
  return (typeof key === 'string' && key.includes('\0') ? key.replace(SUFFIXES, '') : key) as Key;
}

/** The value of each occurrence of a key. */
export function valuesAt(hash: Hash, name: string): unknown[] {
  return Object.keys(hash)
    .filter((key) => asWritten(key) === name)
    .map((key) => hash[key]);
}

const SEGMENT = /(\[(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')\])|\[[^\]]*\]|\.?((?:\\.|[^.[\\])+)/gs;

/** Makes a valid pattern match every occurrence of the keys that it names. */
export function atEveryOccurrence(pattern: string): string {
  return pattern.replace(SEGMENT, (segment, quoted: string | undefined, bare: string | undefined, at: number) => {
    const name = quoted ? (parsePath(quoted)[0] as string).replace(/./gs, '\\$&') : bare;
    if (name === undefined || name === '*' || name === '**') return segment;
    return `${at > 0 ? '.' : ''}${name}{,${SEPARATOR}*}`;
  });
}
