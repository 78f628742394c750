import { applyPatches, enablePatches, isDraft } from 'immer';
import { describe, expect, test } from 'vitest';
import { deepFreeze, reachable } from '../../../../test/support/data';
import { failure } from '../../../../test/support/errors';
import { compose, Visitor } from '../index';

enablePatches();

describe('rules by fields', () => {
  const note = (name) => (_, ctx) => void ctx.state.push(name);
  const collector = (options?) => new Visitor({ ...options, state: () => [] });

  test('all fields must fit, a list means any, and only hashes and entered instances count', () => {
    class Node {
      type = 'a';
    }
    const visitor = (instances) =>
      collector({ instances }).on({ type: ['a', Number.NaN], op: undefined }, (_, ctx) => void ctx.state.push(ctx.key));
    const input = [
      { type: 'a' },
      { type: 'a', op: 1 },
      { type: Number.NaN },
      new Node(),
      new Map([['type', 'a']]),
      Object.assign([], { type: 'a' }),
      null,
    ];
    expect([visitor(false).walk(input), visitor(true).walk(input)]).toEqual([
      [0, 2],
      [0, 2, 3],
    ]);
  });

  test('they take their turn among the other rules, and each sees the result of the one before', () => {
    const visitor = collector()
      .on({ type: 'b' }, note('too early'))
      .on({ type: 'a' }, { enter: (node) => void Object.assign(node, { type: 'b' }), leave: note('not any more') })
      .on({ n: 1, type: 'b' }, { enter: note('b'), leave: note('/b') })
      .on({ type: 'a' }, note('too late'))
      .when((node) => node.type === 'b', note('when'))
      .on({ type: 'c' }, note('never'))
      .at('', note('at'))
      .on({ type: 'b' }, () => [])
      .on({ type: 'b' }, note('an array by now'))
      .on('hash', note('hash'));
    expect(visitor.run({ type: 'a', n: 1 })).toEqual({ data: [], state: ['hash', 'b', 'when', 'at'] });
  });

  test('fifty read a field no more often than one', () => {
    const readsWith = (count) => {
      let reads = 0;
      const visitor = new Visitor();
      for (let type = 0; type < count; type++) visitor.on({ type }, () => {});
      visitor.walk(new Proxy({}, { get: (_, key) => void (key === 'type' && reads++) }));
      return reads;
    };
    expect([readsWith(1), readsWith(50)]).toEqual([1, 1]);
  });

  test.each([{}, { type: {} }, { type: [/a/] }, { type: String }])('%o is refused', (fields) => {
    expect(failure(() => new Visitor().on(fields, () => {})).message).toMatch(/fields with primitive values/);
  });
});

describe('replaceWithMany', () => {
  test('takes parts of the draft, edited or not, or the draft itself', () => {
    const input = deepFreeze([[{ n: 1 }, { n: 2 }], 3, []]);
    const flat = new Visitor().at('[*]', (items, ctx) => {
      if (!Array.isArray(items)) return;
      if (items[0]) items[0].n = 0;
      ctx.replaceWithMany(items);
    });
    const { data, patches, inversePatches } = flat.run(input, { patches: true });
    expect([data, data[1] === input[0][1], data.some(isDraft)]).toEqual([[{ n: 0 }, { n: 2 }, 3], true, false]);
    expect([applyPatches(input, patches), applyPatches(data, inversePatches)]).toEqual([data, input]);
  });

  test('keeps the holes of the array, and is refused at the root, in a hash and without an array', () => {
    const twice = new Visitor({ value: (n, ctx) => void (n && ctx.replaceWithMany([n, n])) });
    expect(Object.keys(twice.visit(Object.assign(new Array(3), { 1: 1 })))).toEqual(['1', '2']);
    for (const input of [1, { a: 1 }, new Map([[0, 1]])]) {
      expect(failure(() => twice.visit(input))).toMatchObject({
        code: 'BAD_REPLACE',
        message: expect.stringContaining('ctx.replace'),
      });
    }
    expect(failure(() => new Visitor({ value: (_, ctx) => ctx.replaceWithMany('ab') }).visit([1])).message).toMatch(
      /Give it an array/,
    );
  });

  test('on a cycle, the items lead to the new nodes', () => {
    const parent = { pin: 1 };
    parent.children = [{ parent }, { parent }];
    const visitor = new Visitor({ key: (key, ctx) => void (key === 'pin' && ctx.remove()) }).at('[*]', {
      leave: (node, ctx) => ctx.replaceWithMany(node.children),
    });
    const output = visitor.visit(deepFreeze([parent]));
    expect([output[0].parent.children[1] === output[1], [...reachable(output)].some((node) => 'pin' in node)]).toEqual([
      true,
      false,
    ]);
  });

  test('holds for its place alone, when an object is visited once', () => {
    const shared = { n: 1 };
    const visitor = new Visitor({
      hash: (node, ctx) => void (typeof ctx.key === 'number' && ctx.replaceWithMany([node.n, 2])),
    });
    expect(visitor.visit([[shared, shared], 0].reverse(), { shared: 'once' })).toEqual([0, [1, 2, 1, 2]]);
  });

  test('ends the callbacks that super would run', () => {
    class Relay extends Visitor {
      visitValue(value, ctx) {
        return super.visitValue(value, ctx);
      }
    }
    expect(
      new Relay({ value: (n, ctx) => ctx.replaceWithMany([n, n]) }).on('value', () => expect.unreachable()).visit([1]),
    ).toEqual([1, 1]);
  });
});

test('state that is passed down can be assigned below, and neither that nor it reaches the result or another member', () => {
  const counting = (passes) =>
    new Visitor({
      state: () => 0,
      array: (_, ctx) => void (passes && ctx.depth && ctx.passDown(10)),
      value: (_, ctx) => ++ctx.state,
    });
  expect(counting(true).run([0, [0, 0], 0])).toEqual({ data: [1, [11, 12], 2], state: 2 });
  expect(compose(counting(true), counting(false)).run([0, [0, 0], 0])).toEqual({ data: [1, [2, 3], 4], state: [2, 4] });
});
