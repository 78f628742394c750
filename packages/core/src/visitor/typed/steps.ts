// The ways to write one step down from a node, for the patterns that an editor offers.
import type { KindOf, NamedKeys, NameOf, OpenKeys } from './nodes';
import type { IsOpen } from './pattern/text';
import type { Containers } from './reachable';

/** These stand for a `*` in whose place any one key, or index, may be named too. */
export type AnyKey = '.\0k';
export type AnyIndex = '[\0i]';

/** Each step from some nodes: its text, with the leading dot or bracket, and the containers that it leads to. */
export type StepsFrom<Node> = Node extends unknown
  ? KindOf<Node> extends 'hash'
    ? ByName<Node, NamedKeys<Node>> | BySignature<Node, OpenKeys<Node>>
    : Node extends readonly unknown[]
      ? [number extends Node['length'] ? AnyIndex : '[*]', Containers<Node[number]>] | ByPosition<Node, keyof Node>
      : Node extends ReadonlyMap<infer Key, infer Value>
        ? Each<'.*' | MapStep<unknown extends Key ? string | number : Key>, Containers<Value>>
        : Node extends ReadonlySet<infer Member>
          ? [AnyIndex, Containers<Member>]
          : never
  : never;

type Each<Text, Below> = Text extends unknown ? [Text, Below] : never;

type ByName<Hash, Key extends keyof Hash> = Key extends unknown
  ? Each<Written<NameOf<Key>>, Containers<Hash[Key]>>
  : never;

type BySignature<Hash, Key extends keyof Hash> = Key extends unknown ? [AnyKey, Containers<Hash[Key]>] : never;

type ByPosition<List, Key extends keyof List> = Key extends `${number}` ? [`[${Key}]`, Containers<List[Key]>] : never;

type MapStep<Key> = Key extends number
  ? IsOpen<Key> extends true
    ? AnyIndex
    : `[${Key}]`
  : Key extends string
    ? IsOpen<Key> extends true
      ? AnyKey
      : Written<`${Key}`>
    : never;

type Special = '\\' | '.' | '*' | '[' | ']' | '{' | '}';

type Written<Key> = Key extends ''
  ? '[""]'
  : Key extends `${string}${Special}${string}`
    ? `.${Escaped<Key>}` | (Key extends `${string}${'"' | '\\'}${string}` ? never : `["${Key}"]`)
    : `.${Key & string}`;

type Escaped<Key, Done extends string = ''> = Key extends `${infer Char}${infer Rest}`
  ? Escaped<Rest, `${Done}${Char extends Special ? '\\' : ''}${Char}`>
  : Done;

/** The texts of the steps from some nodes, with plain stars. */
export type StepTexts<Node> = Starred<StepsFrom<Node>>;

type Starred<Step> = Step extends [infer Text extends string, unknown]
  ? Text extends AnyKey
    ? '.*'
    : Text extends AnyIndex
      ? '[*]'
      : Text
  : never;

/** A pattern has no dot before its first key. */
export type Undotted<Path> = Path extends `.${infer Rest}` ? Rest : Path;
