import { describe, expect, test } from 'vitest';
import { folder, output, run } from './command';

describe('--count-empties', () => {
  const users = ['{"id":1,"mail":"","tags":[]}', '{"id":2,"mail":"b","tags":[]}', '{"id":3,"mail":"c","tags":[]}'];

  test('ranks the fields by share of empties', () => {
    expect(output('--count-empties', `[${users}]`).split('\n')).toEqual([
      'share             empty  total  field',
      ' 100% ██████████      3      3  [*].tags',
      '  33% ███·······      1      3  [*].mail',
      '   0% ··········      0      3  [*].id',
      '',
      '4 of 9 values empty (44%)',
      '',
    ]);
  });

  test('adds up lines and files, after the steps, and gives JSON', () => {
    const dir = folder({ 'a.jsonl': users.join('\n'), b: '{"__proto__":null,"mail":1e400}' });
    expect(output('--strip id --count-empties --json --empty null,string a.jsonl b', '', dir)).toBe(
      '{"empty":2,"total":8,"allEmpty":false,"byKind":{"string":1,"null":1},"byField":' +
        '{"__proto__":{"empty":1,"total":1},"mail":{"empty":1,"total":4},"tags":{"empty":0,"total":3}}}\n',
    );
  });

  test('counts a field in every record, also in those where it has children', () => {
    const records = ['{"tags":["a"]}', '{"tags":[]}', '{"tags":["b"],"tags":[]}'].join('\n');
    expect(JSON.parse(output('--count-empties --json', records)).byField).toEqual({
      tags: { empty: 2, total: 4 },
      'tags[*]': { empty: 0, total: 2 },
    });
  });

  test('never rounds to none or to all', () => {
    const table = output('--count-empties --lines', `${'{"a":null,"b":1}\n'.repeat(999)}{"a":1,"b":null}`);
    expect(table).toContain('  99% █████████·    999');
    expect(table).toContain('  <1% █·········      1');
  });

  test('keeps to --only, and copes with nothing to count', () => {
    expect(output('--count-empties --only b', '{"a":null}')).toBe('0 of 0 values empty (0%)\n');
  });
});

describe('--explain', () => {
  test('lists each change by its path in the input, and shows no value', () => {
    const input = '{"u":[null,{"pin":"secret","id":1},{"pin":"other","id":2},7,7]}';
    expect(output('--explain --prune --mask pin --strip id --dedupe', input).split('\n')).toEqual([
      'u[0]  removed by --prune',
      'u[1].pin  masked by --mask pin',
      'u[2].pin  masked by --mask pin',
      'u[1].id  removed by --strip id',
      'u[2].id  removed by --strip id',
      'u[2]  removed by --dedupe',
      'u[4]  removed by --dedupe',
      '',
    ]);
  });

  test('names the file and the line where there are several', () => {
    const dir = folder({ a: '{"x":1}', 'b.jsonl': '{}\n\n{"x":1}' });
    expect(output('--explain --strip x a b.jsonl', '', dir)).toBe(
      'a: x  removed by --strip x\nb.jsonl:3: x  removed by --strip x\n',
    );
    expect(JSON.parse(output('--explain --json --mask x b.jsonl', '', dir))).toEqual({
      file: 'b.jsonl',
      line: 3,
      op: 'replace',
      path: 'x',
      step: '--mask x',
    });
  });
});

describe('--check', () => {
  test.each([
    ['--prune', '{"a": 1.0}', 0],
    ['--prune', '{"a":null}', 1],
    ['--mask a', '{"a":"***"}', 0],
    ['--lines --prune', '[1]\n[null]\n[1]', 1],
    ['--compact', '[1, 2]\n', 1],
    ['--compact', '[1,2]\n', 0],
    ['--utf8', '\ufeff1', 1],
    ['--prune', '{', 2],
  ])('%s on %j exits %i', (args, input, code) => {
    expect(run(`--check ${args}`, input)).toMatchObject({ code, out: '' });
  });

  test('names each file that would change, and changes none', () => {
    const dir = folder({ a: '[null]', b: '[1]', c: '[""]' });
    expect(run('--check --explain --prune a b c', '', dir)).toMatchObject({
      code: 1,
      out: 'a: [0]  removed by --prune\nc: [0]  removed by --prune\n',
      err: 'data-visitor: a would change\ndata-visitor: c would change\n',
    });
    expect(dir.read('a')).toBe('[null]');
  });
});

test.each(['--count-empties', '--count-empties --json', '--explain --prune', '--explain --prune --json'])(
  '%s escapes the control characters in keys',
  (args) => {
    expect(output(args, '{"\\u001b\\n\\u009b\\u202e":null}')).toContain('\\u001b\\n\\u009b\\u202e');
  },
);
