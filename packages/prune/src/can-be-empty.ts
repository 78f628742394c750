// What the options of `prune` and the type of a node tell about whether it goes.
import type { EmptyKind } from '@data-visitor/core';
import type { IsOpen, IsOptional, IsUnion, KindOf, NamedKeys, Option, Space } from '@data-visitor/core/internal';

type DefaultKind = Exclude<EmptyKind, 'blank' | 'nan'>;

type KindsIn<List> = List extends readonly (infer Kind)[] ? Kind : DefaultKind;

/** The kinds that count as empty for certain: those at fixed positions of the one list that `empty` can be. */
type SureKindsIn<List> =
  true extends IsUnion<List>
    ? never
    : [List] extends [undefined]
      ? DefaultKind
      : { [Index in keyof List & `${number}`]: true extends IsUnion<List[Index]> ? never : List[Index] }[keyof List &
          `${number}`];

type SureKinds<Options> = unknown extends Options
  ? never
  : [Option<Options, 'only' | 'except'>] extends [undefined]
    ? SureKindsIn<Option<Options, 'empty'>>
    : never;

interface EmptyValues {
  undefined: undefined;
  null: null;
  string: '';
  blank: '';
}

/** `T` without the values that always go. */
export type Remaining<T, Options> = Exclude<T, EmptyValues[SureKinds<Options> & keyof EmptyValues]>;

/** Whether a node may go. With `unknown` for the options, any may. */
export type CanGo<T, ArrayItems, Options> = unknown extends Options
  ? true
  : true extends CanBeEmpty<T, RulesOf<ArrayItems, Options>, []>
    ? true
    : false;

interface Rules {
  kinds: unknown;
  cascades: boolean;
  arrayItems: unknown;
}

interface RulesOf<ArrayItems, Options> {
  kinds: KindsIn<Option<Options, 'empty'>>;
  cascades: [Option<Options, 'cascade'>] extends [false] ? false : true;
  arrayItems: ArrayItems;
}

type Counts<Kind, R extends Rules> = [Kind & R['kinds']] extends [never] ? false : true;

/** It includes `true` if some member of `T` can be empty, or become so. */
type CanBeEmpty<T, R extends Rules, Depth extends 0[]> = unknown extends T
  ? true
  : T extends undefined | void
    ? Counts<'undefined', R>
    : T extends null
      ? Counts<'null', R>
      : T extends string
        ? Counts<TextKinds<T>, R>
        : T extends number
          ? IsOpen<`${T}`> extends true
            ? Counts<'nan', R>
            : false
          : [keyof T, KindOf<T>] extends [never, 'hash']
            ? true
            : Counts<KindOf<T>, R> extends true
              ? CanLoseAll<T, R, Depth>
              : false;

type TextKinds<Text extends string> = Text extends object
  ? 'string' | 'blank'
  : '' extends `${Text}`
    ? 'string' | 'blank'
    : IsOpen<Text> extends true
      ? 'blank'
      : `${Text}` extends `${Space}${string}`
        ? 'blank'
        : never;

type RequiredKeys<Node, Key> = Key extends keyof Node ? (IsOptional<Node, Key> extends true ? never : Key) : never;

type CanLoseAll<Node, R extends Rules, Depth extends 0[]> = Node extends readonly unknown[]
  ? AllCanGo<
      Node,
      RequiredKeys<Node, keyof Node & `${number}`>,
      true extends R['arrayItems'] ? R['cascades'] : false,
      R,
      Depth
    >
  : KindOf<Node> extends 'hash'
    ? AllCanGo<Node, RequiredKeys<Node, NamedKeys<Node>>, R['cascades'], R, Depth>
    : true;

// A recursive type has no bottom, so what lies too deep is taken to go. Most hashes are settled by a look at their leaves.
type AllCanGo<Node, Keys, LosesChildren, R extends Rules, Depth extends 0[]> = [Keys] extends [never]
  ? true
  : LosesChildren extends false
    ? false
    : Depth['length'] extends 6
      ? true
      : false extends EachCanGo<Node, Keys, R, [0, 0, 0, 0, 0, 0]>
        ? false
        : false extends EachCanGo<Node, Keys, R, [...Depth, 0]>
          ? false
          : true;

type EachCanGo<Node, Key, R extends Rules, Depth extends 0[]> = Key extends keyof Node
  ? true extends CanBeEmpty<Node[Key], R, Depth>
    ? true
    : false
  : never;
