import { immerable } from 'immer';
import { expectTypeOf, test } from 'vitest';
import * as z from 'zod';
import { type Context, compose, type Hash, type Patch, pipe, type ResultType, Visitor, type Yields } from '../index';

test('each callback gets the node of its kind, and the state', () => {
  const visitor = new Visitor({
    state: () => ({ n: 0 }),
    key: (key) => void expectTypeOf(key).toEqualTypeOf<string>(),
    hash(node, ctx) {
      expectTypeOf(node).toEqualTypeOf<Hash>();
      expectTypeOf(ctx.state).toEqualTypeOf<{ n: number }>();
    },
    array: { leave: (items) => void expectTypeOf(items).toEqualTypeOf<unknown[]>() },
    map: (map) => void expectTypeOf(map).toEqualTypeOf<Map<unknown, unknown>>(),
    value: (value) => void expectTypeOf(value).toBeUnknown(),
  });
  expectTypeOf(visitor.walk(1)).toEqualTypeOf<{ n: number }>();
  expectTypeOf(visitor.visit({ a: 1 })).toEqualTypeOf<{ a: number }>();
  expectTypeOf(visitor.visitAsync([1])).toEqualTypeOf<Promise<number[]>>();
  expectTypeOf(visitor.run(1, { patches: true }).patches).toEqualTypeOf<Patch[]>();
  expectTypeOf(visitor.run(1).patches).toEqualTypeOf<Patch[] | undefined>();
});

test('accidents do not compile', () => {
  // @ts-expect-error a primitive from a hash callback
  new Visitor({ hash: (node) => delete node.x });
  // @ts-expect-error a primitive from an array callback
  new Visitor().on('array', (items) => items.push(1));
  // @ts-expect-error a key is a string
  new Visitor({ key: () => 1 });
  // @ts-expect-error an unknown callback
  new Visitor({ hahs() {} });
  // @ts-expect-error an unknown run option
  new Visitor().run(1, { patches: true, maxdepth: 1 });
  // @ts-expect-error a pipe makes several passes
  compose(pipe());
  class Wrong extends Visitor {
    // @ts-expect-error a primitive from a hash method
    override visitHash(node: Hash) {
      return delete node.x;
    }
  }
  expectTypeOf(new Wrong().walk({})).toBeUndefined();
});

test('without drafts a node is read-only', () => {
  new Visitor({ drafts: false, array: (items) => void expectTypeOf(items).toEqualTypeOf<readonly unknown[]>() })
    .on('set', (set) => void expectTypeOf(set).toEqualTypeOf<ReadonlySet<unknown>>())
    .on('array', { drafts: true, enter: (items) => void items.push(1) });
  new Visitor({
    array: { drafts: false, leave: (items) => void expectTypeOf(items).toEqualTypeOf<readonly unknown[]>() },
  });
});

test('an instance is read-only, since it may be the original', () => {
  class Account {
    pin = 1;
  }
  new Visitor()
    .on(Date, (date) => date.toISOString())
    .on(Account, (account) => {
      // @ts-expect-error it would change the input
      account.pin = 2;
    });
  class Marked extends Account {
    [immerable] = true;
  }
  new Visitor().on(Marked, (account) => void account.pin++);
  new Visitor().on(Account, { drafts: true, enter: (account) => void account.pin++ });
  new Visitor({ instances: true }).on(Account, (account) => void account.pin++);
  const entering: Visitor = new Visitor({ instances: [Account] }).on(Account, {
    leave: (account) => void account.pin++,
  });
  expectTypeOf(entering.visit(new Account())).toEqualTypeOf<Account>();
});

test('schemas, guards and type arguments type the node', () => {
  new Visitor()
    .on(z.object({ n: z.string().transform(Number) }), (node, ctx) => {
      expectTypeOf(node).toEqualTypeOf<{ n: string }>();
      expectTypeOf(ctx.parsed).toEqualTypeOf<{ n: number }>();
    })
    .when(
      (value) => typeof value === 'bigint',
      (value) => void expectTypeOf(value).toEqualTypeOf<bigint>(),
    )
    .when(
      (_, ctx) => ctx.depth > 1,
      (value) => void expectTypeOf(value).toBeUnknown(),
    )
    .at('a', (value) => void expectTypeOf(value).toBeUnknown())
    .at<string>('a', (value) => value.trim());
});

test('a subclass may have state and async methods', () => {
  class Count extends Visitor<{ n: number }> {
    constructor() {
      super({ state: () => ({ n: 0 }) });
    }
    override async visitHash(node: Hash, ctx: Context<{ n: number }>) {
      ctx.state.n++;
      return super.visitHash(node, ctx);
    }
  }
  class Loose extends Count {
    override visitValue(value: unknown, ctx: Context) {
      return super.visitValue(value, ctx);
    }
  }
  expectTypeOf(new Loose().walk({}).n).toBeNumber();
  expectTypeOf(new Count().walk({})).toEqualTypeOf<{ n: number }>();
});

test('any visitor fits one wide type, so that a list of them can be kept', () => {
  const all: Visitor<unknown, ResultType>[] = [
    new Visitor(),
    new Visitor({ state: () => 0, drafts: false, instances: true }),
    new Visitor<undefined, Yields<Date>>(),
    compose(new Visitor()),
  ];
  expectTypeOf(compose(...all).walk(1)).toEqualTypeOf<unknown[]>();
});

test('compose and pipe fold result types and make a tuple of states', () => {
  interface Listed extends ResultType {
    output: this['input'][];
  }
  const listed = new Visitor<undefined, Listed>();
  const counter = new Visitor({ state: () => 0 });
  expectTypeOf(compose(listed, counter, listed).visit('' as string)).toEqualTypeOf<string[][]>();
  expectTypeOf(pipe(new Visitor<undefined, Yields<Date>>(), compose(listed)).visit(1)).toEqualTypeOf<Date[]>();
  expectTypeOf(pipe(counter, compose(listed, counter)).walk(1)).toEqualTypeOf<[number, [undefined, number]]>();
  expectTypeOf(compose(...[listed]).walk(1)).toEqualTypeOf<[undefined]>();
  const many = [listed, listed];
  expectTypeOf(compose(...many).visit(1)).toBeUnknown();
});
