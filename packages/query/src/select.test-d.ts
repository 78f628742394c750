import { expectTypeOf, test } from 'vitest';
import * as z from 'zod/mini';
import { select } from './index';

const isText = (value: unknown): value is string => typeof value === 'string';

test('nodes are unknown until a guard, a schema or a type argument says more', () => {
  const all = select({ a: 1 });
  expectTypeOf(all.values()).toEqualTypeOf<unknown[]>();
  expectTypeOf(all.where(isText).unique()).toEqualTypeOf<string[]>();
  expectTypeOf(all.where(z.object({ id: z.number() })).values()).toEqualTypeOf<{ id: number }[]>();
  expectTypeOf(all.first(isText)?.value).toEqualTypeOf<string | undefined>();
  const numbers = select<number>({ a: 1 }, 'a').where((n) => n > 0);
  expectTypeOf(numbers.values()).toEqualTypeOf<number[]>();
});

test('a literal pattern gives the type of its matches', () => {
  const order = { id: 'a', lines: [{ price: 1 }] };
  expectTypeOf(select(order, 'lines[*].price').values()).toEqualTypeOf<number[]>();
  expectTypeOf(select(order, ['id', '**.price'], { order: 'breadth' }).values()).toEqualTypeOf<(string | number)[]>();
  expectTypeOf(select(order, 'absent').values()).toEqualTypeOf<unknown[]>();
  expectTypeOf(select(order, 'id' as string).values()).toEqualTypeOf<unknown[]>();
  expectTypeOf(select(order, '**.price', { instances: true }).values()).toEqualTypeOf<unknown[]>();
  expectTypeOf(select(JSON.parse('{}'), 'id').values()).toEqualTypeOf<unknown[]>();
});
