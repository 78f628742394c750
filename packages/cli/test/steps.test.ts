import { describe, expect, test } from 'vitest';
import { failure, folder, output } from './command';

describe('steps', () => {
  test.each([
    ['--strip a,b', '{"a":1,"c":[{"b":2,"d":3}]}', '{"c":[{"d":3}]}'],
    ['--strip a --strip b', '{"a":1,"b":2,"c":3}', '{"c":3}'],
    ['--mask pin,card', '{"pin":1,"u":{"card":{"no":2}}}', '{"pin":"***","u":{"card":"***"}}'],
    ['--mask pin --mask-with "x"', '{"pin":1}', '{"pin":"\\"x\\""}'],
    ['--strip-path u[*].a', '{"a":1,"u":[{"a":2,"b":3}]}', '{"a":1,"u":[{"b":3}]}'],
    ['--strip-path **.{a,b}', '{"a":1,"u":[{"b":3}]}', '{"u":[{}]}'],
    ['--prune', '{"a":null,"b":{"c":[""]},"d":0,"e":false}', '{"d":0,"e":false}'],
    ['--prune', '[[],{}]', '[]'],
    ['--prune', 'null', 'null'],
    ['--prune --empty null,blank', '[null," ",[],{}]', '[[],{}]'],
    ['--dedupe', '[1,{"a":1,"b":2},1,{"b":2,"a":1}]', '[1,{"a":1,"b":2}]'],
    ['--dedupe-by a,b', '[{"a":1,"b":1},{"a":1,"b":2},{"a":1,"b":1,"c":3}]', '[{"a":1,"b":1},{"a":1,"b":2}]'],
    ['--strip id --ignore-case', '{"ID":1,"Id":2,"x":3}', '{"x":3}'],
    ['--strip x --only a --only b', '{"a":{"x":1},"b":{"x":1},"x":1}', '{"a":{},"b":{},"x":1}'],
    ['--except rgb --dedupe', '{"rgb":[0,0],"a":[0,0]}', '{"rgb":[0,0],"a":[0]}'],
  ])('%s on %s', (args, input, expected) => {
    expect(output(args, input)).toBe(expected);
  });

  test('run in the order given, and again when repeated', () => {
    const input = '[{"id":1,"a":1},{"id":2,"a":1}]';
    expect(output('--strip id --dedupe', input)).toBe('[{"a":1}]');
    expect(output('--dedupe --strip id', input)).toBe('[{"a":1},{"a":1}]');
    expect(output('--strip-path [0] --strip-path [0]', '[1,2,3]')).toBe('[3]');
  });

  test('a list of keys ignores the spaces around a name, and takes escapes', () => {
    const input = '{"a":1,"b c":2,"d,e":3," f":4,"f":5,"g\\\\h":6}';
    expect(output(['--strip', 'a, b c ,d\\,e,\\ f,g\\h'], input)).toBe('{"f":5}');
  });
});

describe('--merge', () => {
  const files = { a: '{"l":[{"id":1,"x":1.0},2],"k":1}', b: '{"l":[{"id":1.0,"y":2},2.0,3],"k":null}' };

  test.each([
    ['', '{"l":[{"id":1,"x":1.0},2,{"id":1.0,"y":2},2.0,3],"k":null}'],
    ['--arrays replace', '{"l":[{"id":1.0,"y":2},2.0,3],"k":null}'],
    ['--arrays union', '{"l":[{"id":1,"x":1.0},2,{"id":1.0,"y":2},3],"k":null}'],
    ['--arrays index', '{"l":[{"id":1.0,"x":1.0,"y":2},2.0,3],"k":null}'],
    ['--prune --strip l', '{}'],
  ])('%s', (args, expected) => {
    expect(output(`${args} --merge a b`, '', folder(files))).toBe(expected);
  });

  test('matches items by a key, and tells big integers and types apart', () => {
    const dir = folder({
      a: '[{"id":9007199254740993,"a":1},{"id":"1e0"},{"id":"null"}]',
      b: '[{"id":9007199254740992},{"id":9007199254740993,"b":2},{"id":1},{"id":null}]',
    });
    expect(output('--merge --arrays by:id a b', '', dir)).toBe(
      '[{"id":9007199254740993,"a":1,"b":2},{"id":"1e0"},{"id":"null"},{"id":9007199254740992},{"id":1},{"id":null}]',
    );
  });

  test('keeps key order, spelling and the layout of the first file', () => {
    const dir = folder({ a: '{\r\n\t"z": 1.50,\r\n\t"10": "\\u00e9"\r\n}\r\n' });
    expect(output('--merge a -', '{"2":1e400,"__proto__":{"\\/":[]}}', dir)).toBe(
      '{\r\n\t"z": 1.50,\r\n\t"10": "\\u00e9",\r\n\t"2": 1e400,\r\n\t"__proto__": {\r\n\t\t"\\/": []\r\n\t}\r\n}\r\n',
    );
  });

  test('names the file that is bad', () => {
    expect(failure('--merge a b', '', folder({ a: '{}', b: '{"k":1,k:2}' }))).toMatch(/^b:1:8: expected a key/);
  });
});
