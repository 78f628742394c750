// Written against the first release, whose types were looser. All of it must go on compiling.
import {
  compose,
  dedupe,
  type Merged,
  mapValues,
  merge,
  Prune,
  type Pruned,
  type PruneOptions,
  type PruneResult,
  pipe,
  prune,
  type Reshaped,
  removeWhere,
  type Selection,
  type Stripped,
  type StripResult,
  select,
  stripKeys,
  stripPaths,
  Visitor,
  type Yields,
} from 'data-visitor';
import { z } from 'zod';

export interface User {
  id: number;
  pin: number;
  note: string | null;
  geo: [number, number];
  friends: User[];
}
declare const user: User;
declare const options: PruneOptions<false>;

export const nothing: Pruned<User> = { geo: [1] };
export const pruned: Pruned<User>[] = [
  prune().visit(user),
  prune({ empty: ['null'] }).visit(user),
  removeWhere(/x/).visit(user),
];
export const pruners: Prune[] = [prune(), prune({ arrayItems: false }), new Prune()];
export const pruner: Prune<true> = prune({ cascade: false });
export const positional: Prune<false>[] = [prune(options), prune<false>({ arrayItems: false, empty: ['nan'] })];
export const asVisitor: Visitor<undefined, PruneResult> = prune();
export const stripper: Visitor<undefined, StripResult<'pin'>> = stripKeys('pin', { instances: true });
export const made: ReturnType<typeof prune> = prune();
export const each = [{ cascade: false }].map(prune);

export const pruneWith = <A extends boolean>(given: PruneOptions<A>): Prune<A> => prune(given);
export const clean = <T>(data: T): Pruned<T> => prune().visit(data);
export const cleanAll = <T>(data: T): Pruned<T> => compose(prune(), dedupe()).visit(data);
export const cleanNulls = <T>(data: T): Pruned<T> => prune({ empty: ['null'] }).visit(data);
export const strip = <T>(data: T): Stripped<T, 'pin'> => stripKeys('pin').visit(data);
export const stripDeep = <T>(data: T): Stripped<T, 'pin'> => stripKeys('pin', { instances: true }).visit(data);
export const texts = <T>(data: T): Reshaped<T, { leaf: string }> => mapValues(String).visit(data);
export const both = <A, B>(a: A, b: B): Merged<[A, B]> => merge([a, b]);
export const strippedId = <T extends User>(data: T): number => stripKeys('pin').visit(data).id;
export const prunedId = <T extends User>(data: T): number | undefined => prune().visit(data).id;
export const inferred = <T>(data: T) =>
  [prune().visit(data), stripKeys('pin').visit(data), select(data, 'a').values()] as const;
export const byPattern = <P extends string>(pattern: P) =>
  [stripPaths(pattern).visit(user), select(user, pattern)] as const;

export const stated: string[] = select<string>(user, 'id').values();
export const loose: Selection = select(user, 'id');
export const anyValues = <T>(data: T, pattern: string): unknown[] => select(data, pattern).values();
export const castValues = <T>(data: T) => select(data, 'id').values() as number[];
export const guarded = <T>(data: T): string[] =>
  select(data, '**')
    .where((value): value is string => typeof value === 'string')
    .values();
export const maybePattern = (pattern?: string) => select(user, pattern).count();
export const trim = new Visitor().at<string>('**.note', (note) => note.trim()).at('no.such.path', () => 1);

declare function hasCents(value: unknown): value is { cents: number };
export const cents = [
  select(user, '**').where(hasCents).values()[0]?.cents,
  select(user, '**').first(hasCents)?.value.cents,
];
export const byInlineGuard: { cents: number }[] = select(user, '**')
  .where((value): value is { cents: number } => hasCents(value))
  .values();
export const lastList = select(user, '**').last((value): value is unknown[] => Array.isArray(value))?.value.length;
export const looseMix: Selection = select(user, '**');
export const anyMix = select(user, '**');

// An inline guard may name a type that is wider than the inferred one, or beside it.
declare const shop: { items: { id: string; tags: string[] }[]; owner?: { id: string }; stock: Record<string, number> };
const items = select(shop, 'items[*]');
export const wider: { id: unknown }[] = items
  .where((value): value is { id: unknown } => typeof value === 'object' && value !== null && 'id' in value)
  .values();
