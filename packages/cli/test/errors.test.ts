import { truncateSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { failure, folder, output } from './command';

describe('bad JSON is refused with its place and cause', () => {
  test.each([
    ['{\n  "a": 1,\n  \u009b: 1\n}', '3:3: an invisible character, U+009B'],
    ['{\r\n  /* note\r\n}', '2:3: this comment is not closed'],
    ['[1,\n,]', '2:1: expected a value'],
    ['2024-12-24', '1:5: a second value follows the first'],
    ['{"a":1}\n}', '2:1: expected a value'],
    ['// note\n', '1:1: there is no JSON here'],
    ['\ufeff["😀" 2]', '1:6: expected "," or "]", but found a number'],
    ['{"a":[1\n', '1:8: the JSON is cut short'],
    [' \n', '1:1: there is no JSON here'],
  ])('%j', (text, message) => {
    expect(failure('a.json', '', folder({ 'a.json': text }))).toContain(`a.json:${message}`);
  });
});

test('a file that cannot be read is named', () => {
  const dir = folder();
  expect(failure('no\x1b.json', '', dir)).toBe('no\\u001b.json: cannot read: no such file or directory');
  expect(failure('.', '', dir)).toMatch(/^\.: cannot read: .*directory/);
});

test.each([
  ['--strp a', 'unknown option --strp; did you mean --strip or --strip-path?'],
  ['--rpune', 'did you mean --prune?'],
  ['--inplace', 'did you mean --in-place?'],
  ['--ouput=a', 'unknown option --ouput; did you mean --output?'],
  ['-prune', 'unknown option -prune; did you mean --prune?'],
  ['--prune -only a', 'unknown option -only; did you mean --only?'],
  ['--zzz', 'unknown option --zzz; see --help'],
  ['-o a.json.GZ', 'use | gzip > a.json.GZ'],
  ['--strip', '--strip needs a value'],
  ['--strip --prune', 'write --strip=--prune'],
  ['--prune=no', '--prune takes no value'],
  ['--mask a,,b', 'has an empty name'],
  ['--strip-path a[', '--strip-path: Bad path pattern "a[" at column 2'],
  ['--strip-path=', 'matches the whole document'],
  ['--prune --only a..b', '--only: Bad path pattern'],
  ['--prune --empty nil', '--empty takes null, string, blank, array and hash, not "nil"'],
  ['--merge --arrays zip', '--arrays takes concat'],
  ['--indent two', '--indent takes a number'],
  ['--indent 2 --indent 4', 'give it once'],
  ['--strip-path a --ignore-case', '--ignore-case needs one of --strip, --mask'],
  ['--in-place --check a', '--in-place and --check do not go together'],
  ['--in-place', '--in-place needs files'],
  ['--in-place --indent 2 a.jsonl', 'would spread each record'],
  ['--merge a.jsonl', '--merge takes JSON'],
  ['--skip-invalid', 'add --lines'],
])('the command line %s is refused', (args, message) => {
  expect(failure(args, '{}')).toContain(message);
});

describe('a document too large for memory', () => {
  const refusal = /too large for memory: [^.]*limit [^.]*[\d.]+ MB.*--lines/;
  const small = { heapMegabytes: 32 };

  test('is refused by its size', () => {
    const dir = folder({ 'big.json': '[1,2,3' });
    truncateSync(dir.path('big.json'), 600e6);
    expect(failure('big.json', '', dir)).toMatch(refusal);
    expect(failure('--lines', `"${'a'.repeat(5e6)}"`, small)).toMatch(refusal);
  });

  test.each([
    ['--prune', '0'],
    ['--prune --dedupe', '[null,1]'],
    ['--strip a', '{"900":1,"a":null}'],
    ['--merge', '{"a":{}}'],
  ])('is refused where %s on many of %s would exhaust the heap', (args, item) => {
    const count = item === '0' ? 1.5e6 : 2e5;
    expect(failure(args, `[${`${item},`.repeat(count)}null]`, small)).toMatch(refusal);
  });

  test('is refused where its depth would exhaust the heap', () => {
    expect(failure('--prune', '['.repeat(9e5) + ']'.repeat(9e5), small)).toMatch(refusal);
  });

  test('passes with more heap, or as JSON Lines', () => {
    const records = Array(40_000).fill('[[null],1]');
    expect(failure('--prune', `[${records}]`, small)).toMatch(refusal);
    expect(output('--prune', `[${records}]`, { heapMegabytes: 256 })).toHaveLength(4 * records.length + 1);
    expect(output('--prune --lines', records.join('\n'), small)).toHaveLength(4 * records.length - 1);
  });
});
