import { expectTypeOf, test } from 'vitest';
import * as z from 'zod';
import { compose, type Hash, type PathOf, pipe, type ResultType, type TypedVisitor, Visitor } from '../index';

type Sku = string & { brand: 'sku' };
interface Line {
  sku: Sku;
  price: number;
  parts: string[];
}
interface Order {
  id: number;
  state: 'open' | 'paid';
  note?: string;
  at: Date;
  lines: Line[];
  geo: [number, number];
  env: Record<string, string>;
}
type Num = { type: 'num'; value: number };
type Add = { type: 'add'; left: Expr; right: Expr };
type Expr = Num | Add | { type: 'call'; name: Name; args: Expr[] } | Name;
type Name = { type: 'name'; id: string };

declare const order: Order;
const orders = Visitor.of<Order>();
const exprs = Visitor.of<Expr>();

test('at types the node, and refuses a pattern that matches nothing', () => {
  orders
    .at('lines[*].price', (price) => void expectTypeOf(price).toEqualTypeOf<number>())
    .at(['id', 'lines[0].sku'], { leave: (node) => void expectTypeOf(node).toEqualTypeOf<number | Sku>() })
    .at('', (root, ctx) => void expectTypeOf([root.id, ctx.root.id, ctx.value.id]).toEqualTypeOf<number[]>());
  // @ts-expect-error
  orders.at('lines[*].prcie', () => {});
  // @ts-expect-error
  orders.at(['id', 'lines.price'], () => {});
  // @ts-expect-error
  orders.at('lines[', () => {});
  // @ts-expect-error
  orders.at('geo[2]', () => {});
});

test('a callback gives only what its place can hold', () => {
  orders.at('state', () => 'paid').at('id', async (id) => id + 1);
  orders.at('lines[*]', (line) => ({ ...line, price: 0 })).at('note', (_, ctx) => ctx.replace(undefined));
  orders.at('{state,note}', () => 'open');
  // @ts-expect-error
  orders.at('state', () => 'lost');
  // @ts-expect-error
  orders.at('id', { leave: async () => 'x' });
  // @ts-expect-error
  orders.at('id', (_, ctx) => ctx.replace(undefined));
  // @ts-expect-error it would not fit `state`
  orders.at('{state,note}', () => 'text');
  // @ts-expect-error
  orders.at('lines[*]', () => ({ price: 0 }));
});

test('ctx does only what keeps the type', () => {
  orders.at(['note', 'lines[*]', 'env.*'], (_, ctx) => ctx.remove());
  orders.at('env.*', (_, ctx) => ctx.rename('KEY')).at('lines[*]', (line, ctx) => ctx.replaceWithMany([line, line]));
  // @ts-expect-error
  orders.at(['note', 'id'], (_, ctx) => ctx.remove());
  // @ts-expect-error
  orders.at('geo[*]', (_, ctx) => ctx.remove());
  // @ts-expect-error
  orders.at('', (_, ctx) => ctx.remove());
  // @ts-expect-error
  orders.at('note', (_, ctx) => ctx.rename('memo'));
  // @ts-expect-error
  orders.at('note', (_, ctx) => ctx.replaceWithMany([]));
  // @ts-expect-error
  orders.at('lines[*]', (_, ctx) => ctx.replaceWithMany([1]));
});

test('where the place is not known, a callback may only look', () => {
  orders.at('id' as string, (node) => void expectTypeOf(node).toBeUnknown());
  // @ts-expect-error
  orders.at('id' as string, () => 1);
  const open = Visitor.of<{ n: number; more: unknown }>();
  open.at('more.a[0]', () => 'anything').at('**.n', (n) => (expectTypeOf(n).toBeUnknown() ? 1 : 2));
  // @ts-expect-error
  open.at('**.n', () => 'text');
  Visitor.of<unknown>()
    .at('a.b', () => 1)
    .on({ type: 'x' }, (node) => void expectTypeOf(node).toEqualTypeOf<Hash>());
});

test('fields narrow to the members of a union', () => {
  exprs
    .on({ type: 'add' }, (add) => (add.left.type === 'num' ? add.right : { type: 'num', value: 0 }))
    .on({ type: ['add', 'num'] }, (node) => void expectTypeOf(node).toEqualTypeOf<Add | Num>())
    .on({ type: 'num', value: 0 }, { leave: (zero) => void expectTypeOf(zero).toEqualTypeOf<Num>() })
    .on({ type: 'name' }, (name) => ({ ...name, id: '_' }));
  orders.on({ state: 'open' }, (open) => {
    open.state = 'paid';
  });
  // @ts-expect-error
  exprs.on({ type: 'mul' }, () => {});
  // @ts-expect-error
  exprs.on({ type: ['add', 'mul'] }, () => {});
  // @ts-expect-error
  exprs.on({ tpye: 'add' }, () => {});
  // @ts-expect-error no node has both
  exprs.on({ type: 'add', value: 0 }, () => {});
  // @ts-expect-error the name of a call must stay a name
  exprs.on({ type: 'name' }, () => ({ type: 'num', value: 0 }));
  // @ts-expect-error an operand is required
  exprs.on({ type: 'num' }, (_, ctx) => ctx.remove());
});

