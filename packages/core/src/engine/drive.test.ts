import { getEventListeners } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { failure } from '../../../../test/support/errors';
import { Visitor } from '../index';

test('a draft and ctx stay valid across an await, and runs may overlap', async () => {
  const visitor = new Visitor({
    async hash(node, ctx) {
      await setImmediate();
      node.depth = ctx.depth;
    },
  });
  const outputs = await Promise.all([visitor.visitAsync({ a: {} }), visitor.visitAsync([[{}]])]);
  expect(outputs).toEqual([{ a: { depth: 1 }, depth: 0 }, [[{ depth: 2 }]]]);
});

test("another library's promise from a test is awaited, and never taken for a yes", async () => {
  // biome-ignore lint/suspicious/noThenProperty: this is how Bluebird or a query builder looks
  const later = (verdict) => ({ then: (resolve) => resolve(verdict) });
  const visitor = new Visitor().when(
    (value) => later(value === 1),
    (_, ctx) => ctx.remove(),
  );
  expect(await visitor.visitAsync({ a: 1, b: 2 })).toEqual({ b: 2 });
  expect(failure(() => visitor.visit({ a: 1 })).code).toBe('ASYNC_CALLBACK');

  const truthy = new Visitor().when(
    (value) => value,
    (_, ctx) => (ctx.key === 'a' ? 'seen' : undefined),
  );
  expect(truthy.visit({ a: later(false) })).toEqual({ a: 'seen' });
});

test('a promise in the data is a leaf like any other', async () => {
  const input = [new Promise(() => {})];
  const visitor = new Visitor({ value: (value) => value });
  expect([visitor.visit(input) === input, (await visitor.visitAsync(input)) === input]).toEqual([true, true]);
});

test('a rejection is the cause, and a bad option rejects too', async () => {
  const cause = new Error('no');
  const visitor = new Visitor({ name: 'mine', value: () => Promise.reject(cause) });
  await expect(visitor.runAsync({ a: 1 })).rejects.toMatchObject({
    code: 'CALLBACK_ERROR',
    path: ['a'],
    visitor: 'mine',
    cause,
  });
  await expect(visitor.walkAsync({}, { nope: 1 })).rejects.toMatchObject({ code: 'BAD_OPTION' });
});

test('a promise abandoned by a sync run causes no unhandled rejection', async () => {
  const onRejection = vi.fn();
  process.once('unhandledRejection', onRejection);
  expect(failure(() => new Visitor({ value: () => Promise.reject(new Error()) }).walk([1])).code).toBe(
    'ASYNC_CALLBACK',
  );
  await setImmediate();
  process.off('unhandledRejection', onRejection);
  expect(onRejection).not.toHaveBeenCalled();
});

test('an abort ends the run before it starts, or while it waits for ever', async () => {
  const stuck = new Visitor({ value: () => new Promise(() => {}) });
  await expect(stuck.visitAsync([1], { signal: AbortSignal.abort('why') })).rejects.toMatchObject({
    code: 'ABORTED',
    cause: 'why',
  });
  const controller = new AbortController();
  const pending = stuck.visitAsync([1], { signal: controller.signal });
  controller.abort();
  await expect(pending).rejects.toMatchObject({ code: 'ABORTED', path: [0] });
});

test.each([
  ['visit', (value) => value],
  ['visitAsync', (value) => value],
  ['visitAsync', async (value) => value],
])('no callback runs after an abort from inside %s', async (method, wrap) => {
  const controller = new AbortController();
  const value = vi.fn((n) => wrap(n === 2 ? controller.abort() : undefined));
  const run = async () => new Visitor({ value })[method]([1, 2, 3], { signal: controller.signal });
  await expect(run()).rejects.toMatchObject({ code: 'ABORTED', path: [1] });
  expect([value.mock.calls.length, getEventListeners(controller.signal, 'abort')]).toEqual([2, []]);
});
