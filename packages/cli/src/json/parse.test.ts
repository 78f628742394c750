import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TextFault } from '../failure';
import { placeOf } from '../io/input';
import { layOut } from './layout';
import { parse as parseContent } from './parse';
import { asWritten } from './repeats';
import { Splitter } from './splitter';

const seeded = { seed: 6, numRuns: 500 };

const parse = (text: string): unknown => parseContent(text).document?.value;

function faultOf(text: string): TextFault | undefined {
  try {
    parse(text);
    return undefined;
  } catch (error) {
    if (error instanceof TextFault) return error;
    throw error;
  }
}

const STRING_OR_COMMENT = /"(?:[^"\\]|\\.)*"|\/\/[^\r\n]*|\/\*[\s\S]*?\*\//g;
const STRING_OR_EXTRA = /"(?:[^"\\]|\\.)*"|(?<![[{,:][ \t\r\n]*),(?=[ \t\r\n]*[\]}])|(?<![\w.+-])(?:NaN|-?Infinity)\b/g;

/** What `JSON.parse` makes of a text without its comments and trailing commas, and with 0 for what is not finite. */
function byJsonParse(text: string): { value: unknown } | undefined {
  const strict = text
    .replace(STRING_OR_COMMENT, (part) => (part[0] === '"' ? part : ' '))
    .replace(STRING_OR_EXTRA, (part) => (part[0] === '"' ? part : part === ',' ? ' ' : ' 0 '));
  try {
    return { value: JSON.parse(strict) };
  } catch {
    return undefined;
  }
}

const isRead = (text: string): boolean => faultOf(text) === undefined && parse(text) !== undefined;

test('parses what JSON.parse does, and lays it out as JSON.stringify does', () => {
  const property = fc.property(fc.json({ stringUnit: 'binary' }), (text) => {
    expect(parse(text)).toEqual(JSON.parse(text));
    const indented = JSON.stringify(JSON.parse(text), null, 3);
    expect(layOut(text, { indent: '   ', lineEnd: '\n', ending: '' })).toBe(indented);
    expect(layOut(indented, { indent: undefined, lineEnd: '\n', ending: '' })).toBe(text);
  });
  fc.assert(property, seeded);
});

test('refuses exactly what JSON.parse refuses, but for comments and trailing commas', () => {
  const valid = '{"a":[0,-1.5e+3,true,null,{}],"bcd":"\\u00e9\\n","efghi":[]}';
  for (let at = 0; at <= valid.length; at++) {
    for (const inserted of ['', ...'{}[],:"\\/-+.0 1eEuxn\'\n\t\0\v\u00a0\u2028', '//', '/**/']) {
      for (const removed of [0, 1, valid.length]) {
        const text = valid.slice(0, at) + inserted + valid.slice(at + removed);
        expect(isRead(text), text).toBe(byJsonParse(text) !== undefined);
      }
    }
  }
});

const WORDS = [...'{}[],:\n -/*"1', '"a"', '"a":', '"b":', 'null', '2.5', 'NaN', '-Infinity', '// ]\n', '/* "\n*/'];
const soup = fc.array(fc.constantFrom(...WORDS), { maxLength: 9 }).map((words) => words.join(''));
const nearlyJson = fc.tuple(fc.constantFrom('%', '[%]', '{"a":%}', '{"a":[1,\n%2]}', '{%"a":1}'), soup);
const texts = fc.sample(nearlyJson, { seed: 6, numRuns: 40_000 }).map(([frame, inside]) => frame.replace('%', inside));

/** The value as `byJsonParse` has it: the last of a repeated key, and 0 for what is not finite. */
function flattened(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(flattened);
  if (typeof value === 'number') return Number.isFinite(value) ? value : 0;
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [asWritten(key), flattened(item)]));
}

test('agrees with JSON.parse on random runs of tokens, before and after a new layout', () => {
  const read = texts.filter(isRead);
  expect(read.length).toBeGreaterThan(2000);
  expect(read).toEqual(texts.filter(byJsonParse));
  for (const text of read) {
    const laidOut = [undefined, ' '].map((indent) => layOut(text, { indent, lineEnd: '\n', ending: '' }));
    for (const form of [text, ...laidOut]) expect(flattened(parse(form)), form).toEqual(byJsonParse(text)?.value);
    expect(laidOut[0]).not.toContain('\n');
  }
});

test('a text that arrives line by line gives the documents or the fault that it gives whole', () => {
  function split(parts: string[]): unknown {
    const splitter = new Splitter();
    try {
      const pieces = parts.flatMap((part) => [...splitter.feed(part)]);
      splitter.end();
      expect(pieces.map(({ text }) => text).join('')).toBe(parts.join(''));
      const documents = pieces.filter(({ document }) => document);
      for (const { text, document } of documents) expect(document?.value).toEqual(parse(text));
      return documents.map(({ document }) => document);
    } catch (error) {
      if (!(error instanceof TextFault)) throw error;
      return placeOf(error);
    }
  }
  for (const text of texts.slice(0, 10_000)) {
    const whole = split([text]);
    expect(split(text.split(/(?<=\n)/)), text).toEqual(whole);
    if (isRead(text)) expect(whole).toEqual([parseContent(text).document]);
  }
});

test('keeps the keys that need care', () => {
  const text = '{"__proto__":{"a":1},"1073741824":1,"404":2,"constructor":3}';
  expect(JSON.stringify(parse(text))).toBe(JSON.stringify(JSON.parse(text)));
  const twice = Object.entries(parse('{"__proto__":1,"__proto__":2}') as object);
  expect(twice.map(([key, value]) => `${asWritten(key)}=${value}`)).toEqual(['__proto__=1', '__proto__=2']);
});

test.each([
  ["{'a':1}", 1, 'straight double quotes'],
  ['{a:1}', 1, 'expected a key in double quotes, but found "a"'],
  ['{"a" 1}', 5, 'expected ":"'],
  ['{"a":1,,}', 7, 'expected a key'],
  ['[,]', 1, 'expected a value'],
  ['[1] /* one', 4, 'this comment is not closed'],
  ['[-inf]', 1, 'JSON has no such value'],
  ['```json\n{}', 0, 'a Markdown fence'],
  ['[True]', 1, 'true, false and null'],
  ['[.5]', 1, 'starts with a digit'],
  ['[007]', 1, 'a leading zero'],
  ['[1.]', 3, 'expected a digit'],
  ['[\u00a01]', 1, 'an invisible character, U+00A0'],
  ['"\\\\C:\\Users"', 5, 'a bad escape'],
  ['"a\tb"', 2, 'U+0009, in a string; write it as \\t'],
  ['["a\nb"]', 1, 'not closed on its line'],
  ['{}}', 2, 'expected nothing after'],
])('explains %j', (text, offset, message) => {
  expect(faultOf(text)).toMatchObject({ before: text.slice(0, offset), message: expect.stringContaining(message) });
});
