import { compose, dedupe, deepEqual, pipe, prune, stripKeys, stripPaths, Visitor } from 'data-visitor';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { chain, check, deepFreeze, entries, graph, reachable, tree } from './support/data';
import { failure } from './support/errors';

const holdsPin = (root) => [...reachable(root)].some((node) => entries(node).some(([key]) => key === 'pin'));
const sharing = fc.constantFrom('each', 'once');

function team() {
  const root = { pin: 1, members: [{ n: 1 }, { n: 2 }] };
  for (const member of root.members) member.team = root;
  return deepFreeze(root);
}

/** Copies every node, keeping the sharing. */
function withoutPins(node, copies = new Map()) {
  if (typeof node !== 'object' || node === null) return node;
  if (copies.has(node)) return copies.get(node);
  const copy = node instanceof Map ? new Map() : node instanceof Set ? new Set() : Array.isArray(node) ? [] : {};
  copies.set(node, copy);
  for (const [key, child] of entries(node)) {
    if (key === 'pin') continue;
    const value = withoutPins(child, copies);
    if (copy instanceof Map) copy.set(key, value);
    else if (copy instanceof Set) copy.add(value);
    else Object.defineProperty(copy, key, { value, enumerable: true, writable: true, configurable: true });
  }
  return copy;
}

describe('on generated graphs', () => {
  const spread = (node) => Object.fromEntries(Object.entries(node).filter(([key]) => key !== 'pin'));
  const drop = { hash: (node) => void delete node.pin, map: (node) => void node.delete('pin') };
  const strippers = {
    stripKeys: stripKeys('pin'),
    stripPaths: stripPaths('**.pin'),
    'a draft on enter': new Visitor(drop),
    'a draft on leave': new Visitor({ hash: { leave: drop.hash }, map: { leave: drop.map } }),
    'a copy on enter': new Visitor({ hash: { enter: spread, drafts: false }, map: drop.map }),
    'a copy of a draft on enter': new Visitor({ hash: spread, map: drop.map }),
    'a frozen copy on leave': new Visitor({
      hash: { leave: (node) => Object.freeze(spread(node)), drafts: false },
      map: drop.map,
    }),
  };

  test.each(Object.entries(strippers))('%s gives the same graph without the key', (_, visitor) => {
    check(
      fc.property(graph, sharing, (input, shared) => {
        const output = visitor.visit(deepFreeze(input), { shared });
        expect(holdsPin(output)).toBe(false);
        expect(deepEqual(output, withoutPins(input))).toBe(true);
        if (shared === 'once') expect(reachable(output).size).toBe(reachable(withoutPins(input)).size);
      }),
      1000,
    );
  });

  test('what leads to no change keeps its identity', () => {
    check(
      fc.property(graph, sharing, (input, shared) => {
        const kept = reachable(stripKeys('pin').visit(input, { shared }));
        const survivors = new Map();
        withoutPins(input, survivors);
        for (const node of survivors.keys()) expect(kept.has(node)).toBe(!holdsPin(node));
      }),
      1000,
    );
  });

  test('no stripped key can be reached, whatever else moves nodes about', () => {
    const movers = [
      compose(prune(), dedupe()),
      new Visitor({ hash: { leave: (node) => ({ wrapped: [node] }) } }),
      new Visitor({ array: { leave: (items, ctx) => ctx.replace(items[0]) } }),
      new Visitor({ hash: { leave: (node, ctx) => void ('id' in node && ctx.remove()) } }),
      // What a callback reads through a back-reference is old data, so this flattens only the arrays that are new.
      new Visitor({
        drafts: false,
        state: (root) => reachable(root),
        array: { leave: (items, ctx) => items.flatMap((item) => (ctx.state.has(item) ? [item] : item)) },
      }),
      new Visitor().at(['a', '*.b.*'], () => {}),
    ];
    check(
      fc.property(graph, sharing, fc.constantFrom(...movers), (input, shared, mover) => {
        expect(holdsPin(compose(stripKeys('pin'), mover).visit(deepFreeze(input), { shared }))).toBe(false);
      }),
      4000,
    );
  });

  test('a node on a cycle is visited once, and under "once" so is every object', () => {
    check(
      fc.property(graph, sharing, (input, shared) => {
        const visits = new Visitor({ state: () => [], node: (_, ctx) => void ctx.state.push(ctx.value) }).walk(input, {
          shared,
        });
        for (const node of reachable(input)) {
          const isOnCycle = entries(node).some(([, child]) => reachable(child).has(node));
          if (isOnCycle || shared === 'once') expect(visits.filter((one) => one === node)).toHaveLength(1);
        }
      }),
    );
  });

  test('async equals sync', async () => {
    const slow = new Visitor({
      async key(key, ctx) {
        await null;
        if (key === 'pin') ctx.remove();
      },
      node: { leave: async () => {} },
      seen: async () => {},
    });
    await check(
      fc.asyncProperty(graph, sharing, async (input, shared) => {
        const expected = stripKeys('pin').visit(deepFreeze(input), { shared });
        expect(deepEqual(await slow.visitAsync(input, { shared }), expected)).toBe(true);
      }),
    );
  });

  test('compose and pipe of strip, prune and dedupe agree on trees', () => {
    const [composed, piped] = [compose, pipe].map((join) => join(stripKeys('pin'), prune(), dedupe()));
    check(fc.property(tree, (input) => deepEqual(composed.visit(deepFreeze(input)), piped.visit(input))));
  });
});

