import type { Context } from '@data-visitor/core';
import type { KeyTest } from './key-test';

/** Any value, or a function of the old one. It is spelled out because `unknown` would swallow the function's type. */
export type Mask =
  ((value: unknown, ctx: Context) => unknown) | string | number | boolean | bigint | symbol | object | null;

type Strip = (ctx: Context) => void | Promise<void>;

const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

/** What to do at a chosen place: remove it, or put the mask there. */
export function createStrip(mask?: Mask): Strip {
  if (mask === undefined) return (ctx) => ctx.remove();
  if (typeof mask !== 'function') return (ctx) => put(mask, ctx);
  return (ctx) => {
    const masked: unknown = mask(ctx.value, ctx);
    if (masked === ctx.value || !isPromise(masked)) return put(masked, ctx);
    return Promise.resolve(masked).then((settled) => put(settled, ctx));
  };
}

function put(masked: unknown, ctx: Context): void {
  // A node that the mask hands back may hold more secrets, so it is still searched. The inside of a mask is not.
  if (Object.is(masked, ctx.value)) return;
  ctx.replace(masked);
  ctx.skip();
}

/** A `key` callback that strips the entries whose key passes the test. */
export function stripIf(test: KeyTest, strip: Strip): (key: string, ctx: Context) => void | Promise<void> {
  return (key, ctx) => {
    const verdict = test(key, ctx);
    if (!verdict) return;
    if (!isPromise(verdict)) return strip(ctx);
    return Promise.resolve(verdict).then((passed) => (passed ? strip(ctx) : undefined));
  };
}
