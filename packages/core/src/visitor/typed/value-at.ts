import type { Parse } from './pattern/parse';
import type { Follow, ValueOf } from './places';

/** The type of the nodes that a path pattern matches in `T`. It is `unknown` where the types cannot tell. */
export type ValueAt<T, Pattern> = [Follow<T, Parse<Pattern>>] extends [never]
  ? unknown
  : ValueOf<Follow<T, Parse<Pattern>>>;
