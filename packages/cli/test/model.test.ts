import { dedupe, keepPaths, prune, redact, stripKeys, stripPaths } from 'data-visitor';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { run } from './command';

const KEYS = ['a', 'A', 'b', '0', '7', '404', '', 'a.b', '__proto__', 'constructor'];

const { data } = fc.letrec((tie) => ({
  data: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(null, '', ' ', 'a', 0, 1, 20, true),
    fc.array(tie('data'), { maxLength: 4 }),
    fc.array(fc.tuple(fc.constantFrom(...KEYS), tie('data')), { maxLength: 4 }).map(Object.fromEntries),
  ),
}));

/** The same value as no serialiser would write it: escaped strings and keys, padded numbers, loose spacing. */
function respell(value: unknown): string {
  if (typeof value === 'number') return `${value}.000000000000000000`;
  if (typeof value === 'string') {
    return `"${value.replace(/./g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`)}"`;
  }
  if (Array.isArray(value)) return `[${value.map(respell).join(' ,\t')}]`;
  if (typeof value !== 'object' || value === null) return String(value);
  const entries = Object.entries(value).map(([key, item]) => `${respell(key)} : ${respell(item)}`);
  return `{${entries.reverse().join(', ')}}`;
}

const options = { only: ['a', '[*]', '.404'], except: '**.b' };

const cases: [string, { visit(data: unknown): unknown }[]][] = [
  ['--strip a,0,__proto__', [stripKeys(['a', '0', '__proto__'])]],
  ['--mask a,404,a.b --ignore-case', [stripKeys(['a', '404', 'a.b'], { mask: '***', ignoreCase: true })]],
  ['--strip-path **.0 --strip-path **[1]', [stripPaths('**.0'), stripPaths('**[1]')]],
  ['--strip-path **.constructor.* --strip-path *[""]', [stripPaths('**.constructor.*'), stripPaths('*[""]')]],
  ['--prune --dedupe --strip-path **[0] --prune', [prune(), dedupe(), stripPaths('**[0]'), prune()]],
  ['--dedupe-by 7 --dedupe-by __proto__', [dedupe({ by: '7' }), dedupe({ by: '__proto__' })]],
  ['--dedupe-by 0 --keep-unkeyed --prune', [dedupe({ by: '0', unkeyed: 'keep' }), prune()]],
  ['--redact --redact-keys a --except **.b', [redact({ keys: 'a', except: '**.b', limits: false })]],
  ['--prune --keep-items', [prune({ arrayItems: false })]],
  ['--mask-path **.a[*] --mask-path *.b', [stripPaths(['**.a[*]', '*.b'], { mask: '***' })]],
  ['--dedupe --prune --only a --only [*] --only .404 --except **.b', [dedupe(options), prune(options)]],
];

test.each(cases)('%s does what the library does, however the data is spelled', (args, visitors) => {
  const inputs = fc.sample(data, { seed: 6, numRuns: 600 });
  const results = inputs.map((input) => visitors.reduce((value, visitor) => visitor.visit(value), input));
  expect(results.filter((result, index) => result !== inputs[index]).length).toBeGreaterThan(0);

  const lines = (values: unknown[], spell: (value: unknown) => string): string[] => values.map((value) => spell(value));
  const respellKeepingMasks = (value: unknown): string => respell(value).replaceAll(respell('***'), '"***"');
  for (const spell of [JSON.stringify, respellKeepingMasks]) {
    const { code, out, err } = run(`--lines ${args}`, lines(inputs, spell).join('\n'));
    expect({ code, err: err.replace(/.*--keep-unkeyed keeps such items\n/g, '') }).toEqual({ code: 0, err: '' });
    expect(out.split('\n')).toEqual(lines(results, spell));
  }
});

test.each(cases)('%s does the same in a document that repeats some other key', (args) => {
  const inputs = fc.sample(data, { seed: 7, numRuns: 300 }).map((value) => JSON.stringify(value));
  const results = (last: string): string[] =>
    run(`--lines ${args}`, inputs.map((input) => `{"a":${input},"z":0,"${last}":0}\n`).join(''))
      .out.replaceAll('"y"', '"z"')
      .split('\n');
  expect(results('z')).toEqual(results('y'));
  expect(results('z')).toHaveLength(inputs.length + 1);
});

test('--keep-path keeps what any of its patterns matches', () => {
  const inputs = fc.sample(fc.array(data), { seed: 6, numRuns: 300 });
  const { out } = run('--keep-path **.a --keep-path [1] --keep-path *.b', inputs.map(respell).join('\n'));
  expect(out).toBe(inputs.map((input) => respell(keepPaths(['**.a', '[1]', '*.b']).visit(input))).join('\n'));
});

test('--across takes as equal what the library does, however the records are spelled', () => {
  const inputs = fc.sample(data, { seed: 6, numRuns: 600 });
  const records = [...inputs.map((value) => JSON.stringify(value)), ...inputs.map(respell)];
  const distinct = dedupe().visit(inputs);
  const { out } = run('--dedupe --across', `${records.join('\n')}\n`);
  expect(out).toBe(distinct.map((value) => `${JSON.stringify(value)}\n`).join(''));
});
