import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import { Node, parse } from 'acorn';
import { compose, keepPaths, merge, prune, stripKeys, stripPaths, Visitor } from 'data-visitor';
import { current, enableArrayMethods, isDraft, isDraftable, isModified, original } from 'immer';
import { describe, expect, test } from 'vitest';
import { deepFreeze, reachable } from '../support/data';
import { failure } from '../support/errors';

// For this whole file, as an application would.
enableArrayMethods();

const atRoot = (callback, options?) => new Visitor(options).at('', callback);

describe('an entered instance is drafted at any depth', () => {
  test('in an acorn tree', () => {
    const tree = deepFreeze(parse('function f(a, b) { return [a, b]; }', { ecmaVersion: 2020 }));
    const visitor = new Visitor({ instances: true }).on({ type: 'FunctionDeclaration' }, (node) => {
      node.id.name = 'x';
      node.params.reverse()[0].name = 'y';
      node.body.body[0].argument.elements.shift().name = 'gone';
    });
    visitor.walk(tree);
    const output = visitor.visit(tree);
    const [{ id, params, body }] = output.body;
    expect([id.name, params.map(({ name }) => name), body.body[0].argument.elements.length]).toEqual([
      'x',
      ['y', 'a'],
      1,
    ]);
    expect([id instanceof Node, params[1] === tree.body[0].params[0], Reflect.ownKeys(id)]).toEqual([
      true,
      true,
      ['type', 'start', 'end', 'name'],
    ]);
    expect([isDraftable(tree), [...reachable(output)].some(isDraft)]).toEqual([false, false]);
  });

  class Box {
    n = 0;
    constructor(readonly items = []) {}
    get first() {
      return this.items[0];
    }
    set size(n) {
      this.n = n;
    }
    grow() {
      this.n++;
    }
  }

  test('behind a Map, a Set, a getter, a setter and a method, and in another realm', () => {
    const member = new Box();
    const far = runInNewContext('({ map: new Map([[1, {}]]), set: new Set() })');
    const input = deepFreeze({
      map: new Map([['k', new Box()]]),
      set: new Set([0, new Box(), member]),
      box: new Box([new Box()]),
      far,
    });
    const output = atRoot(
      (root) => {
        root.map.get('k').grow();
        root.set.delete(member);
        for (const item of root.set) if (item) item.size = 2;
        root.box.first.n = 3;
        root.far.map.get(1).n = 4;
        root.far.set.add(5);
      },
      { instances: [Box] },
    ).visit(input);
    expect([output.map.get('k').n, [...output.set].map((item) => item.n), output.box.first.n]).toEqual([
      1,
      [undefined, 2],
      3,
    ]);
    expect([output.far.map.get(1).n, [...output.far.set]]).toEqual([4, [5]]);
  });

  test('to read through all of these is no edit, and the draft stays readable', () => {
    const input = deepFreeze({ map: new Map([['k', { n: 1 }]]), set: new Set([{}]), box: new Box([1]) });
    const kept = [];
    const read = (root) => {
      kept.push(root);
      return [root.map.size, root.map.get('k').n, [...root.set].length, root.box.first];
    };
    expect(atRoot(read, { instances: true }).visit(input)).toEqual([1, 1, 1, 1]);
    expect(read(kept[0])).toEqual([1, 1, 1, 1]);
    expect(atRoot((root) => void read(root), { instances: true }).visit(input)).toBe(input);
  });

  test("Immer's own functions, and console.log, see the edits", () => {
    const input = deepFreeze({ box: new Box([{ n: 1 }]) });
    atRoot(
      (root) => {
        expect([isModified(root), original(root) === input, isDraft(root.box)]).toEqual([false, true, true]);
        root.box.first.n = 2;
        expect([isModified(root), current(root).box.first, inspect(root.box.items)]).toEqual([
          true,
          { n: 2 },
          '[ { n: 2 } ]',
        ]);
        expect(stripKeys('items', { instances: true }).visit(root)).toEqual({ box: { n: 0 } });
        expect(() => Object.freeze(root)).toThrow(TypeError);
        expect(() => Object.defineProperty(root, 'n', {})).toThrow(/Immer/);
        expect(() => Object.setPrototypeOf(root, null)).toThrow(/Immer/);
      },
      { instances: true },
    ).visit(input);
  });
});

test.each([
  (items) => [items.shift(), items.pop()],
  (items) => items.splice(0, 2),
  (items) => items.concat([]),
  (items) => [items].flat(),
  (items) => items.sort((a, b) => Object.assign(b, { seen: 1 }).n - a.n),
  (items) => items.filter((item) => Object.assign(item, { seen: 1 })),
  (items) => [items.find((item) => Object.assign(item, { seen: 1 }))],
])('after enableArrayMethods(), %s does not reach the input at any depth', (take) => {
  const make = () => [{ n: 1 }, { n: 2 }, { n: 3 }];
  const edit = (items) => {
    const taken = take(items);
    for (const item of taken) item.done = true;
    items.push(...taken);
  };
  const expected = make();
  edit(expected);
  expect(atRoot(edit).visit(deepFreeze(make()))).toEqual(expected);
  const deep = deepFreeze({ a: new Map([[1, [make()]]]) });
  expect(
    atRoot((root) => edit(root.a.get(1)[0]))
      .visit(deep)
      .a.get(1)[0],
  ).toEqual(expected);
});

