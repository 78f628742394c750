import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse } from './parse';
import { type Edits, REMOVE, splice } from './splice';

test.each([0, 2, '\t'])('removing any choice of entries keeps the indentation %j', (indent) => {
  const items = [{ a: [1] }, '],', [], 4];
  const hashOf = (indices: number[]) => Object.fromEntries(indices.map((index) => [`k${index}`, items[index]]));
  const textOf = (indices: number[]): string =>
    JSON.stringify({ list: indices.map((index) => items[index]), hash: hashOf(indices) }, null, indent);
  const all = [0, 1, 2, 3];

  for (let choice = 0; choice < 16; choice++) {
    const gone = all.filter((index) => choice & (1 << index));
    const edits: Edits = new Map<string, Edits>([
      ['list', new Map(gone.map((index) => [index, REMOVE]))],
      ['hash', new Map(gone.map((index) => [`k${index}`, REMOVE]))],
    ]);
    expect(splice(textOf(all), edits)).toBe(textOf(all.filter((index) => !gone.includes(index))));
  }
});

const removing = (...keys: (string | number)[]): Edits => new Map(keys.map((key) => [key, REMOVE]));

test.each([
  ['the comment above stays', '{\n  // on x\n  "x": 1,\n  "b": 2\n}', '{\n  // on x\n  "b": 2\n}'],
  ['the comment beside goes', '{\n  "a": 1, // on a\n  "x": 2 // on x\n}', '{\n  "a": 1 // on a\n}'],
  ['blank lines stay', '{\n  "a": 1,\n\n  "x": 2,\n  "b": 3\n}', '{\n  "a": 1,\n\n  "b": 3\n}'],
  ['a trailing comma stays', '{\r\n  "a": 1, /**/\r\n  "x": 2,\r\n}', '{\r\n  "a": 1, /**/\r\n}'],
  ['a long value goes whole', '{\n  "x": [\n    1, // one\n  ],\n  "b": 2,\n}', '{\n  "b": 2,\n}'],
  ['a shared line keeps its comments', '{"a": 1, "x": 2, /* c */ "b": 3}', '{"a": 1, /* c */ "b": 3}'],
  ['a comment of many lines stays', '{\n  "x": 1, /* c\n  d */\n  "b": 2\n}', '{\n  /* c\n  d */\n  "b": 2\n}'],
  ['a comment keeps its container open', '{\n  // c\n  "x": 1\n}', '{\n  // c\n}'],
  ['no comma is left alone', '{\n  "x": 1, // c\n}', '{}'],
  ['commas may lead', '{ "a": 1 // c\n, "x": 2\n, "b": 3\n}', '{ "a": 1 // c\n, "b": 3\n}'],
])('%s', (_, text, expected) => {
  expect(splice(text, removing('x'))).toBe(expected);
});

test('whatever stands between the entries, just the chosen ones go, and no line of comments', () => {
  const aside = fc.array(fc.constantFrom(' ', '\n', '\r\n', '\r', '// E,\n', '/*,*/', '/*\n*/', '\n// own\n'), {
    maxLength: 3,
  });
  const entry = fc.record({ goes: fc.boolean(), before: aside, after: aside });
  const property = fc.property(
    fc.array(entry, { minLength: 1, maxLength: 5 }),
    fc.boolean(),
    fc.boolean(),
    (entries, isHash, trails) => {
      const body = entries.map(
        ({ before, after }, at) => `${before.join('')}${isHash ? `"${at}" : ` : ''}${at}${after.join('')}`,
      );
      const text = `${isHash ? '{' : '['}${body}${trails ? ',' : ''}${isHash ? '}' : ']'}`;
      const gone = [...entries.keys()].filter((at) => entries[at]?.goes);
      const result = splice(text, removing(...(isHash ? gone.map(String) : gone)));
      expect(Object.values(parse(result).document?.value as object)).toEqual(
        [...entries.keys()].filter((at) => !gone.includes(at)),
      );
      expect(result.split('// own').length).toBe(text.split('// own').length);
    },
  );
  fc.assert(property, { seed: 6, numRuns: 5000 });
});
