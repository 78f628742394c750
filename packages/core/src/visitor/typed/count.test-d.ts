import { expectTypeOf, test } from 'vitest';
import type { AtMost } from './count';

type Row<N, Done extends unknown[] = []> = Done['length'] extends N
  ? Done[number]
  : Row<N, [...Done, { n: Done['length'] }]>;

test('each limit holds exactly', () => {
  expectTypeOf<AtMost<never, 1> | AtMost<Row<1>, 1> | AtMost<Row<2>, 2> | AtMost<Row<4>, 4>>().toEqualTypeOf<true>();
  expectTypeOf<AtMost<Row<7>, 7> | AtMost<Row<11>, 11> | AtMost<Row<24>, 24>>().toEqualTypeOf<true>();
  expectTypeOf<AtMost<Row<2>, 1> | AtMost<Row<3>, 2> | AtMost<Row<5>, 4>>().toEqualTypeOf<false>();
  expectTypeOf<AtMost<Row<8>, 7> | AtMost<Row<12>, 11> | AtMost<Row<25>, 24>>().toEqualTypeOf<false>();
});
