import { expectTypeOf, test } from 'vitest';
import { type Mapped, mapAsync } from './index';

interface Of<User> {
  owner?: User;
  lines: readonly { by: User; n: number }[];
  pair: [User, number];
  seats: Map<string, User>;
}

test('each match has the type that the function gives', async () => {
  type Everywhere = ['owner', 'lines[*].by', 'pair[0]', 'seats.*'];
  expectTypeOf<Mapped<Of<number>, Everywhere, Date>>().toEqualTypeOf<Of<Date>>();
  expectTypeOf(await mapAsync({ ids: [1], n: 1 }, 'ids[*]', async () => 'x')).toEqualTypeOf<{
    ids: string[];
    n: number;
  }>();
  expectTypeOf<Mapped<{ a: { a: 1 } }, '**.a', 2>>().toEqualTypeOf<{ a: 2 }>();
  expectTypeOf<Mapped<{ a: 1 }, '', 2>>().toEqualTypeOf<2>();
});

test('what may not match has either type', () => {
  expectTypeOf<Mapped<1[], '[0]', 2>>().toEqualTypeOf<(1 | 2)[]>();
  expectTypeOf<Mapped<[1, 1], `[${number}]`, 2>>().toEqualTypeOf<[1 | 2, 1 | 2]>();
  expectTypeOf<Mapped<Record<string, 1>, 'a', 2>>().toEqualTypeOf<Record<string, 1 | 2>>();
  expectTypeOf<Mapped<{ a: 1; b: 1 }, 'a' | 'b', 2>>().toEqualTypeOf<{ a: 1 | 2; b: 1 | 2 }>();
  expectTypeOf<Mapped<{ a: 1 }, string, 2>>().toEqualTypeOf<{ a: 1 | 2 } | 2>();
  expectTypeOf<Mapped<{ a: 1; greet(): void }, 'a', 2>['a']>().toEqualTypeOf<1 | 2>();
  expectTypeOf<Mapped<unknown, 'a', 2>>().toBeUnknown();
});

test('recursive types', () => {
  type Tree = { id: number; children: Tree[] };
  type Json = null | string | Json[] | { [key: string]: Json };
  expectTypeOf<Mapped<Tree, '**.id', string>['children'][0]['children'][0]['id']>().toEqualTypeOf<string>();
  expectTypeOf<Mapped<Json, '**.id', string>>().toExtend<Json>();
});

test('the function gets the type of the matches, and a literal list is exact', async () => {
  const mapped = await mapAsync({ a: 1, b: [2], c: 3 }, ['a', 'b[*]'], (n) => n.toFixed());
  expectTypeOf(mapped).toEqualTypeOf<{ a: string; b: string[]; c: number }>();
});
