import { expectTypeOf, test } from 'vitest';
import * as z from 'zod/mini';
import { type Selection, select } from './index';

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

test('a test on an inferred selection knows its node, and narrows it', () => {
  type Change = { type: 'add'; amount: number } | { type: 'clear' };
  type Add = Extract<Change, { type: 'add' }>;
  const log = { changes: [] as Change[], notes: [] as (string | null)[], sizes: [1] };
  const changes = select(log, 'changes[*]');
  const isPresent = <T>(value: T): value is NonNullable<T> => value != null;

  expectTypeOf(changes.where((change) => change.type === 'add').values()).toEqualTypeOf<Add[]>();
  expectTypeOf(changes.where((change): change is Add => change.type === 'add').values()).toEqualTypeOf<Add[]>();
  expectTypeOf(changes.last((change) => change.type === 'add')?.value).toEqualTypeOf<Add | undefined>();
  expectTypeOf(changes.first()?.value).toEqualTypeOf<Change | undefined>();
  expectTypeOf(changes.where((_, { value }) => value.type > 'b').values()).toEqualTypeOf<Change[]>();
  expectTypeOf(select(log, 'notes[*]').where(isPresent).values()).toEqualTypeOf<string[]>();
  expectTypeOf(select(log, 'notes[*]').where(isText).values()).toEqualTypeOf<string[]>();

  const sizes = select(log, 'sizes[*]');
  expectTypeOf(sizes.some((size) => size > 0)).toEqualTypeOf<boolean>();
  expectTypeOf(sizes.count((size: number): boolean => size > 0)).toEqualTypeOf<number>();
  expectTypeOf(sizes.where((size: number): boolean => size > 0).values()).toEqualTypeOf<number[]>();
  expectTypeOf(sizes).toExtend<Selection<number>>();
  expectTypeOf(changes.where(z.object({})).every((change) => change.type === 'add')).toEqualTypeOf<boolean>();
  expectTypeOf(select(log, '**').where(z.number()).values()).toEqualTypeOf<number[]>();
  expectTypeOf(select(log, '**').where(z.number())).toExtend<Selection<number>>();
  // @ts-expect-error a size is a number
  sizes.where((size) => size.length > 0);
  // @ts-expect-error a size is a number
  sizes.some((size: string) => size === '');
});
