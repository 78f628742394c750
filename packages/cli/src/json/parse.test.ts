import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TextFault } from '../failure';
import { layOut } from './layout';
import { parse } from './parse';

const seeded = { seed: 6, numRuns: 500 };

function faultOf(text: string): TextFault | undefined {
  try {
    parse(text);
    return undefined;
  } catch (error) {
    if (error instanceof TextFault) return error;
    throw error;
  }
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

test('parses what JSON.parse does, and lays it out as JSON.stringify does', () => {
  const property = fc.property(fc.json({ stringUnit: 'binary' }), (text) => {
    expect(parse(text)).toEqual(JSON.parse(text));
    const indented = JSON.stringify(JSON.parse(text), null, 3);
    expect(layOut(text, { indent: '   ', lineEnd: '\n', ending: '' })).toBe(indented);
    expect(layOut(indented, { indent: undefined, lineEnd: '\n', ending: '' })).toBe(text);
  });
  fc.assert(property, seeded);
});

test('refuses exactly what JSON.parse refuses', () => {
  const valid = '{"a":[0,-1.5e+3,true,null,{}],"bcd":"\\u00e9\\n","efghi":[]}';
  for (let at = 0; at <= valid.length; at++) {
    for (const inserted of ['', ...'{}[],:"\\/-+.0 1eEuxn\'\n\t\0\v\u00a0\u2028', '//', '/**/']) {
      for (const removed of [0, 1, valid.length]) {
        const text = valid.slice(0, at) + inserted + valid.slice(at + removed);
        expect(faultOf(text) === undefined, text).toBe(isJson(text));
      }
    }
  }
});

test('keeps the keys that need care', () => {
  const text = '{"__proto__":{"a":1},"1073741824":1,"404":2,"constructor":3}';
  expect(JSON.stringify(parse(text))).toBe(JSON.stringify(JSON.parse(text)));
  expect(faultOf('{"__proto__":1,"__proto__":1}')?.message).toContain('repeated');
});

test.each([
  ["{'a':1}", 1, 'straight double quotes'],
  ['{a:1}', 1, 'expected a key in double quotes, but found "a"'],
  ['{"a" 1}', 5, 'expected ":"'],
  ['{"a":1,}', 6, 'a trailing comma'],
  ['[1 /* one */]', 3, 'a comment'],
  ['[-Infinity]', 1, 'JSON has no such value'],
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