describe('cycles', () => {
  test('seen stands in for the node callbacks, and its replacement goes to later members', () => {
    const marker = new Visitor({ seen: () => 'circular', value: (value) => `${value}!` });
    const loud = new Visitor({ value: (value) => value.toUpperCase() });
    expect(compose(marker, loud).visit(team()).members[0]).toEqual({ n: '1!', team: 'CIRCULAR' });
  });

  test('seen does not descend into its own replacement, but other members do', () => {
    const output = compose(stripKeys('pin'), new Visitor({ seen: (node) => ({ ...node }) })).visit(team());
    expect(Object.keys(output.members[0].team)).toEqual(['members']);
    expect(output.members[0].team.members).toBe(output.members);
  });

  test('a path rule holds on a back-reference, but does not run twice on one node', () => {
    expect(stripPaths('members[*].team').visit(team())).toEqual({ pin: 1, members: [{ n: 1 }, { n: 2 }] });
    const paths = new Visitor({ state: () => [] }).at('**', (_, ctx) => void ctx.state.push(ctx.path.join('.')));
    expect(paths.walk(team()).filter((path) => path.endsWith('team'))).toEqual([]);
  });

  test('a repeat counts as seen only at the same pattern position', () => {
    const card = { pin: 1 };
    card.self = card;
    for (const shared of ['each', 'once']) {
      const output = compose(stripPaths('b.pin'), prune()).visit({ a: card, b: card, c: card }, { shared });
      expect([output.a === card, 'pin' in output.b, output.b.self === output.b, output.c === card]).toEqual([
        true,
        false,
        true,
        true,
      ]);
    }
  });

  test('a branch that is not walked stays as it is', () => {
    const input = { pin: 1 };
    Object.assign(input, { raw: { back: input }, cooked: { back: input } });
    const output = stripKeys('pin', { except: 'raw' }).visit(input);
    expect([output.raw === input.raw, output.cooked.back === output]).toEqual([true, true]);
  });

  test('a node inside its own replacement is no cycle, even when it is on one', () => {
    const wrap = new Visitor().at('user', (user) => ({ data: [user] }));
    expect(compose(wrap, stripKeys('pin')).visit({ user: { pin: 1, n: 1 } })).toEqual({ user: { data: [{ n: 1 }] } });
    const user = { pin: 1 };
    user.partner = { partner: user };
    const [inner] = compose(wrap, stripKeys('pin')).visit({ user }).user.data;
    expect([Object.keys(inner), inner.partner.partner === inner]).toEqual([['partner'], true]);
  });

  test('a child that its parent edits through a draft stays one node', () => {
    const input = { first: {} };
    input.first.next = { previous: input.first };
    const { first } = new Visitor()
      .at('', (root) => void Object.assign(root.first, { n: 1 }))
      .on('value', () => {})
      .visit(input);
    expect([first.n, first.next.previous === first]).toEqual([1, true]);
  });

  test.each(['enter', 'leave'])('an edit to an ancestor through a draft is refused on %s', (phase) => {
    const upward = new Visitor({ hash: { [phase]: (node) => void (node.team && Object.assign(node.team, { n: 1 })) } });
    const around = new Visitor({ hash: { [phase]: (node) => void node.members?.[0].team.members.pop() } });
    for (const visitor of [upward, around]) {
      for (const joined of [visitor, compose(new Visitor({ hash: (node) => void delete node.pin }), visitor)]) {
        expect(failure(() => joined.visit(team()))).toMatchObject({
          code: 'CYCLE',
          message: expect.stringContaining('own callback'),
        });
      }
    }
  });

  test('a path rule that edits a back-reference edits it at that place only, and comes to an end', () => {
    const ring = {};
    ring.next = ring;
    const output = new Visitor().at('**.next', (node) => void Object.assign(node, { n: 1 })).visit(ring);
    expect(['n' in output, output.next.n, output.next.next === output.next]).toEqual([false, 1, true]);
  });

  test('a wrapped node may be edited through its wrapper', () => {
    const visitor = new Visitor().at('user', (user) => ({ data: user })).at('user', (wrapper) => void wrapper.data.n++);
    expect(visitor.visit({ user: { n: 1, tags: [] } })).toEqual({ user: { data: { n: 2, tags: [] } } });
  });

  test('a replacement that is an ancestor makes a cycle', () => {
    const output = compose(
      new Visitor().at('a.up', (_, ctx) => ctx.root),
      stripKeys('pin'),
    ).visit({ pin: 1, a: { up: null } });
    expect([output.a.up === output, 'pin' in output]).toEqual([true, false]);
  });

  test('a member that stops does not make the others visit a node again', () => {
    const { members } = team();
    const stopper = new Visitor().on('value', (value, ctx) => void (value === 'stop' && ctx.stop()));
    const counter = new Visitor({ state: () => 0, hash: (_, ctx) => void ctx.state++ });
    expect(compose(stopper, counter).walk([members[0], 'stop', members[0]])[1]).toBe(3);
  });

  test('a long ring and a dense graph take linear work', () => {
    const ring = Array.from({ length: 20_000 }, () => ({ pin: 1 }));
    for (const [index, node] of ring.entries()) {
      Object.assign(node, { next: ring[(index + 1) % ring.length], previous: ring.at(index - 1) });
    }
    const output = new Visitor({ hash: (node) => void delete node.pin }).visit(ring[0]);
    expect([holdsPin(output), reachable(output).size, output.previous.next === output]).toEqual([false, 20_000, true]);

    const people = Array.from({ length: 200 }, () => ({ pin: 1 }));
    for (const person of people) person.knows = [...people];
    const keys = new Visitor({ state: () => 0, key: (_, ctx) => void ctx.state++ });
    const { data, state } = compose(keys, stripKeys('pin')).run(people);
    expect([state[0], data[7].knows[9] === data[9]]).toEqual([400, true]);
  });

  test('an entered instance on a cycle is relinked', () => {
    const error = Object.assign(new Error('no'), { pin: 1 });
    error.request = { error };
    const output = stripKeys('pin', { instances: true }).visit(error);
    expect([output.request.error === output, 'pin' in output, output.message]).toEqual([true, false, 'no']);
  });
});

