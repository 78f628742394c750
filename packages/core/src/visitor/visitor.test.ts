import { describe, expect, test } from 'vitest';
import { chain, deepFreeze } from '../../../../test/support/data';
import { failure } from '../../../../test/support/errors';
import { VisitError, Visitor } from '../index';

const NAMES = ['key', 'node', 'hash', 'array', 'map', 'set', 'object', 'value', 'seen'];

function logger(log) {
  const note = (name) => (_, ctx) => void log.push(`${name} ${ctx.path.join('.')}`.trim());
  return new Visitor(Object.fromEntries(NAMES.map((name) => [name, { enter: note(name), leave: note(`/${name}`) }])));
}

describe('events', () => {
  test('the whole log of one of each kind', () => {
    const log = [];
    const input = { m: new Map([[7, new Set([new Date(0)])]]) };
    input.l = [input];
    logger(log).walk(input);
    expect(log.join(', ')).toBe(
      [
        'node, hash',
        'key m, node m, map m, node m.7, set m.7',
        'node m.7.0, object m.7.0, value m.7.0, /node m.7.0, /object m.7.0, /value m.7.0',
        '/node m.7, /set m.7, /key m, /node m, /map m',
        'key l, node l, array l, seen l.0, /seen l.0, /key l, /node l, /array l',
        '/node, /hash',
      ].join(', '),
    );
  });

  test('key, parent, path, depth, ancestors and root agree', () => {
    const input = { a: [{ b: 1 }, 2], c: { d: null } };
    let calls = 0;
    new Visitor({
      node(_, ctx) {
        const nodes = [input];
        for (const key of ctx.path) nodes.push(nodes.at(-1)[key]);
        expect([ctx.key, ctx.depth]).toEqual([ctx.path.at(-1), ctx.path.length]);
        expect([...ctx.ancestors, ctx.value].every((node, index) => node === nodes[index])).toBe(true);
        expect([ctx.parent === nodes.at(-2), ctx.root === input, ctx.path === ctx.path.slice()]).toEqual([
          true,
          true,
          false,
        ]);
        calls++;
      },
    }).walk(input);
    expect(calls).toBe(7);
  });

  test('keys and indices are those from before any removal or renaming', () => {
    const visitor = new Visitor({
      state: () => [],
      key: (key) => key.toUpperCase(),
      value(value, { path, state, remove }) {
        state.push(path.join('.'));
        if (value === 0) remove();
      },
    });
    expect(visitor.run({ l: [0, 1] })).toEqual({ data: { L: [1] }, state: ['l.0', 'l.1'] });
  });

  test('a kind that a replacement brings has its callback run, once', () => {
    const log = [];
    const flip = new Visitor({
      array: (items) => log.push('array') && { ...items },
      hash: (node) => log.push('hash') && Object.values(node),
    });
    expect([flip.visit([1]), log]).toEqual([[1], ['array', 'hash']]);
    const late = new Visitor({ array: (items) => void items.push(2) }).at('', (node) => Object.values(node));
    expect(late.visit({ a: 1 })).toEqual([1, 2]);
  });

  test("a leaf's replacement is entered only on request", () => {
    const parse = (enters) =>
      new Visitor({
        hash: (node) => void delete node.pin,
        value(value, ctx) {
          if (enters) ctx.enter();
          return typeof value === 'string' ? JSON.parse(value) : value + 1;
        },
      });
    expect(parse(false).visit(['{"pin":1,"n":1}'])).toEqual([{ pin: 1, n: 1 }]);
    expect(parse(true).visit(['{"pin":1,"n":1}'])).toEqual([{ n: 2 }]);
  });
});

