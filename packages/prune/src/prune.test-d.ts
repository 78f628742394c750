import { compose } from '@data-visitor/core';
import { expectTypeOf, test } from 'vitest';
import { prune, removeWhere } from './index';

const given = <T>() => undefined as T;

test('every key becomes optional, and leaves stay as they are', () => {
  type Id = string & { brand: 'id' };
  type Input = { id: Id; at: Date; url: URL; bytes: Uint8Array; run(n: 1): 2; more: unknown; user: { name: string } };
  type Output = Partial<Omit<Input, 'user'> & { user: { name?: string } }>;
  expectTypeOf(prune().visit(given<Input>())).toEqualTypeOf<Output>();
  expectTypeOf(removeWhere(/x/).visit(given<Input>())).toEqualTypeOf<Output>();
  expectTypeOf(compose(prune(), prune()).visit(given<Input>())).toEqualTypeOf<Output>();
});

test('collections', () => {
  const input = given<[readonly { a: 1 }[], Map<'k', { a: 1 }>, ReadonlySet<{ a: 1 }>]>();
  type Parts = [readonly { a?: 1 }[], Map<'k', { a?: 1 }>, ReadonlySet<{ a?: 1 }>];
  expectTypeOf(prune({ arrayItems: false }).visit(input)).toEqualTypeOf<Parts>();
  expectTypeOf(prune().visit(input)).toEqualTypeOf<Parts[number][]>();
  expectTypeOf(prune({ arrayItems: given<boolean>() }).visit(input)).toEqualTypeOf<Parts[number][]>();
});

test('recursive types', () => {
  type Json = null | string | Json[] | { [key: string]: Json };
  type Sum = number | ['+', Sum, Sum];
  type Tree = { name: string; children: Tree[]; json: Json; sum: Sum };
  const tree = prune({ arrayItems: false }).visit(given<Tree>());
  expectTypeOf(tree.children?.[0]?.children?.[0]?.name).toEqualTypeOf<string | undefined>();
  expectTypeOf<Tree>().toExtend<typeof tree>();
});

test('a misspelt option does not compile', () => {
  // @ts-expect-error
  prune({ cascade: false, arrayItem: false });
});

test('a record keeps its type, so JSON stays JSON', () => {
  type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
  expectTypeOf(prune().visit({} as Record<string, string>)).toEqualTypeOf<Record<string, string>>();
  expectTypeOf(prune().visit(null as Json)).toExtend<Json>();
});