describe('shared references', () => {
  const card = deepFreeze({ pin: 1, n: 2 });

  test('"once" keeps the sharing, of leaves too, and repeats a removal', () => {
    const date = new Date(0);
    const visitor = new Visitor()
      .on(Date, (one) => ({ time: +one }))
      .on('hash', (node, ctx) => void (node.pin && ctx.remove()));
    const { data, patches } = visitor.run([card, date, card, date], { shared: 'once', patches: true });
    expect([data, data[0] === data[1]]).toEqual([[{ time: 0 }, { time: 0 }], true]);
    expect(patches.map(({ op, path }) => `${op} ${path}`)).toEqual(['remove 0', 'replace 0', 'remove 1', 'replace 1']);
  });

  test('what a parent does to a shared child is not done to it elsewhere', () => {
    const visitor = new Visitor({ value() {} }).at('', (root) => void root.a.n++);
    expect(visitor.visit({ a: card, b: card }, { shared: 'once' })).toEqual({ a: { pin: 1, n: 3 }, b: card });
  });

  test('what a key callback does to one entry is not done to the same object elsewhere', () => {
    const input = { secret: card, open: card };
    expect(stripKeys('secret').visit(input, { shared: 'once' })).toEqual({ open: card });
    expect(stripKeys('secret', { mask: '*' }).visit(input, { shared: 'once' })).toEqual({ secret: '*', open: card });
  });
});

