import {
  checkOptions,
  compilePattern,
  type ResultType,
  type ScopeOptions,
  scopeSchemas,
  type Visitor,
} from '@data-visitor/core';
import * as z from 'zod/mini';
import { createKeyJudge } from './keys';
import { type Limits, resolveLimits } from './limits';
import { Names } from './names';
import { compilePaths } from './paths';
import { createTextMask } from './text/mask-text';
import { tagOf } from './view';
import { Redactor } from './visitor';

/**
 * The options of {@link redact}.
 *
 * @example
 * const options: RedactOptions = { keys: ['iban'], paths: ['users[*].email'], limits: { length: 500 } };
 */
export interface RedactOptions {
  /** More secret names. A string matches by last words, like the default names. A RegExp gets the name as written. */
  keys?: string | RegExp | readonly (string | RegExp)[] | undefined;
  /** `false` drops the default names. */
  defaults?: boolean | undefined;
  /** Places to mask, whatever their names. `[*]` also matches keys, and `.0` an index. */
  paths?: string | readonly string[] | undefined;
  /** Masks each match in any string. */
  text?: RegExp | readonly RegExp[] | undefined;
  /** What stands in a secret's place. The default is `'***'`. */
  mask?: string | undefined;
  /** How much to show: by default 10 levels, 100 items or keys, and 4,000 characters. `false` shows everything. */
  limits?: { [Name in keyof Limits]?: number | undefined } | false | undefined;
  /** Masks only at or below a match. The rest is still made plain, and cut. */
  only?: ScopeOptions['only'];
  /** Masks nothing at or below a match. What is there is still made plain, and cut. */
  except?: ScopeOptions['except'];
}

/**
 * What {@link redact} gives: plain data that `JSON.stringify` takes.
 *
 * @example
 * const entry: Redacted = redact().visit(new Map([['token', 't']])); // { token: '***' }
 */
export type Redacted = string | number | boolean | null | undefined | Redacted[] | { [key: string]: Redacted };

/**
 * The result type of {@link redact}. A string stays a string, and anything else is {@link Redacted}.
 *
 * @example
 * const safe: Visitor<undefined, RedactResult> = redact();
 */
export interface RedactResult extends ResultType {
  output: this['input'] extends string ? string : Redacted;
}

const isRegExp = (value: unknown): boolean => tagOf(value) === 'RegExp';
const isName = (value: unknown): boolean => (typeof value === 'string' && value !== '') || isRegExp(value);
const listOf = <Item>(items: Item | readonly Item[] = []): Item[] => Array.from([items].flat() as Item[]);

const schemas = /* @__PURE__ */ (() => ({
  keys: z.custom((keys) => listOf(keys).every(isName), 'a name, a RegExp or a list of those'),
  defaults: z.boolean('true or false'),
  paths: scopeSchemas.only,
  text: z.custom((text) => listOf(text).every(isRegExp), 'a RegExp or a list of them'),
  mask: z.string('a string'),
  limits: z.custom((limits) => limits === false || tagOf(limits) === 'Object', 'false or { depth, items, length }'),
  only: scopeSchemas.only,
  except: scopeSchemas.except,
}))();

/**
 * Makes any value safe to log: plain data of a bounded size, with the secrets masked in keys, pairs and text.
 * It goes by names, and does not detect a secret in free text.
 *
 * @example
 * redact().visit({ url: '/orders?token=t&page=2', headers: new Headers({ cookie: 'c' }) });
 * // { url: '/orders?token=***&page=2', headers: { cookie: '***' } }
 */
export function redact(options?: RedactOptions): Visitor<undefined, RedactResult> {
  checkOptions('redact', options, schemas);
  const { keys, defaults = true, paths, text, mask = '***', limits, only, except } = options ?? {};
  const names = new Names(listOf(keys), defaults);
  const maskText = createTextMask(names, listOf(text), mask);
  return new Redactor<RedactResult>({
    names,
    mask,
    maskText,
    judgeKey: createKeyJudge(names, maskText),
    limits: resolveLimits(limits),
    scope: {
      paths: paths === undefined ? undefined : compilePaths(listOf(paths)),
      only: only === undefined ? undefined : compilePattern(only),
      except: except === undefined ? undefined : compilePattern(except),
    },
  });
}
