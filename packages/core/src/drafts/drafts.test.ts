import { immerable, isDraft, produce } from 'immer';
import { expect, test, vi } from 'vitest';
import { chain, deepFreeze, reachable } from '../../../../test/support/data';
import { failure } from '../../../../test/support/errors';
import { Visitor } from '../index';

const atRoot = (callback, options?) => new Visitor(options).at('', callback);
const holdsDraft = (root) => [...reachable(root)].some(isDraft);

test('a container is a real draft, unless drafts are off; ctx.value and tests are plain', () => {
  const seen = [];
  const note = (node, ctx) => void seen.push([isDraft(node), isDraft(ctx.value)].join());
  new Visitor({ hash: note }).when((node) => !isDraft(node), note).visit({});
  new Visitor({ drafts: false, hash: note }).on('hash', { enter: note, drafts: true }).visit({});
  expect(seen).toEqual(['true,false', 'true,false', 'false,false', 'true,false']);
});

test("an edit at any depth copies only its path, freezes nothing, and leaves the user's Immer alone", () => {
  const input = { a: { b: [1], same: {} } };
  const output = atRoot((root) => void root.a.b.push(2)).visit(input);
  expect([output.a.b, input.a.b, output.a.same === input.a.same]).toEqual([[1, 2], [1], true]);
  expect([...reachable([input, output])].some(Object.isFrozen)).toBe(false);
  expect(Object.isFrozen(produce({ n: 1 }, (draft) => void draft.n++))).toBe(true);
});

test('a draft that was only read stays readable, and an edited one ends', () => {
  const collect = new Visitor({ state: () => [], array: (items, ctx) => void ctx.state.push(items) });
  expect(collect.walk({ a: [1] })[0][0]).toBe(1);
  collect.on('array', (items, ctx) => void ctx.state.push(items) ?? void items.pop());
  expect(() => collect.walk([1])[1].length).toThrow(/revoked/);
});

test('an edit that changes nothing keeps the node', () => {
  const input = { n: 1, list: [1, 2] };
  const idle = (node) => {
    for (const key of ['absent', 'constructor', '__proto__']) delete node[key];
    node.n = 1;
    node.list.sort();
  };
  expect(atRoot(idle).visit(input)).toBe(input);
  const tag = Symbol();
  expect(atRoot((node) => void Object.assign(node, { [tag]: 1 })).visit(input)[tag]).toBe(1);
});

class Box {
  constructor(readonly inside) {}
}

test.each([
  (node) => ({ ...node }),
  (node) => node.child,
  (node) => [[{ deep: node.child }]],
  (node) => new Map([[1, new Set([0, node.child])]]),
  (node) => new Box(node.child),
  (node) => void Object.assign(node, { box: new Box(node.child), frozen: Object.freeze([node.child]) }),
  (node) => Object.freeze({ list: Object.freeze([node.child]) }),
  (node, ctx) => ctx.replace([Object.assign(node, { n: 1 })]),
])('no draft is left in the result of %s', (callback) => {
  const input = deepFreeze({ child: { n: 1 } });
  const output = atRoot(callback).visit(input);
  expect([holdsDraft(output), reachable(output).has(input.child)]).toEqual([false, true]);
});

test('a draft in the cause of an Error, a key of a Map or under a symbol is found too', () => {
  const tag = Symbol();
  const input = deepFreeze({ child: {}, [tag]: {} });
  const output = atRoot((node) => ({
    ...node,
    error: new Error('', { cause: node.child }),
    map: new Map([[node.child, [1]]]),
  })).visit(input);
  expect([output.error.cause === input.child, output.map.get(input.child), output[tag] === input[tag]]).toEqual([
    true,
    [1],
    true,
  ]);
});

test('a draft that has ended is an error, not a trap for later', () => {
  const visitor = new Visitor({
    state: () => [],
    hash: (node, ctx) => void ctx.state.push(Object.assign(node, { n: 1 })),
  });
  const error = failure(() => visitor.on('value', (_, ctx) => ctx.state[0]).visit({}));
  expect([error.code, /ctx\.value/.test(error.message)]).toEqual(['CALLBACK_ERROR', true]);
});

