import { describe, expect, test, vi } from 'vitest';
import * as z from 'zod';
import { failure } from '../../../../test/support/errors';
import { Visitor } from '../index';

const collector = (options?) => new Visitor({ ...options, state: () => [] });
const notePath = (_, ctx) => void ctx.state.push(ctx.path.join('.'));

test('the order is key, node, kind, base class, derived class, value, then rules as registered', () => {
  const note = (name) => (_, ctx) => void ctx.state.push(name);
  const visitor = collector({ only: 'e' })
    .at('e', note('at'))
    .on(TypeError, note('TypeError'))
    .on('value', note('value'))
    .on(z.instanceof(Error), note('schema'))
    .on(Object, note('Object'))
    .on(Error, note('Error'))
    .on(Date, note('Date'))
    .when(() => true, note('when'))
    .on('object', note('object'))
    .on('node', note('node'))
    .on('key', note('key'));
  expect(visitor.walk({ e: new TypeError() }).join(' ')).toBe(
    'key node object Object Error TypeError value at schema when',
  );
});

test('each rule sees the result of the one before, and leave tests the finished node', () => {
  const visitor = new Visitor()
    .on(Date, (date) => date.getTime())
    .on('value', (n) => n + 1)
    .when(
      (value) => value === 1,
      () => 'one',
    )
    .on(z.array(z.string()), { enter: () => ['too early'], leave: (items) => items.join() });
  expect(visitor.visit({ l: [new Date(0), 0] })).toEqual({ l: 'one,one' });
});

test('a test may steer even when it fails', () => {
  const visitor = collector().when((_, ctx) => (ctx.key === 'raw' ? ctx.skip() : true), notePath);
  expect(visitor.walk({ raw: [1], b: 2 })).toEqual(['', 'b']);
});

test('only and except', () => {
  const input = { a: { x: 1, raw: [2] }, b: { x: 3 } };
  expect(collector({ only: 'a', except: '**.raw', node: notePath }).walk(input)).toEqual(['a', 'a.x']);
  expect(
    collector({ only: ['b', '*.raw'] })
      .at('**.x', notePath)
      .walk(input),
  ).toEqual(['b.x']);
  expect(collector({ except: '', node: notePath }).walk(input)).toEqual([]);
  expect(collector({ only: '', value: notePath }).walk(input)).toHaveLength(3);
});

test('a branch that cannot match is not read', () => {
  const trap = new Proxy({}, { ownKeys: () => expect.unreachable() });
  expect(
    collector()
      .at('a.b', notePath)
      .walk({ a: { b: trap }, far: trap }),
  ).toEqual(['a.b']);
});

describe('schemas', () => {
  const samples = ['1', 1, 1n, true, null, undefined, [], ['1'], {}, { n: '1' }, new Date(0), new Map(), new Set()];

  test.each([
    z.string(),
    z.email(),
    z.int(),
    z.boolean(),
    z.bigint(),
    z.coerce.number(),
    z.coerce.date(),
    z.date(),
    z.array(z.string()),
    z.tuple([z.string()]),
    z.object({}),
    z.object({ size: z.number() }),
    z.record(z.string(), z.string()),
    z.map(z.any(), z.any()),
    z.set(z.any()),
    z.enum(['1']),
    z.literal([1, null]),
    z.union([z.string(), z.array(z.any())]),
    z.string().optional(),
    z.string().nullable(),
    z.string().default(''),
    z.string().catch(''),
    z.string().transform(Number),
    z.preprocess(String, z.string()),
    z.object({}).readonly(),
    z.lazy(() => z.string()),
  ])('schema %# matches exactly what zod accepts', (schema) => {
    const visitor = collector().on(schema, (_, ctx) => void (ctx.depth === 0 && ctx.state.push(ctx.parsed)));
    for (const sample of samples) {
      const { success, data } = schema.safeParse(sample);
      expect(visitor.walk(sample)).toEqual(success ? [data] : []);
    }
  });

  test('a schema is not run on what its top-level type rules out', () => {
    const schema = z.object({ n: z.number() }).transform(({ n }) => n);
    const validate = vi.spyOn(schema['~standard'], 'validate');
    expect(new Visitor().on(schema, (_, ctx) => ctx.parsed).visit([1, 'x', null, [{ n: 5 }]])).toEqual([
      1,
      'x',
      null,
      [5],
    ]);
    expect(validate).toHaveBeenCalledTimes(1);
  });

  test('an exception in a schema is the cause, and an async schema needs an async run', async () => {
    const parse = new Visitor().on(
      z.string().transform((text) => JSON.parse(text)),
      () => {},
    );
    expect(failure(() => parse.visit(['{']))).toMatchObject({
      code: 'CALLBACK_ERROR',
      path: [0],
      cause: expect.any(SyntaxError),
    });
    const slow = new Visitor().on(
      z.string().refine(async (text) => text === 'a'),
      (_, ctx) => `${ctx.parsed}!`,
    );
    expect(failure(() => slow.visit(['a'])).code).toBe('ASYNC_CALLBACK');
    expect(await slow.visitAsync(['a', 'b'])).toEqual(['a!', 'b']);
  });
});
