import { expectTypeOf, test } from 'vitest';
import { insertAfter, mapKeys, mapValues } from './index';

const given = <T>() => undefined as T;

test('mapValues changes the type of each leaf', () => {
  type Of<Leaf> = { a: Leaf[]; b: [Leaf, Map<1, Leaf>]; c?: { d: Leaf } };
  const texts = mapValues((leaf) => String(leaf)).visit(given<Of<Date | null>>());
  expectTypeOf(texts.b).toEqualTypeOf<Of<string>['b']>();
  expectTypeOf(texts.a).toEqualTypeOf<string[]>();
  expectTypeOf(mapValues(async () => true as const).visit([1])).toEqualTypeOf<true[]>();
  expectTypeOf(mapValues(String, { only: 'a' }).visit([1])).toEqualTypeOf<(number | string)[]>();
  expectTypeOf(mapValues(String, { instances: true }).visit([1])).toEqualTypeOf<string[]>();
});

test('a type with methods may be a leaf', () => {
  class Money {
    cents = 1;
    add(): void {}
  }
  expectTypeOf(mapValues(String).visit(new Money())).toEqualTypeOf<string | { cents: string; add: string }>();
});

test('mapKeys forgets the names', () => {
  const renamed = mapKeys((key) => key).visit(given<{ at: Date; list: { n: 1 }[] }>());
  expectTypeOf(renamed).toEqualTypeOf<{ [key: string]: Date | { [key: string]: 1 }[] }>();
});

test('insertAfter widens the items', () => {
  const longer = insertAfter((_, index) => index > 0, 'x').visit(given<{ pair: [1, 2]; at: Date }>());
  expectTypeOf(longer).toEqualTypeOf<{ pair: (1 | 2 | string)[]; at: Date }>();
});

test('recursive types', () => {
  type Json = null | string | Json[] | { [key: string]: Json };
  type Tree = { size: number; children: Tree[] };
  expectTypeOf(mapValues(String).visit(given<Tree>()).children[0]?.size).toEqualTypeOf<string | undefined>();
  expectTypeOf(mapKeys(String).visit(given<Json>())).toExtend<Json>();
  expectTypeOf(insertAfter('a', 'b').visit(given<Json>())).toExtend<Json>();
});
