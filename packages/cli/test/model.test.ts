import { dedupe, prune, stripKeys, stripPaths } from 'data-visitor';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { output } from './command';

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
  ['--dedupe --prune --only a --only [*] --only .404 --except **.b', [dedupe(options), prune(options)]],
];

test.each(cases)('%s does what the library does, however the data is spelled', (args, visitors) => {
  const inputs = fc.sample(data, { seed: 6, numRuns: 600 });
  const results = inputs.map((input) => visitors.reduce((value, visitor) => visitor.visit(value), input));
  expect(results.filter((result, index) => result !== inputs[index]).length).toBeGreaterThan(0);

  const lines = (values: unknown[], spell: (value: unknown) => string): string[] => values.map((value) => spell(value));
  const respellKeepingMasks = (value: unknown): string => respell(value).replaceAll(respell('***'), '"***"');
  for (const spell of [JSON.stringify, respellKeepingMasks]) {
    expect(output(`--lines ${args}`, lines(inputs, spell).join('\n')).split('\n')).toEqual(lines(results, spell));
  }
});
