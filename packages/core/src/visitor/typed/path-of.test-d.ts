import { expectTypeOf, test } from 'vitest';
import type { PathOf } from '../../index';

type Accepted<T, Path> = Path extends PathOf<T> ? Path : never;
type Refused<T, Path> = Path extends PathOf<T> ? never : Path;

interface Order {
  card?: { cvc: string } | null;
  lines: { sku: string; tags: string[] }[];
  geo: [number, number];
  env: Record<string, string>;
  jobs: Map<string, { image: string }>;
  'a.b': Date;
  more: unknown;
}

test('the patterns of a type', () => {
  type Plain = '' | 'card' | 'card.cvc' | 'geo[1]' | 'a\\.b' | '["a.b"]' | '**.sku' | 'more.x[0]';
  type Lists = 'lines[*].sku' | 'lines[0].tags[*]' | 'lines[*].tags[2]' | 'geo[*]';
  type Records = 'env.*' | 'env.HOME' | 'jobs.*' | 'jobs.*.image' | 'jobs.build.image';
  expectTypeOf<Refused<Order, Plain | Lists | Records>>().toBeNever();
  expectTypeOf<PathOf<{ a: { b: 1 } }>>().toEqualTypeOf<'' | '**' | 'a' | 'a.b' | '**.a' | '**.b'>();
  expectTypeOf<PathOf<unknown>>().toEqualTypeOf<string>();
  expectTypeOf<Refused<{ id: 1 }[], '[*].id' | '[3]'>>().toBeNever();
});

test("a path may end in a record's key if no name is checked below it", () => {
  type Json = null | string | Json[] | { [key: string]: Json };
  type Request = { meta: Record<string, unknown>; headers: Record<string, string | string[]>; body: Json };
  expectTypeOf<Refused<Request, 'meta.token' | 'headers.cookie' | 'headers.*' | 'body.pin' | 'body.a.b'>>().toBeNever();
  expectTypeOf<Accepted<Request, 'mtea.token' | 'header.cookie'>>().toBeNever();
  expectTypeOf<Accepted<{ jobs: Record<string, { image: 1 }[]> }, 'jobs.build[0].imgae'>>().toBeNever();
});

test('typos', () => {
  type Typos = 'crad' | 'card.cvv' | 'lines.sku' | 'lines[*].tgas[*]' | 'geo[2]' | 'jobs.*.imgae' | '**.skew' | 'a.b';
  expectTypeOf<Accepted<Order, Typos>>().toBeNever();
});

test('a recursive type is checked for three levels, and any type for ten steps', () => {
  type List = { n: 1; next: List };
  expectTypeOf<Accepted<List, 'next.next.typo' | 'next.next.next.typo'>>().toEqualTypeOf<'next.next.next.typo'>();
  type Nine<T> = { a: { b: { c: { d: { e: { f: { g: { h: { i: T } } } } } } } } };
  expectTypeOf<Accepted<Nine<{ j: 1 }>, 'a.b.c.d.e.f.g.h.i.typo'>>().toBeNever();
  expectTypeOf<Refused<Nine<{ j: { k: 1 } }>, 'a.b.c.d.e.f.g.h.i.j.typo'>>().toBeNever();
});

test('a type with too many paths is cut short', () => {
  type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
  type Wide<T> = Record<`k${0 | 1 | 2}${Digit}`, T>;
  type Huge = Wide<Wide<Wide<Wide<1>>>>;
  expectTypeOf<Accepted<Huge, 'k00.typo' | 'k00.k01.k02.k03'>>().toEqualTypeOf<'k00.k01.k02.k03'>();
});
