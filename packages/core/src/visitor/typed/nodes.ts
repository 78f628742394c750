// What the type of a node tells about its kind and its keys.
import type { Leaf } from '../../node/leaf-type';
import type { IsOpen } from './pattern/text';

/** Stands for `unknown`, `any` and `object` in a union, where they would swallow the other members. */
export interface Opaque {
  readonly '~opaque': true;
}

/** The members of `T`, with {@link Opaque} for one that may hold anything. */
export type Members<T> = unknown extends T
  ? Opaque
  : T extends unknown
    ? [keyof T, object] extends [never, T]
      ? string extends T
        ? T
        : Opaque
      : T
    : never;

/** Whether two types are one. Types that only fit each other may still differ in their optional keys. */
export type Same<A, B> = [A, B] extends [infer KnownA, infer KnownB] ? Identical<KnownA, KnownB> : never;

// On its own this would not wait for a type parameter to be given. `NoInfer` spares a quadratic search of unions.
type Identical<A, B> =
  (<G>() => G extends NoInfer<A> ? 1 : 2) extends <G>() => G extends NoInfer<B> ? 1 : 2 ? true : false;

/**
 * Whether a verdict about `Node` is `Expected`. It is `false` if the verdict hangs on a type parameter within `Node`, as
 * in `T[]`. A type that waited for the verdict would fit nothing, and no declaration file could spell it.
 */
export type IsKnownAs<Node, Verdict, Expected> = [Node, { is: Verdict }] extends [unknown, infer Boxed]
  ? Identical<Boxed, { is: Expected }>
  : never;

/** Whether a part of `Node` is no type parameter. The test is there only to hang on one. */
export type IsGiven<Node, Part> = IsKnownAs<Node, unknown extends Part ? true : true, true>;

export type KindOf<Node> = Node extends string | number | boolean | null | undefined
  ? 'leaf'
  : Node extends readonly unknown[]
    ? 'array'
    : Node extends ReadonlyMap<unknown, unknown>
      ? 'map'
      : Node extends ReadonlySet<unknown>
        ? 'set'
        : Node extends Leaf
          ? 'leaf'
          : Node extends Opaque
            ? 'opaque'
            : Node extends object
              ? 'hash'
              : 'leaf';

export type OfKind<Node, Kind> = Node extends unknown ? (KindOf<Node> extends Kind ? Node : never) : never;

/** The keys that a hash declares one by one. A run never visits a symbol. */
export type NamedKeys<Hash> = KeysWhere<Hash, false>;

/** The keys of a hash's index signatures. */
export type OpenKeys<Hash> = KeysWhere<Hash, true>;

// The compiler remembers what a conditional type gives, but would work out a bare `keyof` again at each use.
type KeysWhere<Hash, Open> = Hash extends unknown
  ? Extract<Exclude<keyof { [Key in keyof Hash as IsOpen<Key> extends Open ? Key : never]: 0 }, symbol>, keyof Hash>
  : never;

/** A key of a hash as a run sees it. */
export type NameOf<Key> = Key extends number ? `${Key}` : Key;

export type IsOptional<Hash, Key extends keyof Hash> = Record<never, never> extends Pick<Hash, Key> ? true : false;

/** What a key holds when it is there. Under `exactOptionalPropertyTypes`, being optional adds no `undefined`. */
export type Held<Hash, Key extends keyof Hash> = undefined extends Hash[Key]
  ? Record<Key, undefined> extends Pick<Hash, Key>
    ? Hash[Key]
    : Exclude<Hash[Key], undefined>
  : Hash[Key];

/** Whether two key types have a key in common. */
export type Overlap<A, B> = unknown extends A | B
  ? true
  : [Extract<A, string | number> & B] extends [never]
    ? false
    : true;

/** Whether an array type has no positions of its own. */
export type IsList<List> = '0' extends keyof List
  ? false
  : List extends readonly [] | readonly [...unknown[], unknown]
    ? false
    : true;

/** Whether a type has methods or private members, and so may be that of an instance, which a run leaves as it is. */
export type MayBeInstance<Hash> = { [Key in keyof Hash]: Hash[Key] } extends Hash
  ? [Hash, 'stack'] extends [Error, keyof Hash]
    ? true
    : true extends IsMethod<Hash, keyof Hash>
      ? true
      : false
  : true;

type IsMethod<Hash, Key> = Key extends keyof Hash
  ? 0 extends 1 & Hash[Key]
    ? false
    : [Hash[Key]] extends [never]
      ? false
      : Hash[Key] extends (...args: never[]) => unknown
        ? true
        : false
  : false;
