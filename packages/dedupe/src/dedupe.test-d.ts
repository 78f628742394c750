import { expectTypeOf, test } from 'vitest';
import { dedupe } from './index';

interface Tree {
  id: number;
  children: Tree[];
}

test('the result has the type of the input', () => {
  expectTypeOf(dedupe().visit({} as Tree)).toEqualTypeOf<Tree>();
  expectTypeOf(dedupe({ by: (tree: Tree) => tree.id }).visit([] as Tree[])).toEqualTypeOf<Tree[]>();
});

test('options are checked', () => {
  dedupe({ by: (item) => expectTypeOf(item).toBeUnknown() });
  // @ts-expect-error no such choice
  dedupe({ keep: 'both' });
  // @ts-expect-error no such option
  dedupe({ key: 'id' });
});
