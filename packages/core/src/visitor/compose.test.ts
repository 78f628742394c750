import { expect, test } from 'vitest';
import { failure } from '../../../../test/support/errors';
import { compose, pipe, Visitor } from '../index';

const adder = (amount) => new Visitor({ name: `add${amount}`, value: (n) => n + amount });
const summer = () =>
  new Visitor({
    state: () => ({ sum: 0 }),
    value(n, ctx) {
      ctx.state.sum += n;
    },
  });

test.each([compose, pipe])('%o gives the tuple of states, nested as the members are', async (join) => {
  const joined = join(summer(), join(adder(1), summer()), join());
  const state = [{ sum: 1 }, [undefined, { sum: 2 }], []];
  expect(joined.run([1])).toEqual({ data: [2], state });
  expect([await joined.visitAsync([1]), await joined.walkAsync([1])]).toEqual([[2], joined.walk([1])]);
});

test("a composition's walk ignores edits, and a pipe's does not", () => {
  expect([compose, pipe].map((join) => join(adder(1), summer()).walk([1])[1].sum)).toEqual([1, 2]);
});

test('only a pipe descends into what leave made, and matches renamed keys', () => {
  const wrap = new Visitor({ array: { leave: (items) => ({ items: [...items, 0] }) } });
  expect([compose, pipe].map((join) => join(wrap, adder(1)).visit([]))).toEqual([{ items: [0] }, { items: [1] }]);
  const upper = new Visitor({ key: (key) => key.toUpperCase() });
  expect(
    [compose, pipe].map((join) =>
      join(
        upper,
        new Visitor().at('A', () => 9),
      ).visit({ a: 1 }),
    ),
  ).toEqual([{ A: 1 }, { A: 9 }]);
});

test('only, except and instances belong to their member', () => {
  const error = Object.assign(new Error(), { n: 1 });
  const leaves = (options) =>
    new Visitor({ ...options, state: () => [], value: (_, ctx) => void ctx.state.push(ctx.path.join('.')) });
  const joined = compose(leaves({ only: 'a' }), leaves({ except: 'a' }), leaves({ instances: true }));
  expect(joined.walk({ a: 1, error })).toEqual([['a'], ['error'], ['a', 'error.n']]);
});

test('callbacks added later, to a member or to the composition, take effect', () => {
  const member = summer();
  const joined = compose(member, adder(1));
  expect(joined.visit([1])).toEqual([2]);
  member.on('value', (n) => n * 10);
  joined.on('value', (n, ctx) => `${n} after ${ctx.state[0].sum}`);
  expect(compose(adder(1), joined, summer()).run([1]).data).toEqual(['21 after 2']);
});

test('there may be many members, and one may appear twice', () => {
  expect(compose(...Array(100).fill(adder(1))).visit([0])).toEqual([100]);
});

test('an error names the member', () => {
  expect(failure(() => compose(adder(1), adder(2n)).visit([0])).visitor).toBe('add2');
  expect(failure(() => compose(adder(1), adder(2)).visit([0], { maxDepth: 0 })).visitor).toBe('compose(add1, add2)');
});

test('what is no visitor is refused', () => {
  expect(failure(() => compose(adder(1), pipe())).message).toMatch(/Argument 2 is a pipe/);
  expect(failure(() => compose(adder)).message).toMatch(/Argument 1 is a function/);
  expect(failure(() => pipe([adder(1)])).message).toMatch(/Argument 1 is an array/);
});