export const beside = [
  items.first((value): value is { cents: number } => hasCents(value))?.value.cents,
  items.last((value, { key }): value is Record<string, unknown> => key === 0 && !!value)?.value.anything,
  items
    .where(Boolean)
    .where((value): value is Date => value instanceof Date)
    .values()[0]
    ?.getTime(),
  items.first((value): value is string => typeof value === 'string')?.value.length,
  select(shop, 'items[*].tags').first((value): value is unknown[] => Array.isArray(value)),
  select(shop, 'owner').last((value): value is { name: string } => 'name' in Object(value)),
  select(shop, 'stock').first((value): value is User => 'pin' in Object(value)),
  select(shop, 'stock.*').first((value): value is number | null => value === null || typeof value === 'number'),
  select(shop, 'stock.*').first((value): value is string => typeof value === 'string')?.value.length,
  select(shop, 'stock.*').where(z.string()).values()[0]?.length,
  select(shop, '**').some((value) => value === true),
  select(shop, '**').every((value): value is User => 'pin' in Object(value)),
  [items, select(shop, 'owner')].map((either) => either.count((value) => !!value)),
];
export const byAnyGuard = <T>(guard: (value: unknown) => value is T): T[] => items.where(guard).values();
export const ofAnyType = <T>(some: Selection<T>, test: (value: T) => boolean): T[] =>
  some.some(test) ? some.where(z.object({})).where(test).values() : some.where(hasCents).values();
export let narrowedInPlace = select(shop, 'items[*]');
narrowedInPlace = narrowedInPlace.where(hasCents).where(Boolean);
export const askedByGuard = [
  items.some((value): value is { cents: number } => hasCents(value)),
  items.every((value): value is { id: unknown } => 'id' in Object(value)),
  items.none((value): value is string => typeof value === 'string'),
  items.notAll((value): value is Date => value instanceof Date),
  select(shop, 'stock.*').count((value): value is string => typeof value === 'string'),
];
export const afterChecks = [
  items.where(z.object({ id: z.string() })).first((value): value is { id: 'a' } => value.id === 'a')?.value.id,
  items.where(hasCents).last((value): value is { cents: 0 } => value.cents === 0)?.value.cents,
  select(shop, '**')
    .where(z.object({ id: z.string() }))
    .where(z.object({ tags: z.array(z.string()) }))
    .some((value): value is { id: 'a'; tags: [] } => value.id === 'a' && value.tags.length === 0),
];

// A union of selections still takes tests.
export const ofEither = [items, select(shop, 'stock.*')].map((either) => ({
  counts: either.count() + either.count((value) => !!value),
  isAny: either.some((value) => !!value) && either.every(Boolean),
  ends: [either.first()?.value, either.last((value) => !!value)?.path, either.first(hasCents)?.value.cents],
  passing: either.where((value) => !!value).values(),
  cents: either.where(hasCents).values()[0]?.cents,
  length: either.where(z.string()).values()[0]?.length,
}));
export const ofEitherStated = [select<number>(shop, 'stock.*'), select<string>(shop, 'owner.id')].map(
  (either) => either.count() + either.count((value) => value.toString() === ''),
);

// An interface fits no index signature, but what a strip makes of it does, even if it has none of the keys.
type Json = null | boolean | number | string | Json[] | { [key: string]: Json };
declare const account: { password: string; owner: User };
export const fields: Record<string, unknown>[] = [
  stripKeys('password').visit(user),
  stripKeys('config', { instances: true }).visit(new Error('failed')),
];
export const payloads: Json[] = [
  stripKeys('password').visit(account),
  stripKeys('password').visit([user]),
  stripPaths('password').visit(user),
];

// Strip visitors stand in for each other.
export let byKey = stripKeys('pin');
byKey = stripKeys('id', { instances: true });
export const byPaths = [stripPaths('pin')];
byPaths.push(stripPaths('friends[*].id', { only: 'friends' }));
export const chosen = (user.id ? stripPaths('pin') : stripPaths(['pin', 'id'])).on('hash', () => {});
export let composed = compose(prune(), stripPaths('pin'));
composed = compose(prune({ empty: ['null'] }), stripPaths('id'));
export const steps = [prune()];
steps.push(dedupe(), stripKeys('pin'));

// A type parameter may lie within the data.
export interface Page<T> {
  items: T[];
  total: number;
}
export const cleanRows = <T>(rows: T[]): Pruned<T>[] => prune().visit(rows);
export const cleanEach = <T>(rows: Record<string, T>): Record<string, Pruned<T>> => prune().visit(rows);
export const cleanIfAny = <T>(data?: T): Pruned<T> | undefined => prune().visit(data);
export const stripPage = <T>(page: Page<T>): Page<Stripped<T, 'pin'>> => stripKeys('pin').visit(page);
export const stripIfAny = <T>(data?: T): Stripped<T, 'pin'> | undefined => stripKeys('pin').visit(data);
export const stripOne = <Key extends string>(key: Key): Record<string, unknown> => stripKeys(key).visit(user);
export const textsOf = <T>(page: Page<T>): string => mapValues(String).visit(page).total;

// The passes of a pipe are separate.
export const inPasses = <T>(data: T): Stripped<Pruned<T>, 'pin'> => pipe(prune(), stripKeys('pin')).visit(data);
declare const toNamed: Visitor<undefined, Yields<{ name: string }>>;
export const named: string = pipe(prune(), toNamed, stripKeys('pin')).visit(user).name;
export const afterAny = <V extends Visitor>(first: V): { name: string } => compose(first, toNamed).visit(user);

export const onClass: Parameters<Visitor['on']>[0] = Date;
