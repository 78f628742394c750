import { compose } from '@data-visitor/core';
import { expectTypeOf, test } from 'vitest';
import { type Pruned, type PruneOptions, prune, removeWhere } from './index';

const given = <T>() => undefined as T;

test('removeWhere makes every key optional, prune those that can be empty, and leaves stay as they are', () => {
  type Id = string & { brand: 'id' };
  type Input = { id: Id; at: Date; url: URL; bytes: Uint8Array; run(n: 1): 2; more: unknown; user: { name: string } };
  type Output = Partial<Omit<Input, 'user'> & { user: { name?: string } }>;
  type Exact = Omit<Output, 'at' | 'url' | 'bytes' | 'run'> & Pick<Input, 'at' | 'url' | 'bytes' | 'run'>;
  type Flat = { [Key in keyof Exact]: Exact[Key] };
  expectTypeOf(prune().visit(given<Input>())).toEqualTypeOf<Flat>();
  expectTypeOf(removeWhere(/x/).visit(given<Input>())).toEqualTypeOf<Output>();
  expectTypeOf(compose(prune(), prune()).visit(given<Input>())).toEqualTypeOf<Flat>();
});

test('collections', () => {
  const input = given<[readonly { a: string }[], Map<'k', { a: string }>, ReadonlySet<{ a: string }>]>();
  type Parts = [readonly { a?: string }[], Map<'k', { a?: string }>, ReadonlySet<{ a?: string }>];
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
  expectTypeOf(tree).toExtend<Pruned<Tree, false>>();
  expectTypeOf<Tree>().toExtend<Pruned<Tree, false>>();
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

test('only what can be empty is optional, and what always goes is gone', () => {
  enum Level {
    None = '',
    Low = 'low',
  }
  type Row = {
    n: number;
    on: boolean;
    kind: 'a' | 'b';
    note: string | null;
    level: Level;
    low: Level.Low;
    geo: [1, 2];
    ids: (1 | null)[];
    size: { n: number };
    name: { first: string };
  };
  expectTypeOf(prune().visit(given<Row>())).toEqualTypeOf<{
    n: number;
    on: boolean;
    kind: 'a' | 'b';
    note?: string;
    level?: Level.Low;
    low: Level.Low;
    geo: [1, 2];
    ids?: 1[];
    size: { n: number };
    name?: { first?: string };
  }>();
  expectTypeOf(prune().visit(given<{ n: 1 } | null>())).toEqualTypeOf<{ n: 1 } | null>();
  expectTypeOf(prune().visit(given<unknown>())).toBeUnknown();
  expectTypeOf(prune().visit(JSON.parse('1'))).toBeAny();
});

test('the options decide', () => {
  const row = given<{ n: number; s: string; x: 1 | null; in: { s: string }; ids: (1 | null)[] }>();
  type Changed<Changes> = Omit<typeof row, keyof Changes> & Changes;
  type Loose = { s?: string; x?: 1 | null; in?: { s?: string }; ids?: (1 | null)[] };
  expectTypeOf(prune({ empty: ['null'] }).visit(row)).branded.toEqualTypeOf<Changed<{ x?: 1; ids: 1[] }>>();
  expectTypeOf(prune({ empty: ['nan'] }).visit(row)).branded.toEqualTypeOf<Changed<{ n?: number }>>();
  expectTypeOf(prune({ empty: given<'null'[]>() }).visit(row)).branded.toEqualTypeOf<Changed<{ x?: 1 | null }>>();
  expectTypeOf(prune({ only: 'in' }).visit(row)).branded.toEqualTypeOf<Changed<Loose>>();
  expectTypeOf(prune(given<PruneOptions>()).visit(row)).branded.toEqualTypeOf<Loose & { n?: number }>();
  expectTypeOf(prune({ cascade: false }).visit(row).in).toEqualTypeOf<{ s?: string }>();
  expectTypeOf(prune({ arrayItems: false }).visit(row).ids).toEqualTypeOf<(1 | null)[] | undefined>();
  expectTypeOf(prune({ empty: ['blank'] }).visit(given<{ a: ' '; b: 'b' }>())).toEqualTypeOf<{ a?: ' '; b: 'b' }>();
});

test('a value object is a leaf, and what may be an instance keeps its null', () => {
  class Id {
    #hex = '';
    toJSON = () => this.#hex;
  }
  class User {
    nick: string | null = null;
    greet(): void {}
  }
  const row = prune().visit(given<{ id: Id; user: User }>());
  expectTypeOf(row.id).toEqualTypeOf<Id>();
  expectTypeOf(row.user.nick).toEqualTypeOf<string | null | undefined>();
});
