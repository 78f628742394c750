import { show, VisitError } from './errors';
import type { Instances } from './node/instances';
import { isObject, isPromise, kindOf } from './node/kinds';
import type { Patterns } from './path/match';
import { type Schema, type Verdict, validatorOf } from './standard-schema';

/**
 * The options that every visitor and plugin takes.
 *
 * @example
 * const options: ScopeOptions = { only: 'users', except: '**.raw', instances: [Error] };
 */
export interface ScopeOptions {
  /** Callbacks run only at or below a match. */
  only?: Patterns | undefined;
  /** Callbacks never run at or below a match. */
  except?: Patterns | undefined;
  /** The instances to enter: a list of classes, a test, or `true` for every Error and every ordinary instance. */
  instances?: Instances | undefined;
}

/** A schema for what `test` accepts. `expected` completes the words "must be". zod's would add 3 kB to every bundle. */
export function expecting(expected: string, test: (value: unknown) => boolean): Schema {
  const validate = (value: unknown): Verdict => (test(value) ? { value } : { issues: [{ message: expected }] });
  return { '~standard': { vendor: 'data-visitor', version: 1, validate } } as Schema;
}

export const isFunction = (value: unknown): value is (...args: unknown[]) => unknown => typeof value === 'function';
export const isClass = (value: unknown): boolean => isFunction(value) && isObject(value.prototype);
/** A function that is no class: it has no prototype, or a bare one that can be assigned. */
function isTest(value: unknown): boolean {
  const prototype = isFunction(value) && Object.getOwnPropertyDescriptor(value, 'prototype');
  if (!prototype) return prototype === undefined;
  return prototype.writable === true && Reflect.ownKeys(Object(prototype.value)).length <= 1;
}

const isPatterns = (value: unknown): boolean => Array.from([value].flat()).every((one) => typeof one === 'string');

export const flag: Schema = /* @__PURE__ */ expecting('true or false', (value) => typeof value === 'boolean');
const patterns = /* @__PURE__ */ expecting('a path pattern or a list of them', isPatterns);

/**
 * The schemas of {@link ScopeOptions}, to spread into a plugin's own.
 *
 * @example
 * checkOptions('trim', { only: 'users' }, { ...scopeSchemas });
 */
export const scopeSchemas: Readonly<Record<keyof ScopeOptions, Schema>> = {
  only: patterns,
  except: patterns,
  instances: /* @__PURE__ */ expecting(
    'true, false or a list of classes, or a test of the instance',
    (value) => typeof value === 'boolean' || isTest(value) || (Array.isArray(value) && value.every(isClass)),
  ),
};

/**
 * Checks each option against its zod schema and fails with `BAD_OPTION`. An option set to `undefined` counts as absent.
 * Give each schema a message that completes the words "must be".
 *
 * @example
 * checkOptions('trim', { start: true }, { ...scopeSchemas, start: z.boolean('true or false') });
 */
export function checkOptions(owner: string, options: unknown, schemas: Readonly<Record<string, Schema>>): void {
  if (options === undefined) return;
  const refuse = (message: string, details?: { cause: unknown }): VisitError =>
    new VisitError('BAD_OPTION', message, { ...details, visitor: owner });
  const kind = kindOf(options);
  const hint = 'except' in schemas ? ' The data goes to visit(data).' : '';
  if (kind !== 'hash' && kind !== 'object') throw refuse(`The options must be an object, not ${show(options)}.${hint}`);
  for (const name of Object.keys(options as object)) {
    const value = (options as Record<string, unknown>)[name];
    if (!Object.hasOwn(schemas, name)) {
      const isData = Object.keys(options as object).every((key) => !Object.hasOwn(schemas, key));
      throw refuse(
        `Unknown option ${show(name)}. Use one of: ${Object.keys(schemas).join(', ')}.${isData ? hint : ''}`,
      );
    }
    if (value === undefined) continue;
    const schema = schemas[name] as Schema;
    let verdict: Verdict | Promise<Verdict>;
    try {
      verdict = validatorOf(schema)(value);
    } catch (cause) {
      throw refuse(`${show(name)} is not valid: its schema threw, and the exception is this error's cause.`, { cause });
    }
    if (isPromise(verdict)) throw refuse(`${show(name)} cannot be checked, since its schema is async.`);
    // Only the standard call puts the issues into words.
    const issue = verdict.issues && (schema['~standard'].validate(value) as Verdict).issues?.[0];
    if (!issue) continue;
    // A schema that was given no message has zod's own, which is a sentence.
    const problem = /^[A-Z][a-z]/.test(issue.message) ? `is not valid (${issue.message})` : `must be ${issue.message}`;
    throw refuse(`${show(name)} ${problem}, but it is ${show(value)}.`);
  }
}
