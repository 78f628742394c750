// Types that no search can get to the bottom of.
import { prune, select, stripKeys, Visitor } from 'data-visitor';
import { typeOf } from './expect.js';

export interface Nest<T> {
  value: T;
  pin: number;
  left: Nest<[T]>;
  right: Nest<{ of: T }>;
}
declare const nest: Nest<1>;

typeOf(select(nest, '**.pin').values()).is<unknown[]>();
typeOf(stripKeys('pin').visit(nest).left.value).is<[1]>();
typeOf(prune().visit(nest).right.value).is<{ of: 1 }>();
Visitor.of<Nest<1>>().at('**.pin', (pin) => typeOf(pin).is<unknown>());
// @ts-expect-error what the places can hold is not known
Visitor.of<Nest<1>>().at('**.pin', () => 1);