test('an edit deep in a draft keeps classes, holes and other keys', () => {
  class Table extends Map {}
  const input = { table: new Table(), list: Object.assign(new Array(2), { 0: 1, total: 5 }) };
  const { table, list } = atRoot((node) => void node.table.set(node.list.push(2), 0)).visit(input);
  expect([table instanceof Table, table.has(3), Object.keys(list)]).toEqual([true, true, ['0', '2', 'total']]);
});

test('an edited draft is copied without drafting the children that the callback left alone', () => {
  const drafted = vi.spyOn(Proxy, 'revocable');
  atRoot((items) => void items.push(1)).visit([]);
  drafted.mockClear();
  expect(atRoot((items) => void items.push(1)).visit([{}, {}, {}])).toEqual([{}, {}, {}, 1]);
  expect(drafted).toHaveBeenCalledTimes(1);
  drafted.mockRestore();
});

test('a draft that was collected earlier can be put in later', () => {
  const input = deepFreeze([{ id: 1 }, { ref: 1 }, 'ref']);
  const output = new Visitor({
    state: () => new Map(),
    hash(node, ctx) {
      if (node.id) ctx.state.set(node.id, node);
      else node.ref = ctx.state.get(node.ref);
    },
    value: (value, ctx) => (value === 'ref' ? ctx.state.get(1) : value),
  }).visit(input);
  expect([output[1].ref === input[0], output[2] === input[0]]).toEqual([true, true]);
});

test('a deep or cyclic value can be assigned to a draft, and keeps its identity', () => {
  const ring = { deep: chain(20_000, {}) };
  ring.self = ring;
  expect(atRoot((node) => void Object.assign(node, { ring })).visit({}).ring === ring).toBe(true);
});

test('a Set of objects that have no toString can be edited', () => {
  const bare = Object.create(null);
  const output = atRoot((set) => void set.add(1)).visit(new Set([bare, { toString: 1 }]));
  expect([output.size, output.has(bare)]).toEqual([3, true]);
});

test('an entered instance is drafted, and its copy is of its class', () => {
  class Marked {
    [immerable] = true;
    n = 1;
  }
  class Counts extends Map {}
  const error = Object.assign(new RangeError('far', { cause: 1 }), { n: 1 });
  const input = [new Marked(), Object.assign(new Box(0), { n: 1 }), error, new Counts([['n', 1]])];
  const visitor = new Visitor({ instances: true, object: (node) => void node.n++, map: (map) => void map.set('n', 2) });
  const output = visitor.visit(deepFreeze(input));
  expect(output.map((node) => [node.constructor, node.n ?? node.get('n')])).toEqual(
    input.map((node) => [node.constructor, 2]),
  );
  expect([output[2].stack, output[2].cause, Object.prototype.toString.call(output[2])]).toEqual([
    error.stack,
    1,
    '[object Error]',
  ]);
  expect(output.map((node) => immerable in node)).toEqual([true, false, false, false]);
});

test('a stand-in never reaches the result', () => {
  const box = new Box(1);
  expect(atRoot((node, ctx) => ctx.skip() ?? [node], { instances: [Box] }).visit(box)[0]).toBe(box);
});

test('drafts in the input work, at the root and further in', () => {
  const double = new Visitor({ value: (n) => n * 2, hash: (node) => void delete node.pin });
  const base = deepFreeze({ list: [{ n: 1, pin: 1 }], map: new Map([['k', 1]]) });
  double.visit({});
  const output = produce(base, (draft) => {
    expect(new Visitor({ value() {} }).visit(draft)).toBe(draft);
    draft.list.push({ n: 2 });
    Object.assign(draft, double.visit({ ...draft }));
  });
  expect(output).toEqual({ list: [{ n: 2 }, { n: 4 }], map: new Map([['k', 2]]) });
});
