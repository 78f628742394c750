/** `Limit` and one more, times the number of these, is at most 25. */
interface Padding {
  1: 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
  2: 1 | 2 | 3 | 4 | 5 | 6 | 7;
  4: 1 | 2 | 3 | 4 | 5;
  7: 1 | 2 | 3;
  11: 1 | 2;
  24: 1;
}

export type Limit = keyof Padding;

/**
 * Whether a union has at most so many members. To take them out one by one would need most of a minute for a real
 * API's types. But the compiler splits an object with union fields into a union of objects only up to 25 cases.
 */
export type AtMost<Union, Most extends Limit> = Splits<Boxed<Union> | 'extra', Padding[Most]>;

type Boxed<Union> = Union extends unknown ? { member: Union } : never;

type Splits<A, B> = { a: A; b: B } extends Cases<A, B> ? true : false;

type Cases<A, B> = A extends unknown ? (B extends unknown ? { a: A; b: B } : never) : never;
