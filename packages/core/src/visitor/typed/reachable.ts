import type { AtMost } from './count';
import type { IsGiven, IsKnownAs, KindOf, Members, NamedKeys, OfKind, Opaque, OpenKeys, Same } from './nodes';

/** Stands for the containers of a type that has too many to list. */
export interface TooLarge extends Opaque {
  readonly '~tooLarge': true;
}

export type Containers<T> = OfKind<Members<T>, 'array' | 'map' | 'set' | 'hash' | 'opaque'>;

/** The containers directly in some containers. */
export type Children<Node> = Node extends unknown
  ? KindOf<Node> extends 'hash'
    ? UnderKeys<Node, NamedKeys<Node>> | UnderKeys<Node, OpenKeys<Node>>
    : Node extends readonly unknown[]
      ? UnderKeys<Node, (keyof Node & `${number}`) | number>
      : Node extends ReadonlyMap<unknown, infer Value>
        ? Containers<Value>
        : Node extends ReadonlySet<infer Member>
          ? Containers<Member>
          : never
  : never;

type UnderKeys<Node, Key> = Key extends keyof Node ? Containers<Node[Key]> : never;

// A generic type can make new types at each level for ever. It shows in rounds that bring new types but no new key.
type Closure<Nodes, Kinds = string, Rounds extends 0[] = [], Stale extends 0[] = []> = [
  Nodes | Children<OfKind<Nodes, Kinds>>,
] extends [infer More]
  ? Same<Nodes, More> extends true
    ? More
    : [Rounds['length'], Stale['length']] extends [32, number] | [number, 6]
      ? TooLarge
      : Closure<More, Kinds, [...Rounds, 0], [KeysOf<More>] extends [KeysOf<Nodes>] ? [...Stale, 0] : []>
  : never;

export type KeysOf<Node> = Node extends unknown ? (KindOf<Node> extends 'hash' ? NamedKeys<Node> : never) : never;

/** The types of the containers at any depth of `T`, its own included, by way of the given kinds. */
export type Reachable<T, Kinds = string> = Closure<Containers<T>, Kinds>;

/** Whether a container can lie within one of its own type. */
export type IsRecursive<Node, Below = Closure<Children<Node>>> =
  Same<Below, TooLarge> extends true ? true : Same<Below, Below | Node>;

export type IsTooLarge<T> = Same<Reachable<T>, TooLarge>;

/** It stops as soon as it has met too many, so it is cheap for the types that are costly to search. */
type IsSmall<Nodes, Rounds extends 0[] = []> = [AtMost<OfKind<Nodes, 'hash'>, 24>, Rounds['length']] extends
  | [false, number]
  | [boolean, 16]
  ? false
  : [Nodes | Children<Nodes>] extends [infer More]
    ? Same<Nodes, More> extends true
      ? true
      : IsSmall<More, [...Rounds, 0]>
    : never;

/**
 * Whether a result made from `Hash`, a member of `Whole`, is written out, so that a hover shows its shape. Otherwise it
 * goes by a name, since a declaration file can hold no shape that is recursive, huge, or waits for a type parameter in the
 * data or in `Settings`.
 */
export type IsSpelledOut<Hash, Whole, Settings = unknown> =
  IsGiven<Hash, Settings> extends true ? IsKnownAs<Hash, FitsInWriting<Hash, Whole>, true> : false;

type FitsInWriting<Hash, Whole> =
  IsSmall<Containers<Whole>> extends false ? false : IsRecursive<Hash> extends true ? false : true;
