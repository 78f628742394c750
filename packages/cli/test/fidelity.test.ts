import { describe, expect, test } from 'vitest';
import { failure, folder, output, run } from './command';

describe('what no step touched', () => {
  const odd =
    '"n":[9007199254740993, 1.50,1e400 ,-0,1E+2],"10":"\\u00e9\\/\\ud800","2":{ },"__proto__":{"constructor":1}';

  test('keeps its spelling, order and spacing', () => {
    expect(output('--strip x', ` {${odd} } \n\n`)).toBe(` {${odd} } \n\n`);
    expect(output('--strip x', `{"x":0,${odd},"o":{"\\u0078":1}}`)).toBe(`{${odd},"o":{}}`);
  });

  test('keeps indentation, line ends, inline arrays and the lack of a final newline', () => {
    const input = '{\r\n\t"x": 1,\r\n\t"a": [1, 1, 2],\r\n\t"b": {\r\n\t\t"x": 1\r\n\t},\r\n\t"c": null\r\n}';
    expect(output('--strip x,c --dedupe', input)).toBe('{\r\n\t"a": [1, 2],\r\n\t"b": {}\r\n}');
  });

  test('keeps its spelling below keys that patches cannot pass', () => {
    const input = '{"constructor":[null,{"a":1.0,"b":null},1.50],"__proto__":[[null],[2.0,null]]}';
    expect(output('--prune', input)).toBe('{"constructor":[{"a":1.0},1.50],"__proto__":[[2.0]]}');
  });

  test('is the right one of two equal items', () => {
    expect(output('--strip-path [0]', '[1.0,1,1.00]')).toBe('[1,1.00]');
  });
});

test('--dedupe compares numbers by their exact value', () => {
  expect(output('--dedupe', '[1.0,1,10e-1,"1",0,-0.0]')).toBe('[1.0,"1",0]');
  const distinct =
    '9007199254740993,9007199254740992,"9007199254740993e0",1e400,2e400,0.1,0.10000000000000001,1e-400,0';
  expect(output('--dedupe', `[${distinct},9007199254740993.0,10e399]`)).toBe(`[${distinct}]`);
  const records = '{"id":12345678901234567890},{"id":12345678901234567891}';
  expect(output('--dedupe-by id', `[${records},{"id":12345678901234567890,"a":1}]`)).toBe(`[${records}]`);
});

test.each([
  ['--compact', '{"2":[1.0,{}],"1":"a, b"}\n'],
  ['--indent 1', '{\n "2": [\n  1.0,\n  {}\n ],\n "1": "a, b"\n}\n'],
  ['--indent tab', '{\n\t"2": [\n\t\t1.0,\n\t\t{}\n\t],\n\t"1": "a, b"\n}\n'],
])('%s changes only white space', (args, expected) => {
  expect(output(args, '{ "2" : [1.0, { }],\r\n"1":"a, b"}')).toBe(expected);
});

describe('encodings', () => {
  const le = (text: string): Buffer => Buffer.from(text, 'utf16le');
  const encodings: [string, (text: string) => Buffer][] = [
    ['UTF-8 with a mark', (text) => Buffer.from(`\ufeff${text}`)],
    ['UTF-16LE with a mark', (text) => le(`\ufeff${text}`)],
    ['UTF-16BE with a mark', (text) => le(`\ufeff${text}`).swap16()],
    ['UTF-16LE', le],
    ['UTF-16BE', (text) => le(text).swap16()],
  ];

  // The bytes of these three characters hold those of a line feed, in both byte orders.
  const text = 'é😀\u0100\u0a05\u0100';

  test.each(encodings)('%s is read and kept', (_, encode) => {
    expect(run('--strip x', encode(`{"x":1,"a":"${text}"}\r\n`)).bytes).toEqual(encode(`{"a":"${text}"}\r\n`));
    const lines = (entry: string): Buffer => encode(`{${entry}"a":"${text}"}\r\n\r\n`.repeat(4000));
    expect(run('--lines --strip x', lines('"x":1,')).bytes.equals(lines(''))).toBe(true);
  });

  test('--utf8 and the reports are plain UTF-8', () => {
    expect(output('--utf8', le('\ufeff["é"]'))).toBe('["é"]');
    expect(output('--explain --strip é', le('\ufeff{"é":1}'))).toBe('é  removed by --strip é\n');
  });

  test('several files make one stream, each on lines of its own', () => {
    expect(output('a b c', '', folder({ a: '1', b: le('\ufeff2\n'), c: '\ufeff3' }))).toBe('1\n2\n3');
  });

  test.each([
    ['Latin-1', Buffer.from('{\n "a": "caf\xe9"}', 'latin1'), /^stdin:2:11: the byte 0xE9 is not valid UTF-8/],
    ['a cut character', Buffer.from('"\ufffdé\ufffd').subarray(0, -1), /^stdin:1:4: the byte 0xEF/],
    ['a lone surrogate', le('\ufeff"\ud800"'), /^stdin:1:2: half a character.*UTF-16LE/],
    ['an odd byte', le('\ufeff[1]\n').subarray(0, -1), /^stdin:1:4: half a character/],
    ['UTF-32', Buffer.from('fffe000031000000', 'hex'), /UTF-32/],
    ['gzip', Buffer.from('1f8b0800', 'hex'), /gunzip/],
  ])('%s is refused', (_, bytes, message) => {
    expect(failure('', bytes)).toMatch(message);
  });
});

describe('deep nesting', () => {
  const nest = (inner: string): string => `${'[{"a":'.repeat(10_000)}${inner}${'}]'.repeat(10_000)}`;

  test('passes every step', () => {
    expect(output('--strip x --prune --dedupe --compact', nest('[1.0,1,{"x":1}]'))).toBe(`${nest('[1.0]')}\n`);
  });

  test("is not held to the library's default limit", () => {
    const deeper = (inner: string): string => `${'['.repeat(100_001)}${inner}${']'.repeat(100_001)}`;
    expect(output('--strip x', deeper('{"x":1}'))).toBe(deeper('{}'));
  });

  test('is merged, explained and counted', () => {
    const dir = folder({ a: nest('{"x":1}'), b: nest('{"y":null}') });
    expect(output('--merge --arrays index a b', '', dir)).toBe(nest('{"x":1,"y":null}'));
    expect(output('--explain --strip x a', '', dir)).toMatch(/\[0\]\.a\.x {2}removed by --strip x\n$/);
    expect(JSON.parse(output('--count-empties --json b', '', dir)).empty).toBe(1);
  });

  test('is refused where its indentation would not fit', () => {
    expect(failure('--indent 8', nest('1'), { heapMegabytes: 100 })).toMatch(/^stdin: too large.*--compact/);
  });
});
