import { expect, test } from 'vitest';
import { compose, Visitor } from '../index';

test('a typed visitor is a Visitor with the given options', () => {
  const round = Visitor.of<{ prices: number[] }, number>({ name: 'round', state: () => 0 }).at(
    'prices[*]',
    (price, ctx) => {
      ctx.state++;
      return Math.round(price);
    },
  );
  expect(round).toBeInstanceOf(Visitor);
  expect(round.name).toBe('round');
  expect(compose(round).run({ prices: [1.2, 2.7] })).toEqual({ data: { prices: [1, 3] }, state: [2] });
});
