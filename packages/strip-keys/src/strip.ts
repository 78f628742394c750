import type { Context } from '@data-visitor/core';
import { isObject, isPromise, isThenable } from '@data-visitor/core/internal';
import type { KeyTest } from './key-test';

/** Any value, or a function of the old one. It is spelled out because `unknown` would swallow the function's type. */
export type Mask =
  ((value: unknown, ctx: Context) => unknown) | string | number | boolean | bigint | symbol | object | null;

type Strip = (ctx: Context) => void | Promise<void>;

/** What to do at a chosen place: remove it, or put the mask there. */
export function createStrip(mask?: Mask): Strip {
  if (mask === undefined) return (ctx) => ctx.remove();
  if (typeof mask !== 'function') return (ctx) => put(mask, ctx);
  return (ctx) => {
    const old = ctx.value;
    // A node that the function hands back may hold more secrets, so it is still searched.
    const settle = (masked: unknown): void => (Object.is(masked, old) ? undefined : put(masked, ctx));
    const masked: unknown = mask(old, ctx);
    return masked !== old && isPromise(masked) ? masked.then(settle) : settle(masked);
  };
}

function put(mask: unknown, ctx: Context): void {
  ctx.replace(mask);
  // A mask that holds the stripped key would otherwise be masked without end.
  if (isObject(mask)) ctx.skip();
}

/** A `key` callback that strips the entries whose key passes the test. */
export function stripIf(test: KeyTest, strip: Strip): (key: string, ctx: Context) => void | Promise<void> {
  return (key, ctx) => {
    const verdict = test(key, ctx);
    if (!verdict) return;
    if (!isThenable(verdict)) return strip(ctx);
    return Promise.resolve(verdict).then((passed) => (passed ? strip(ctx) : undefined));
  };
}