describe('results', () => {
  test('what did not change is shared, even after edits that cancel out', () => {
    const input = deepFreeze({ same: { n: 'x' }, other: [{ n: 1 }, { n: 'y' }] });
    const output = new Visitor({ value: (value) => (value === 1 ? 2 : value) }).visit(input);
    expect([output.same === input.same, output.other[1] === input.other[1], output.other[0].n]).toEqual([
      true,
      true,
      2,
    ]);
    const numbers = [[1, Number.NaN]];
    expect(new Visitor({ value: (n) => n + 1 }).on('value', (n) => n - 1).visit(numbers)).toBe(numbers);
  });

  test('no value is a signal', () => {
    for (const value of [false, null, 0, '', Number.NaN, -0])
      expect(new Visitor({ value: () => value }).visit([1, 0])).toEqual([value, value]);
    expect(new Visitor({ value: (_, ctx) => ctx.replace(undefined) }).visit({ a: 1 })).toStrictEqual({ a: undefined });
    // biome-ignore lint/suspicious/noThenProperty: a key named `then` must not pass for a promise
    const thenable = { then() {} };
    expect(new Visitor({ value: () => thenable }).visit([1])[0]).toBe(thenable);
  });

  test('removing the root gives undefined', () => {
    expect(new Visitor({ node: (_, ctx) => ctx.remove() }).visit({ a: 1 })).toBeUndefined();
  });

  test('keys may swap, take a freed name, or become __proto__', () => {
    const rename = (names) => new Visitor({ key: (key, ctx) => (names[key] === null ? ctx.remove() : names[key]) });
    expect(Object.entries(rename({ a: 'b', b: 'a' }).visit({ a: 1, b: 2 })).join()).toBe('b,1,a,2');
    expect(rename({ a: 'b', b: null }).visit({ a: 1, b: 2 })).toEqual({ b: 1 });
    expect(JSON.stringify(rename({ a: '__proto__' }).visit({ a: { hit: 1 } }))).toBe('{"__proto__":{"hit":1}}');
  });

  test('walk ignores edits, removals and accidental returns', () => {
    const visitor = new Visitor({
      state: () => [],
      hash: (node) => delete node.a,
      array: (_, ctx) => ctx.remove(),
      value: (value, ctx) => ctx.state.push(value),
    });
    expect(visitor.walk(deepFreeze({ a: [1], b: 2 }))).toEqual([1, 2]);
  });

  test('state is fresh for each run, may be reassigned, and survives re-entry', () => {
    const sum = new Visitor({ state: () => 0 }).on('value', (value, ctx) => {
      const amount = typeof value === 'string' ? sum.walk(JSON.parse(value)) : value;
      ctx.state += amount;
    });
    expect([sum.walk([1, '[2,3]', 4]), sum.walk([1])]).toEqual([10, 1]);
    expect(new Visitor({ state: (root, options) => [root, options] }).walk(5, { maxDepth: 1 })).toEqual([
      5,
      { maxDepth: 1 },
    ]);
  });

  test('stop keeps the edits so far and reads no further', () => {
    const input = {
      a: 1,
      b: {
        get never() {
          throw new Error('read');
        },
      },
    };
    const output = new Visitor({ value: (_, ctx) => ctx.stop() ?? 2 }).visit(input);
    expect([output.a, output.b === input.b]).toEqual([2, true]);
  });

  test('depth costs no call stack, with drafts and on leave', () => {
    const visitor = new Visitor({
      state: () => 0,
      hash: { leave: (node, ctx) => void Object.assign(node, { n: ++ctx.state }) },
    });
    expect(visitor.visit(chain(30_000, {})).n).toBe(30_001);
  });

  test('on changes the visitor, even after a run', () => {
    const visitor = new Visitor();
    expect(visitor.visit([1])).toEqual([1]);
    expect(visitor.on('value', () => 2)).toBe(visitor);
    expect(visitor.visit([1])).toEqual([2]);
  });
});

