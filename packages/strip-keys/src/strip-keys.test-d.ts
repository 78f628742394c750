import { compose } from '@data-visitor/core';
import { expectTypeOf, test } from 'vitest';
import { type StripKeysOptions, stripKeys, stripPaths, stripRepeatedKeys } from './index';

const given = <T>() => undefined as T;
const card = given<{ pin: number; id: string }>();
type MaybePin = { pin?: number; id: string };
type MaybeBoth = { pin?: number; id?: string };

test('literal names vanish at any depth, and leaves stay as they are', () => {
  type Input = { pin: 1; readonly at: Date; run(): 1; 0: 0; user?: { pin?: 2; id: 3 } | null };
  type Output = { readonly at: Date; run: () => 1; user?: { id: 3 } | null };
  expectTypeOf(stripKeys(['pin', '0']).visit(given<Input>())).toEqualTypeOf<Output>();
  expectTypeOf(compose(stripKeys('pin'), stripKeys('0')).visit(given<Input>())).toEqualTypeOf<Output>();
});

test('collections', () => {
  type Of<T> = [T, readonly T[], Map<'pin', T>, ReadonlySet<T>, Record<string, T>, ...T[]];
  expectTypeOf(stripKeys('pin').visit(given<Of<typeof card>>())).toEqualTypeOf<Of<{ id: string }>>();
});

test('what may not match only makes keys optional', () => {
  expectTypeOf(stripKeys(/pin/).visit(card)).toEqualTypeOf<MaybeBoth>();
  expectTypeOf(stripKeys((key) => key.length > 2).visit(card)).toEqualTypeOf<MaybeBoth>();
  expectTypeOf(stripKeys(given<string>()).visit(card)).toEqualTypeOf<MaybeBoth>();
  expectTypeOf(stripKeys(given<'pin' | 'id'>()).visit(card)).toEqualTypeOf<MaybeBoth>();
  expectTypeOf(stripKeys(given<['pin'] | ['id']>()).visit(card)).toEqualTypeOf<MaybeBoth>();
  expectTypeOf(stripKeys(given<'pin'[]>()).visit(card)).toEqualTypeOf<MaybePin>();
  expectTypeOf(stripKeys(given<`p${string}`>()).visit(card)).toEqualTypeOf<MaybePin>();
  expectTypeOf(stripKeys(['pin', /x/]).visit(card)).toEqualTypeOf<{ id?: string }>();
  expectTypeOf(stripKeys('pin', { only: 'a' }).visit(card)).toEqualTypeOf<MaybePin>();
  expectTypeOf(stripKeys('pin', { except: 'a' }).visit(card)).toEqualTypeOf<MaybePin>();
  expectTypeOf(stripKeys('PIN', { ignoreCase: true }).visit(card)).toEqualTypeOf<MaybePin>();
  expectTypeOf(stripRepeatedKeys().visit(card)).toEqualTypeOf<MaybeBoth>();
  expectTypeOf(stripRepeatedKeys({ keys: ['pin'] }).visit(card)).toEqualTypeOf<MaybePin>();
});

test('masks', () => {
  expectTypeOf(stripKeys('pin', { mask: '***' }).visit(card).pin).toExtend<string>();
  expectTypeOf(stripKeys('pin', { mask: async (old) => String(old) }).visit(card).pin).toEqualTypeOf<string>();
  expectTypeOf(stripKeys('pin', { mask: undefined }).visit(card)).toEqualTypeOf<{ id: string }>();
  expectTypeOf(stripKeys('pin', { mask: given<null | undefined>() }).visit(card).pin).toEqualTypeOf<null | undefined>();
  expectTypeOf(stripKeys(/pin/, { mask: null }).visit(card).id).toEqualTypeOf<string | null>();
  expectTypeOf(stripKeys('pin', given<StripKeysOptions>()).visit(card).pin).toBeUnknown();
  const byName = stripKeys('pin', { mask: null }).visit(given<Record<string, number>>());
  expectTypeOf(byName).toEqualTypeOf<Record<string, number | null>>();
  const byId = stripKeys('7', { mask: null }).visit(given<Record<number, string>>());
  expectTypeOf(byId).toEqualTypeOf<Record<number, string | null>>();
});