describe('limits', () => {
  const counter = new Visitor({ value() {} });

  test('maxDepth is the deepest level that is visited', () => {
    expect(counter.visit(chain(3, {}), { maxDepth: 3 })).toEqual(chain(3, {}));
    const error = failure(() => counter.visit(chain(3, { v: 1 }), { maxDepth: 3 }));
    expect(error).toMatchObject({
      code: 'MAX_DEPTH',
      path: ['next', 'next', 'next'],
      message: expect.stringContaining('maxDepth'),
    });
  });

  test('endless wrapping ends in a short message that points to leave', () => {
    for (const drafts of [true, false]) {
      const { code, message } = failure(() =>
        new Visitor({ drafts, hash: (node) => ({ inner: node }) }).visit({ a: { b: 1 } }),
      );
      expect([code, /leave.*ctx\.skip/.test(message), message.length < 400]).toEqual(['MAX_DEPTH', true, true]);
    }
  });

  test('maxNodes counts every node', () => {
    expect(counter.visit([1, [2]], { maxNodes: 4 })).toEqual([1, [2]]);
    expect(failure(() => counter.visit([1, [2]], { maxNodes: 3 })).code).toBe('MAX_NODES');
  });

  test.each([
    [60, 2],
    [12, 10],
    [5, 500],
  ])('%i levels of %i shared items are refused early, also beside a large tree', (levels, width) => {
    let bomb = { v: 1 };
    for (let level = 0; level < levels; level++) bomb = Array(width).fill(bomb);
    let calls = 0;
    const visitor = new Visitor({ drafts: false, node: () => void calls++ });
    const error = failure(() => visitor.walk([...Array.from({ length: 200_000 }, () => [1]), bomb]));
    expect(error.code).toBe('MAX_NODES');
    expect(error.message).toMatch(/shared: 'once'.*maxNodes/);
    expect(calls).toBeLessThan(6_000_000);
  });

  test('an explosion is refused sooner when each node is dear, even if callbacks copy the shared nodes', () => {
    let bomb = { n: 0 };
    for (let level = 0; level < 60; level++) bomb = { n: 0, left: bomb, right: bomb };
    let calls = 0;
    const visitor = new Visitor({
      hash(node) {
        calls++;
        for (const child of [node.left, node.right]) if (child) child.n++;
      },
    });
    expect([failure(() => visitor.run(bomb, { patches: true })).code, calls < 150_000]).toEqual(['MAX_NODES', true]);
  });

  test('many records that share one object pass, and Infinity lifts the limit', () => {
    const settings = Array.from({ length: 30 }, (_, index) => index);
    const records = Array.from({ length: 200_000 }, () => ({ settings }));
    expect(counter.visit(records) === records).toBe(true);
    const cube = Array(150).fill(Array(150).fill(Array(150).fill(0)));
    expect(failure(() => counter.visit(cube)).code).toBe('MAX_NODES');
    expect(counter.visit(cube, { maxNodes: Infinity }) === cube).toBe(true);
  });
});