describe('bad input', () => {
  test.each([
    [() => new Visitor({ hahs() {} }), /Unknown option "hahs"\. Use one of: key, node, hash/],
    [() => new Visitor({ hash: 5 }), /hash callback must be a function.*not 5/],
    [() => new Visitor({ hash: [] }), /not an array/],
    [
      () => new Visitor({ hash: { exit() {} } }),
      /\(hash callback\): Unknown option "exit"\. Use one of: enter, leave, drafts/,
    ],
    [() => new Visitor({ hash: { leave: 'x' } }), /"leave" must be a function, but it is "x"/],
    [() => new Visitor({ hash: { drafts: false } }), /with enter or leave/],
    [() => new Visitor({ state: {} }), /"state" must be a function, but it is an object/],
    [() => new Visitor({ only: [1] }), /"only" must be a path pattern/],
    [() => new Visitor({ instances: Error }), /"instances" must be true, false or a list of classes/],
    [() => new Visitor(null), /options must be an object, not null/],
    [() => new Visitor(() => {}), /not a function/],
    [() => new Visitor().on('string', () => {}), /one of key, node.*not "string"/],
    [
      () =>
        new Visitor().on(
          () => true,
          () => {},
        ),
      /use when\(\)/,
    ],
    [() => new Visitor().on('hash'), /not undefined/],
    [() => new Visitor().when('x', () => {}), /takes a function/],
    [() => new Visitor().visit({}, { maxdepth: 1 }), /Unknown option "maxdepth"/],
    [() => new Visitor().visit({}, { maxDepth: -1 }), /whole number/],
    [() => new Visitor().visit({}, { shared: true }), /"each" or "once"/],
    [() => new Visitor().visit({}, { signal: {} }), /an AbortSignal/],
  ])('%s', (make, message) => {
    expect(failure(make)).toMatchObject({ code: 'BAD_OPTION', message: expect.stringMatching(message) });
  });

  test.each([
    [{ hash: (node) => delete node.absent }, 'BAD_RETURN', [], /hash callback returned true.*braces/],
    [{ array: (items) => items.push(1) }, 'BAD_RETURN', ['l'], /edited its draft and also returned 2/],
    [{ array: { leave: async () => null } }, 'ASYNC_CALLBACK', ['l'], /visitAsync/],
    [{ node: (node) => Object.assign(node, { n: 1 }) && {} }, 'BAD_RETURN', [], /edited its draft/],
    [{ key: () => 1 }, 'BAD_RETURN', ['l'], /no key/],
    [{ key: (key) => (key === 'k' ? 'l' : key) }, 'KEY_COLLISION', ['k'], /"l" and "k" would both be "l"/],
    [{ key: () => 'k' }, 'KEY_COLLISION', ['l'], /ctx\.remove/],
    [{ value: (_, ctx) => ctx.rename('x') }, 'BAD_RENAME', ['l', 0], /an item/],
    [{ key: (_, ctx) => ctx.rename(5) }, 'BAD_RENAME', ['l'], /Give it a string/],
    [
      { value: (value) => value.no.such },
      'CALLBACK_ERROR',
      ['l', 0],
      /^mine at l\[0\]: The value callback threw "Cannot read/,
    ],
    [{ state: () => JSON.parse('') }, 'CALLBACK_ERROR', [], /^mine at the root: The state function threw/],
  ])('%o fails with %s at %j, and the input is untouched', (callbacks, code, path, message) => {
    const input = { l: [1], k: 2 };
    const error = failure(() => new Visitor({ name: 'mine', ...callbacks }).visit(input));
    expect(error).toMatchObject({ code, path, visitor: 'mine', message: expect.stringMatching(message) });
    expect(input).toEqual({ l: [1], k: 2 });
  });

  test('whatever a callback throws is the cause', () => {
    for (const cause of [new Error('no'), 'text', null, Object.create(null), new VisitError('CYCLE', 'inner')]) {
      const error = failure(() =>
        new Visitor({
          value() {
            throw cause;
          },
        }).visit([1]),
      );
      expect([error.code, error.cause === cause]).toEqual(['CALLBACK_ERROR', true]);
    }
  });

  test('errors are recognised by their brand, but a subclass only by its own instances', () => {
    class Mine extends VisitError {}
    expect({ [Symbol.for('data-visitor.error')]: true } instanceof VisitError).toBe(true);
    expect([new Mine('CYCLE', '') instanceof Mine, new VisitError('CYCLE', '') instanceof Mine]).toEqual([true, false]);
  });
});