test('a draft can lose a getter that throws, and a revoked proxy is not taken for an ended draft', () => {
  const broken = {
    n: 1,
    get bad() {
      throw new Error('no');
    },
  };
  expect(new Visitor({ hash: (node) => void delete node.bad }).visit([broken])).toEqual([{ n: 1 }]);
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  expect(stripKeys('proxy').visit({ proxy, n: 1 })).toEqual({ n: 1 });
  const { message, path } = failure(() => stripKeys('n').visit({ proxy }));
  expect([path, /draft/.test(message), /proxy in the data/.test(message)]).toEqual([['proxy'], false, true]);
});

test('a getter that throws outlasts edits to the rest of its draft, and fails at its own key', () => {
  const cause = new Error('no');
  const fail = () => {
    throw cause;
  };
  const withGetters = (node) =>
    Object.defineProperties(node, { bad: { get: fail, enumerable: true }, worse: { get: fail, enumerable: true } });
  class Box {
    pin = 1;
    inner = { n: 1 };
  }
  const edits = [(box) => void delete box.pin, (box) => void box.pin++, (box) => void box.inner.n++];
  for (const box of [withGetters({ pin: 1, inner: { n: 1 } }), withGetters(new Box())]) {
    for (const edit of edits) {
      const editor = new Visitor({ instances: true }).at('box', edit);
      const error = failure(() => compose(editor, prune({ instances: true })).visit({ box }));
      expect([error.path, error.cause]).toEqual([['box', 'bad'], cause]);
      const expected = { pin: 1, inner: { n: 1 } };
      edit(expected);
      const stripped = compose(editor, stripKeys(['bad', 'worse'], { instances: true })).visit({ box });
      expect({ ...stripped.box }).toEqual(expected);
      expect(() => editor.visit({ box }).box.bad).toThrow(cause);
    }
    const both = new Visitor({ instances: true }).at('box', (node) => {
      for (const key of ['pin', 'bad', 'worse']) delete node[key];
    });
    expect({ ...both.visit({ box }).box }).toEqual({ inner: { n: 1 } });
  }
});

test('a getter that throws matters only where its value is needed', () => {
  const cause = new Error('no');
  const input = {
    box: {
      n: 1,
      get bad() {
        throw cause;
      },
    },
  };
  expect([stripPaths('**.bad').visit(input), stripKeys('bad', { mask: 0 }).visit(input)]).toEqual([
    { box: { n: 1 } },
    { box: { n: 1, bad: 0 } },
  ]);
  expect([
    keepPaths('box.n').visit(input),
    atRoot(({ box }) => void Object.assign(box, { bad: 0 })).visit(input),
  ]).toEqual([{ box: { n: 1 } }, { box: { n: 1, bad: 0 } }]);
  const needing = [
    () => stripKeys('bad', { mask: String }).visit(input),
    () => stripKeys('bad').run(input, { patches: true }),
    () => stripPaths('box.n').visit(input),
    () => new Visitor({ drafts: false }).at('box.bad', () => 0).visit(input),
  ];
  for (const run of needing)
    expect(failure(run)).toMatchObject({ code: 'CALLBACK_ERROR', path: ['box', 'bad'], cause });
});

test('an item that was cut off by length does not come back when it is edited', () => {
  const cut = (items) => {
    const last = items[1];
    items.length = 1;
    last.seen = true;
  };
  expect(atRoot(cut).visit(deepFreeze([{}, { pin: 1 }]))).toEqual([{}]);
});

test('what merge makes of a draft can be edited further', () => {
  const edit = (root) => {
    root.config = merge([{ port: 1 }, root.config]);
    delete root.config.db.password;
  };
  expect(atRoot(edit).visit(deepFreeze({ config: { db: { password: 'S' } } }))).toEqual({
    config: { port: 1, db: {} },
  });
});

test("the methods of an instance below a draft edit the draft, read private fields, and never write the input's", () => {
  class Money {
    #rate = 2;
    cents = 1;
    add(cents) {
      this.cents += cents;
    }
    rate() {
      return this.#rate;
    }
    devalue() {
      this.#rate++;
    }
    toJSON() {
      return this.cents;
    }
  }
  const input = { money: new Money() };
  const using = (use) => atRoot(({ money }) => use(money), { instances: true }).visit(input);
  expect([using((money) => money.add(1)).money.cents, using((money) => money.rate())]).toEqual([2, 2]);
  expect(failure(() => using((money) => money.devalue())).cause).toBeInstanceOf(TypeError);
  expect([input.money.cents, input.money.rate()]).toEqual([1, 2]);
});

test('any value can be assigned over a getter', () => {
  const input = {
    get on() {
      return true;
    },
  };
  for (const on of [false, undefined, 0])
    expect(atRoot((node) => void Object.assign(node, { on })).visit(input)).toEqual({ on });
  expect(atRoot((node) => void Object.assign(node, { on: true })).visit(input)).toBe(input);
});
