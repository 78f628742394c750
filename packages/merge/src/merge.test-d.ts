import { expectTypeOf, test } from 'vitest';
import { type MergeOptions, merge } from './index';

declare class Client {
  protected token: string;
  name: string;
}
interface Config {
  mode: 'dev' | 'prod';
  debug: boolean;
  since: Date;
  client: Client;
  proxy: string | null;
  tags?: string[];
  db: { host: string; port: number; replicas: { host: string }[] };
  env: Record<string, string>;
  log(message: string): void;
}
interface Tree {
  name: string;
  next?: Tree;
  children: Tree[];
}
type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type Wide = { [Key in `field${0 | 1}${Digit}${Digit}`]: { id: Key; n: number } };

declare const config: Config;
declare const partial: Partial<Config>;

test('a full config merged with a partial one has the full type', () => {
  expectTypeOf(merge([config, partial])).branded.toEqualTypeOf<Config>();
  expectTypeOf(merge([config, partial, partial], { arrays: 'replace' })).toExtend<Config>();
  expectTypeOf(merge([config, ...([] as Partial<Config>[])])).toExtend<Config>();
  expectTypeOf(merge([partial, config])).toExtend<Config>();
  expectTypeOf(merge([config, { db: { port: 80 } }])).branded.toEqualTypeOf<Config>();
  expectTypeOf(
    merge([config, { mode: 'dev', tags: ['a'], env: { A: 'b' }, db: { replicas: [{ host: 'h' }] } }]),
  ).toExtend<Config>();
});

test('keys add up, and the strategies decide what a clash gives', () => {
  expectTypeOf(merge([{ a: { p: 1 } }, { a: { q: 'x' } }])).toEqualTypeOf<{ a: { p: number; q: string } }>();
  expectTypeOf(merge([{ a: 1 }, { a: 'x' }])).toEqualTypeOf<{ a: string }>();
  expectTypeOf(merge([{ a: 1 }, { a: 'x' }], { conflict: 'left' })).toEqualTypeOf<{ a: number }>();
  expectTypeOf(merge([{ a: 1 }, { a: 'x' }], { rules: { a: { conflict: 'left' } } }).a).toEqualTypeOf<
    string | number
  >();
  expectTypeOf(merge([{ a: [1] }, { a: ['x'] }]).a).toEqualTypeOf<(string | number)[]>();
  expectTypeOf(merge([{ a: [1] }, { a: ['x'] }], { arrays: 'replace' }).a).toEqualTypeOf<string[]>();
  expectTypeOf(merge([new Set([1]), new Set(['x'])])).toEqualTypeOf<Set<string | number>>();
  expectTypeOf(merge([config, partial], { skipUndefined: false }).debug).toEqualTypeOf<boolean | undefined>();
});

test('a joined tuple is no tuple, and an empty list gives undefined', () => {
  const range = { at: [1, 2] as [number, number] };
  expectTypeOf(merge([range, range]).at).toEqualTypeOf<number[]>();
  expectTypeOf(merge([])).toEqualTypeOf<undefined>();
  expectTypeOf(merge([] as { a: number }[])?.a).toEqualTypeOf<number | undefined>();
});

test('what cannot be known is unknown', () => {
  expectTypeOf(merge([config, config], { conflict: 'collect' })).toBeUnknown();
  expectTypeOf(
    merge([config, config], { rules: { a: { conflict: (left, _, path) => [left, path.length] } } }),
  ).toBeUnknown();
  expectTypeOf(merge([config, config], {} as MergeOptions)).toBeUnknown();
  expectTypeOf(merge([config, {} as unknown])).toBeUnknown();
});

test('recursive and wide types stay within the depth limit', () => {
  expectTypeOf(merge([{} as Tree, {} as Partial<Tree>])).toExtend<Tree>();
  expectTypeOf(merge([{} as Tree, {} as Tree], { arrays: { by: 'name' } })).toExtend<Tree>();
  expectTypeOf(merge([{} as Json, {} as Json])).toExtend<Json>();
  expectTypeOf(merge([{} as Json, {} as Json], { arrays: 'index' })).not.toBeAny();
  expectTypeOf(merge([{} as Wide, {} as Partial<Wide>, {} as Partial<Wide>])).toExtend<Wide>();
});

test('options are checked', () => {
  // @ts-expect-error no such strategy
  merge([config], { arrays: 'zip' });
  // @ts-expect-error no such option
  merge([config], { arrays: 'union', conflicts: 'left' });
});

test('hashes that replace lose the earlier keys, at the places of their rules', () => {
  const left = { a: { x: 1 }, b: { x: 1 }, n: 1 };
  const right = { a: { y: 2 }, b: { y: 2 } };
  type X = { x: number };
  type Y = { y: number };
  type Both = { x: number; y: number };
  expectTypeOf(merge([left, right], { hashes: 'replace' })).branded.toEqualTypeOf<typeof right>();
  expectTypeOf(merge([left, right], { rules: { a: { hashes: 'replace' } } })).branded.toEqualTypeOf<{
    a: Y;
    b: Both;
    n: number;
  }>();
  const shallow = merge([left, right], { hashes: 'replace', rules: { '': { hashes: 'merge' } } });
  expectTypeOf(shallow).branded.toEqualTypeOf<{ a: Y; b: Y; n: number }>();
  const unsure = merge([left, right], { rules: {} as { a?: { hashes: 'replace' } } });
  expectTypeOf(unsure.a).toExtend<Y>();
  expectTypeOf(unsure.a).not.toExtend<X>();
  expectTypeOf(merge([left, right], { rules: {} as Record<string, { hashes: 'replace' }> }).b).not.toExtend<X>();
  const maps = merge([new Map([[1, 1]]), new Map([['a', 'b']])], { hashes: 'replace' });
  expectTypeOf(maps).toEqualTypeOf<Map<string, string>>();
});

test('two of a union are one of it, unless their blend would be neither', () => {
  type Source = { url: string; retry?: [number, ...number[]] } | { file: string };
  type Column = { type: 'text'; cells: string[] } | { type: 'number'; cells: number[] };
  type Span = { at: [1, 2] } | { file: string };
  expectTypeOf(merge([{} as Source, {} as Source])).toEqualTypeOf<Source>();
  expectTypeOf(merge([{} as Column, {} as Column])).not.toExtend<Column>();
  expectTypeOf(merge([{} as Span, {} as Span])).not.toExtend<Span>();
});
