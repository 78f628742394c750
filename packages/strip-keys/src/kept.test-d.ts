import { expectTypeOf, test } from 'vitest';
import { type Kept, keepPaths } from './index';

interface Order {
  id: number;
  card: { last4: string; pin: number };
  coupon: { code: string } | null;
  lines: { sku: string; price: number }[];
  jobs: Record<string, { image: string; env: object }>;
  more: unknown;
}
declare const order: Order;

test('matches stay whole, and a key is optional if it may lead to none', () => {
  expectTypeOf(keepPaths('card').visit(order)).toEqualTypeOf<Pick<Order, 'card'>>();
  expectTypeOf(keepPaths('card.last4').visit(order)).toEqualTypeOf<{ card: { last4: string } }>();
  expectTypeOf(keepPaths('coupon.code').visit(order)).toEqualTypeOf<{ coupon?: { code: string } }>();
  expectTypeOf(keepPaths('lines[*].sku').visit(order)).toEqualTypeOf<{ lines?: { sku: string }[] }>();
  expectTypeOf(keepPaths('jobs.*.image').visit(order)).toEqualTypeOf<{ jobs?: Record<string, { image: string }> }>();
  expectTypeOf(keepPaths('more.a').visit(order)).toEqualTypeOf<{ more?: unknown }>();
  expectTypeOf(keepPaths('').visit(order)).toEqualTypeOf<Order>();
  expectTypeOf(keepPaths('a').visit(1)).toBeUndefined();
});

test('each of a list of patterns holds, and of a union only one', () => {
  expectTypeOf<Kept<Order, ['id', 'card.pin']>>().toEqualTypeOf<{ id: number; card: { pin: number } }>();
  expectTypeOf<Kept<Order, 'id' | 'card.pin'>>().toEqualTypeOf<{ id?: number; card?: { pin?: number } }>();
  expectTypeOf<Kept<Order, 'id'[]>>().toEqualTypeOf<{ id?: number }>();
  expectTypeOf(keepPaths('id' as string).visit(order).card?.pin).toEqualTypeOf<number | undefined>();
});

test('an instance on the way may go, and recursive types end', () => {
  type Tree = { id: number; pin: number; children: Tree[]; user: { id: 1; greet(): void } };
  const tree = keepPaths('**.id').visit({} as Tree);
  expectTypeOf(tree.children?.[0]?.id).toEqualTypeOf<number | undefined>();
  expectTypeOf(tree.user).toEqualTypeOf<{ id: 1 } | undefined>();
  expectTypeOf(tree).not.toHaveProperty('pin');
});

test('a literal list is exact, and with a scope anything may stay', () => {
  expectTypeOf(keepPaths(['id', 'card.pin']).visit(order)).toEqualTypeOf<{ id: number; card: { pin: number } }>();
  expectTypeOf(keepPaths('id', { instances: true }).visit(order)).toEqualTypeOf<{ id: number }>();
  expectTypeOf(keepPaths('id', { except: 'card' }).visit(order).card?.pin).toEqualTypeOf<number | undefined>();
});
