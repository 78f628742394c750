import { compilePattern, compose, select, stripKeys, stripPaths, Visitor } from 'data-visitor';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check, deepFreeze, reachable } from './support/data';

function member() {
  const user = { token: 'S', pin: 1 };
  user.team = { owner: user };
  return deepFreeze({ user });
}

test.each(['**.owner.token', 'user.team.owner.token', '*.*.*.token', '**.own*.token'])(
  '%s goes on past an ancestor',
  (pattern) => {
    const { user } = stripPaths(pattern, { mask: 'X' }).visit(member());
    expect([user.token, user.team.owner.token, user.team.owner.team.owner.token]).toEqual(['S', 'X', 'X']);
    expect(select(member(), pattern).paths()).toEqual([['user', 'team', 'owner', 'token']]);
  },
);

test('so does only', () => {
  for (const only of ['**.owner', '**.owner.token']) {
    expect(Object.keys(stripKeys('token', { only }).visit(member()).user.team.owner)).toEqual(['pin', 'team']);
  }
});

test.each([['**.token'], ['**.{token,x*}'], ['**.token', 'user.team.owner.token']])(
  '%j can match nothing more there, so the cycle stays one',
  (...patterns) => {
    const { user } = stripPaths(patterns).visit(member());
    expect([user.team.owner === user, 'token' in user, select(member(), patterns).count()]).toEqual([true, false, 1]);
  },
);

test('what the ancestor loses, by any rule or member, does not come back', () => {
  const others = [
    stripKeys('pin'),
    stripPaths('user.pin'),
    stripKeys('pin', { only: 'user.pin' }),
    new Visitor().at('user', (user) => void delete user.pin),
    new Visitor({ hash: (node) => void delete node.pin }),
  ];
  for (const visitor of [
    stripPaths(['user.pin', '**.owner.token']),
    ...others.map((other) => compose(other, stripPaths('**.owner.token'))),
  ]) {
    const output = visitor.visit(member());
    expect([[...reachable(output)].some((node) => 'pin' in node), 'token' in output.user.team.owner]).toEqual([
      false,
      false,
    ]);
  }
});

test('a seen callback can still cut the reference first', () => {
  const output = compose(stripPaths('**.owner.token'), new Visitor({ seen: () => 'up' })).visit(member());
  expect(output.user.team).toEqual({ owner: 'up' });
});

const KEYS = ['a', 'b', 'c'];
const graphs = fc
  .array(fc.array(fc.option(fc.nat(3)), { minLength: 3, maxLength: 3 }), { minLength: 1, maxLength: 4 })
  .map((plans) => {
    const nodes = plans.map(() => ({ pin: 1 }));
    for (const [index, plan] of plans.entries()) {
      for (const [at, to] of plan.entries()) if (to !== null) nodes[index][KEYS[at]] = nodes[to % nodes.length];
    }
    return deepFreeze(nodes[0]);
  });
const patterns = fc.array(
  fc.array(fc.constantFrom(...KEYS, '*', '**'), { maxLength: 3 }).map((steps) => [...steps, 'pin'].join('.')),
  { minLength: 1, maxLength: 2 },
);

/** The paths of the first few levels that match, and lead to something. */
function matchesIn(node, cursor, path = []) {
  if (cursor.matches && path.at(-1) === 'pin') return [path];
  const keys = path.length < 6 ? Object.keys(node) : [];
  return keys.flatMap((key) => (cursor.next(key) ? matchesIn(node[key], cursor.next(key), [...path, key]) : []));
}

test('in any graph, no path that matches leads to a secret, and select finds every node that has one', () => {
  check(
    fc.property(graphs, patterns, fc.constantFrom('each', 'once'), (input, list, shared) => {
      const cursor = compilePattern(list);
      expect(matchesIn(stripPaths(list).visit(input, { shared }), cursor)).toEqual([]);
      const holders = new Set([...select(input, list)].map(({ parent }) => parent));
      const missed = matchesIn(input, cursor).filter(
        (path) => !holders.has(path.slice(0, -1).reduce((node, key) => node[key], input)),
      );
      expect(missed).toEqual([]);
    }),
    2000,
  );
});

test('a dense graph still takes linear work', () => {
  const people = Array.from({ length: 60 }, () => ({ pin: 1 }));
  for (const person of people) Object.assign(person, { knows: [...people], boss: people[0] });
  expect(stripPaths('**.boss.pin').visit(people, { maxNodes: 40_000 })[1].boss.pin).toBeUndefined();
});

test('an ancestor that lacks the key is not visited again', () => {
  const { user } = compose(stripPaths('**.owner.absent'), stripKeys('pin')).visit(member());
  expect(user.team.owner).toBe(user);
});

test('a repeat gets its first visit, even if that made a primitive or ended with a stop', () => {
  const shared = { pin: 1 };
  const flatten = new Visitor({
    hash: { leave: (_, ctx) => void (ctx.depth && ctx.replace(9)) },
    seen: { leave() {} },
  });
  expect(flatten.visit({ a: shared, b: shared }, { shared: 'once' })).toEqual({ a: 9, b: 9 });
  const root = { a: shared, b: shared };
  shared.root = root;
  const stopping = stripKeys('pin').on('hash', { leave: (_, ctx) => ctx.stop() });
  expect(Object.keys(compose(stopping, new Visitor({ value() {} })).visit(root).b)).toEqual(['root']);
});

test('a visitor that joins in again past a back-reference gets its key', () => {
  class Box {}
  const root = { box: Object.assign(new Box(), { up: {} }) };
  root.box.up = root;
  const keys = [];
  const plain = new Visitor({ key: (_, ctx) => void keys.push(ctx.path.join('.')) });
  compose(
    plain,
    new Visitor({ instances: true }).at('**.up.box', () => {}),
  ).walk(root);
  expect(keys).toContain('box.up');
});
