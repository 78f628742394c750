import type { Leaf } from '@data-visitor/core';
import type { MergeOptions } from './options';

type KindOf<T> = T extends readonly unknown[]
  ? 'array'
  : T extends ReadonlyMap<unknown, unknown>
    ? 'map'
    : T extends ReadonlySet<unknown>
      ? 'set'
      : T extends Leaf
        ? 'leaf'
        : T extends object
          ? // Mapping loses the private members of a class.
            { [Key in keyof T]: T[Key] } extends T
            ? 'hash'
            : 'leaf'
          : 'leaf';

/** A document that only overrides parts of a `T`. */
export type Overlay<T> = T extends readonly (infer Item)[]
  ? readonly Overlay<Item>[]
  : KindOf<T> extends 'hash'
    ? { readonly [Key in keyof T]?: Overlay<T[Key]> | undefined }
    : T;

/** What the options come to, anywhere in the documents. */
interface Policy {
  arrays: unknown;
  conflict: unknown;
  skipUndefined: unknown;
}

type Option<Options, Name, Default> = Name extends keyof Options
  ? Exclude<Options[Name], undefined> | (undefined extends Options[Name] ? Default : never)
  : Default;
type ValuesOf<T> = T extends unknown ? T[keyof T] : never;
type InEach<Rule, Name> = Rule extends unknown ? Option<Rule, Name, never> : never;
type Anywhere<Options, Name, Default> =
  Option<Options, Name, Default> | InEach<ValuesOf<Option<Options, 'rules', never>>, Name>;

interface PolicyOf<Options> {
  arrays: Anywhere<Options, 'arrays', 'concat'>;
  conflict: Anywhere<Options, 'conflict', 'right'>;
  skipUndefined: Option<Options, 'skipUndefined', true>;
}

type Immutable<T> = T extends readonly (infer Item)[]
  ? Item[] extends T
    ? readonly Immutable<Item>[]
    : Readonly<T>
  : KindOf<T> extends 'hash'
    ? { readonly [Key in keyof T]: Immutable<T[Key]> }
    : T;

/** A value that fits the earlier type takes that type, so that `{ port: 80 }` leaves `port` a number. */
type Fit<Left, Right> = Right extends undefined
  ? Right
  : Right extends Immutable<Left>
    ? Exclude<Left, undefined>
    : Right;

/** `Left` may be a union, of which `Whole` keeps the rest in sight. */
type Pair<Left, Right, P extends Policy, Whole = Left> = unknown extends Left | Right
  ? Left | Right
  : Right extends undefined
    ? Left | (false extends P['skipUndefined'] ? undefined : never)
    : Left extends undefined
      ? Fit<Whole, Right> | (false extends P['skipUndefined'] ? Clash<Left, Right, P, Whole> : never)
      : KindOf<Left> extends Exclude<KindOf<Right>, 'leaf'>
        ? Containers<Left, Right, P>
        : Clash<Left, Right, P, Whole>;

type Clash<Left, Right, P extends Policy, Whole> =
  ('right' extends P['conflict'] ? Fit<Whole, Right> : never) | ([P['conflict']] extends ['right'] ? never : Left);

type Containers<Left, Right, P extends Policy> = [Left, Right] extends [readonly (infer A)[], readonly (infer B)[]]
  ? [P['arrays']] extends ['replace']
    ? Fit<Left, Right>
    : Left extends unknown[]
      ? Items<A, B, P>[]
      : readonly Items<A, B, P>[]
  : [Left, Right] extends [ReadonlyMap<infer KeyA, infer A>, ReadonlyMap<infer KeyB, infer B>]
    ? Map<KeyA | KeyB, A | Fit<A, B> | Pair<A, B, P>>
    : [Left, Right] extends [ReadonlySet<infer A>, ReadonlySet<infer B>]
      ? Set<A | B>
      : Hashes<Left, Right, P>;

type Items<A, B, P extends Policy> =
  A | Fit<A, B> | ([P['arrays']] extends ['concat' | 'replace' | 'union'] ? never : Pair<A, B, P>);

/** The value under a key, with `undefined` if the key may be absent. */
type At<T, Key extends keyof T> = T[Key] | (Record<never, never> extends Pick<T, Key> ? undefined : never);

type Field<Left, Right, Key, P extends Policy> = Key extends keyof Left
  ? Key extends keyof Right
    ? string extends Key
      ? Left[Key] | Fit<Left[Key], Right[Key]> | Pair<Left[Key], Right[Key], P>
      : Pair<At<Left, Key>, Right[Key], P> | (undefined extends At<Right, Key> ? Left[Key] : never)
    : Left[Key] | (string extends Key ? Fit<Left[Key], Right[keyof Right]> : never)
  : Right[Key & keyof Right];

/** Only for its keys and their modifiers: an intersection of the types themselves could collapse to `never`. */
type Keys<T> = { [Key in keyof T]: unknown };

type Hashes<Left, Right, P extends Policy, Both = Keys<Left> & Keys<Right>> = {
  -readonly [Key in keyof Both]: Field<Left, Right, Key, P>;
} & unknown;

type Fold<Result, Rest extends readonly unknown[], P extends Policy> = Rest extends readonly []
  ? Result
  : Rest extends readonly [infer Next, ...infer Later]
    ? Fold<Pair<Result, Next, P>, Later, P>
    : // Any number of documents may follow.
      Pair<Result, Rest[number] | Pair<Rest[number], Rest[number], P> | undefined, P>;

/**
 * The type of what {@link merge} gives. It is `unknown` where `'collect'` or a function may settle a conflict.
 *
 * @example
 * const config: Merged<[{ host: string }, { port: number }]> = { host: 'localhost', port: 80 };
 */
export type Merged<Documents extends readonly unknown[], Options extends MergeOptions = Record<never, never>> = [
  PolicyOf<Options>['conflict'],
  // Keeps the name while a document is generic: written out in a declaration file, this type has no end.
  Documents[number],
] extends ['right' | 'left' | 'error', unknown]
  ? Documents extends readonly [infer First, ...infer Rest]
    ? Fold<First, Rest, PolicyOf<Options>>
    : Fold<undefined, Documents, PolicyOf<Options>>
  : unknown;
