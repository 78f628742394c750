import type { PathKey } from '@data-visitor/core';
import { expectTypeOf, test } from 'vitest';
import { countEmpties } from './index';

test('paths and byField are certain when asked for', () => {
  const counts = countEmpties({ paths: true, byField: true }).walk({});
  expectTypeOf(counts.paths).toEqualTypeOf<PathKey[][]>();
  expectTypeOf(counts.byField).toEqualTypeOf<Record<string, { empty: number; total: number }>>();
  expectTypeOf(countEmpties({ paths: Math.random() > 0.5 }).walk({}).paths).toEqualTypeOf<PathKey[][] | undefined>();
});

test('the data keeps its type', () => {
  expectTypeOf(countEmpties().visit({ a: 1 })).toEqualTypeOf<{ a: number }>();
});