test('a path affects the keys or items at which it can end', () => {
  const pair = given<[typeof card, 1]>();
  expectTypeOf(stripPaths('users[*].pin').visit(pair)).toEqualTypeOf<[MaybePin, 1]>();
  expectTypeOf(stripPaths('[0]').visit(pair)).toEqualTypeOf<(typeof card | 1)[]>();
  expectTypeOf(stripPaths(['a', 'b.*']).visit(pair)).toEqualTypeOf<(MaybeBoth | 1)[]>();
  expectTypeOf(stripPaths('{pin,id}').visit(card)).toEqualTypeOf<MaybeBoth>();
  expectTypeOf(stripPaths(given<string>()).visit(card)).toEqualTypeOf<MaybeBoth>();
  expectTypeOf(stripPaths('[0]', { mask: null }).visit(given<[1]>())).toEqualTypeOf<[1 | null]>();
  const byIndex = stripPaths('[0]', { mask: null }).visit(given<Map<number, 1>>());
  expectTypeOf(byIndex).toEqualTypeOf<Map<number, 1 | null>>();
});

test('recursive and wide types stay within the depth limit', () => {
  type Json = null | string | Json[] | { [key: string]: Json };
  type Sum = number | ['+', Sum, Sum];
  type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
  interface Wide extends Record<`field${0 | 1}${Digit}${Digit}`, typeof card> {
    pin: 1;
    children: Wide[];
    json: Json;
    sum: Sum;
  }
  const wide = compose(stripKeys('pin'), stripKeys('field000'), stripKeys('absent')).visit(given<Wide>());
  expectTypeOf(wide.children[0]?.children[0]?.field199).toEqualTypeOf<{ id: string } | undefined>();
  expectTypeOf(wide).not.toHaveProperty('field000');
  expectTypeOf(wide.json).toExtend<Json>();
  expectTypeOf<Sum>().toExtend<typeof wide.sum>();
});

test('a misspelt option does not compile', () => {
  // @ts-expect-error
  stripKeys('pin', { mask: '', ignorecase: true });
});

test('a part without the keys keeps its type, and so does a value object that is not entered', () => {
  class Client {
    protected token = '';
  }
  class Id {
    pin = 1;
    toJSON = () => '';
  }
  const input = given<{ client: Client; ids: Id[]; pin: 1 }>();
  expectTypeOf(stripKeys('absent').visit(input)).toEqualTypeOf<typeof input>();
  expectTypeOf(stripKeys('pin').visit(input)).toEqualTypeOf<{ client: Client; ids: Id[] }>();
  expectTypeOf(stripKeys('pin', { instances: true }).visit(input).ids).toEqualTypeOf<{ toJSON: () => string }[]>();
  expectTypeOf(stripKeys('pin').visit(JSON.parse('1'))).toBeAny();
});

test('a part without the keys still fits its type where a copy of it would not', () => {
  interface Address {
    city: string;
  }
  interface Addresses extends Array<Address> {
    primary(): Address;
  }
  interface ByName extends Map<string, Address> {
    primary(): Address;
  }
  class Client {
    protected token = '';
    address = given<Address>();
  }
  type Route = Address | ['then', Route, Route];
  const input = given<{ client: Client; list: Addresses; byName: ByName; route: Route; error: Error }>();
  expectTypeOf(stripKeys('absent').visit(input)).toExtend<typeof input>();
});

test('a quoted key is a key', () => {
  expectTypeOf(stripPaths("['pin']").visit(card)).toEqualTypeOf<MaybePin>();
});