test('names, classes, schemas and guards are held to their places too', () => {
  const isNumber = (value: unknown) => typeof value === 'number';
  orders
    .on(Date, (date) => new Date(date.getTime() + 1))
    .on(z.object({ price: z.number().transform(String) }), (line, ctx) => {
      expectTypeOf(line).toEqualTypeOf<Line>();
      expectTypeOf(ctx.parsed).toEqualTypeOf<{ price: string }>();
    })
    .when(isNumber, (n) => Math.round(n))
    .when(
      () => true,
      (_, ctx) => ctx.skip(),
    )
    .on('key', (key) => void expectTypeOf(key).toEqualTypeOf<string>());
  exprs.on('hash', (node) => void expectTypeOf(node).toEqualTypeOf<Expr>()).on('array', (args) => args.slice(1));
  Visitor.of<Record<string, string[]>>({ key: (key) => key.trim(), value: { enter: (text) => text.trim() } });
  // @ts-expect-error
  orders.on(Date, (date) => date.toISOString());
  // @ts-expect-error
  orders.when(isNumber, String);
  // @ts-expect-error
  orders.on('key', (key) => key.toUpperCase());
  // @ts-expect-error
  Visitor.of<Order>({ value: () => null });
  // @ts-expect-error
  Visitor.of<Order>({ hahs() {} });
});

test('recursive arrays and tuples, and patterns in variables', () => {
  type Json = null | string | Json[] | { [key: string]: Json };
  type Sum = number | ['+', Sum, Sum];
  Visitor.of<Json>({ value: (value) => (typeof value === 'string' ? value.trim() : value) })
    .at('**.pin', (_, ctx) => ctx.remove())
    .on({ type: 'x' }, (node) => void expectTypeOf(node).toEqualTypeOf<{ [key: string]: Json }>());
  Visitor.of<Sum>({ drafts: false }).at('**[1]', (operand) => operand);
  const patterns = ['id', 'geo[*]'] as const;
  orders.at(patterns, Math.round).at('id' as PathOf<Order>, () => {});
});

test('state, and nodes without drafts', () => {
  const total = Visitor.of<Order, { sum: number }>({ state: (root) => ({ sum: root.id }), drafts: false })
    .at('**.lines[*]', (_, ctx) => void ctx.state.sum++)
    .at('lines[*]', (line) => (expectTypeOf(line.parts).toEqualTypeOf<readonly string[]>() ? { ...line } : line))
    .at('lines[*].sku', (sku) => void expectTypeOf(sku).toEqualTypeOf<Sku>())
    .at('lines', { drafts: true, enter: (lines) => void lines.pop() });
  expectTypeOf(total.walk(order)).toEqualTypeOf<{ sum: number }>();
  expectTypeOf(orders.walk(order)).toBeUndefined();
  const inferred = Visitor.of({ state: (root: Order) => ({ sum: root.id }) }).at('lines[*].price', (price, ctx) => {
    ctx.state.sum += price;
  });
  expectTypeOf(inferred.walk(order)).toEqualTypeOf<{ sum: number }>();
  expectTypeOf(inferred.visit(order)).toEqualTypeOf<Order>();
  expectTypeOf(Visitor.of<Order>({ state: () => 0 }).walk(order)).toBeUnknown();
  // @ts-expect-error
  orders.at('lines', { drafts: false, enter: (lines) => void lines.pop() });
  // @ts-expect-error
  Visitor.of<Expr>({ drafts: false, array: (args) => void args.pop() });
  // @ts-expect-error
  Visitor.of<Expr>({ array: { drafts: false, leave: (args) => void args.pop() } });
});

test('it takes and gives a T, alone or among others', () => {
  expectTypeOf(orders).toEqualTypeOf<TypedVisitor<Order>>();
  expectTypeOf(exprs.visit({ type: 'num', value: 1 })).toEqualTypeOf<Expr>();
  expectTypeOf(orders.visitAsync(order)).toEqualTypeOf<Promise<Order>>();
  expectTypeOf(orders.run(order, { patches: true }).data).toEqualTypeOf<Order>();
  expectTypeOf(pipe(compose(orders, new Visitor()), orders).visit(order)).toEqualTypeOf<Order>();
  expectTypeOf(compose(orders).visit(1)).toBeUnknown();
  // @ts-expect-error
  orders.visit({ id: 1 });
  const copy = <T>(data: T): T => Visitor.of<T>().visit(data);
  expectTypeOf(copy(order)).toEqualTypeOf<Order>();
});

test('it fits the type of all visitors', () => {
  const all: Visitor<unknown, ResultType>[] = [
    orders,
    exprs,
    Visitor.of<Order, number>({ state: () => 0, drafts: false }),
  ];
  expectTypeOf(compose(...all).walk(order)).toEqualTypeOf<unknown[]>();
});
