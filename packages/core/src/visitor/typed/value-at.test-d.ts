import { expectTypeOf, test } from 'vitest';
import type { ValueAt } from './value-at';

type Sku = string & { brand: 'sku' };
interface Shop {
  readonly lines: readonly { sku: Sku; price: number }[];
  coupon?: { code: string } | null;
  pay: { by: 'card'; cvc: number } | { by: 'cash'; cvc?: never };
  geo: [number, string, ...boolean[]];
  stock: Record<Sku, { left: 1 }>;
  sizes: Map<'s' | 'm', 2>;
  rows: ReadonlyMap<number, 3>;
  tags: Set<4>;
  codes: { 404: 5; 'a.b': 6; 'x-a': 7; 'x-b': 8 };
  at: Date;
}

test('keys, wildcards and choices', () => {
  expectTypeOf<ValueAt<Shop, ''>>().toEqualTypeOf<Shop>();
  expectTypeOf<ValueAt<Shop, 'lines[*].price'>>().toEqualTypeOf<number>();
  expectTypeOf<ValueAt<Shop, 'lines.*.sku'>>().toEqualTypeOf<Sku>();
  expectTypeOf<ValueAt<Shop, `lines[${number}].price`>>().toEqualTypeOf<number>();
  expectTypeOf<ValueAt<Shop, 'lines[0].{sku, price}'>>().toEqualTypeOf<Sku | number>();
  expectTypeOf<ValueAt<Shop, 'codes.x-*'>>().toEqualTypeOf<7 | 8>();
  expectTypeOf<ValueAt<Shop, 'codes.404' | 'codes["a.b"]'>>().toEqualTypeOf<5 | 6>();
  expectTypeOf<ValueAt<Shop['lines'], '**.price'>>().toEqualTypeOf<number>();
  expectTypeOf<ValueAt<{ a: { b: 1 } }, 'a.**'>>().toEqualTypeOf<{ b: 1 } | 1>();
});

test('optional fields and unions', () => {
  expectTypeOf<ValueAt<Shop, 'coupon.code'>>().toEqualTypeOf<string>();
  expectTypeOf<ValueAt<Shop, 'coupon'>>().toEqualTypeOf<Shop['coupon']>();
  expectTypeOf<ValueAt<Shop, 'pay.cvc'>>().toEqualTypeOf<number>();
  expectTypeOf<ValueAt<Shop, 'pay.by'>>().toEqualTypeOf<'card' | 'cash'>();
});

test('tuples, records, Maps and Sets', () => {
  expectTypeOf<ValueAt<Shop, 'geo[1]'>>().toEqualTypeOf<string>();
  expectTypeOf<ValueAt<Shop, 'geo[7]'>>().toEqualTypeOf<boolean>();
  expectTypeOf<ValueAt<Shop, 'geo[*]'>>().toEqualTypeOf<number | string | boolean>();
  expectTypeOf<ValueAt<[...1[], 2], '[0]'>>().toEqualTypeOf<1 | 2>();
  expectTypeOf<ValueAt<Shop, 'stock.abc.left'>>().toEqualTypeOf<1>();
  expectTypeOf<ValueAt<Shop, 'sizes.s' | 'rows[3]' | 'tags[*]'>>().toEqualTypeOf<2 | 3 | 4>();
  expectTypeOf<ValueAt<{ id: number; [key: string]: unknown }, 'id'>>().toEqualTypeOf<number>();
  expectTypeOf<ValueAt<Record<number, 1>, '7'>>().toEqualTypeOf<1>();
});

test('a member that another would stand in for is searched too', () => {
  expectTypeOf<ValueAt<{ n: 1; next?: { n: 1; deep: { n: 2 } } }, '**.n'>>().toEqualTypeOf<1 | 2>();
});

test('what the types cannot tell is unknown', () => {
  expectTypeOf<ValueAt<Shop, string>>().toBeUnknown();
  expectTypeOf<ValueAt<Shop, `lines[0].${string}`>>().toBeUnknown();
  expectTypeOf<
    ValueAt<Shop, 'lines.0' | 'codes[404]' | 'rows.3' | 'at.getTime' | 'lines.length' | 'a['>
  >().toBeUnknown();
  expectTypeOf<ValueAt<{ n: 1; more: unknown }, '**.n'>>().toBeUnknown();
  expectTypeOf<ValueAt<{ n: 1; more: object }, '**.n'>>().toBeUnknown();
  expectTypeOf<ValueAt<{ n: 1; more: unknown }, 'n'>>().toEqualTypeOf<1>();
  expectTypeOf<ValueAt<ReturnType<typeof JSON.parse>, 'a.b'>>().toBeUnknown();
  expectTypeOf<ValueAt<never, 'a'>>().toBeUnknown();
});

test('a type that grows without end is unknown under **, and exact on a plain path', () => {
  type Nest<T> = { value: T; next: Nest<[T]> };
  expectTypeOf<ValueAt<Nest<1>, '**.value'>>().toBeUnknown();
  expectTypeOf<ValueAt<Nest<1>, 'next.value'>>().toEqualTypeOf<[1]>();
});
