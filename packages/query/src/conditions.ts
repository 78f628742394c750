import { type Schema, VisitError } from '@data-visitor/core';
import { isThenable, threw, validatorOf } from '@data-visitor/core/internal';
import { type Found, type Place, pathOf, recordOf } from './place';

export type Test<T> = (value: T, found: Found<T>) => unknown;

/** The part of the Standard Schema interface that is used here. */
export interface StandardSchema<Input = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => unknown;
    readonly types?: { readonly input: Input } | undefined;
  };
}

export type Condition = (place: Place) => boolean;

export function passing<T>(method: string, test: Test<T>): Condition {
  if (typeof test !== 'function') {
    const expected = method === 'where' ? 'a function or a schema' : 'a function';
    const message = `${method}() takes ${expected}, such as (value) => value !== null.`;
    throw new VisitError('BAD_OPTION', message, { visitor: 'select' });
  }
  const source = `The test of ${method}()`;
  const ask = (place: Place): unknown => test(place.value as T, recordOf(place) as Found<T>);
  return (place) => Boolean(answer(source, ask, place));
}

// An ArkType schema is also a function, so this is asked first.
export function isSchema(test: unknown): test is StandardSchema {
  return '~standard' in Object(test);
}

export function acceptedBy(schema: StandardSchema): Condition {
  const validate = validatorOf(schema as Schema);
  const ask = (place: Place): unknown => validate(place.value);
  return (place) => !(answer('The schema of where()', ask, place) as { issues?: unknown }).issues;
}

function answer(source: string, ask: (place: Place) => unknown, place: Place): unknown {
  let verdict: unknown;
  try {
    verdict = ask(place);
  } catch (cause) {
    throw threw(source, cause, 'select', pathOf(place));
  }
  if (verdict === place.value || !isThenable(verdict)) return verdict;
  // Nobody will wait for this promise, so its failure must not surface as an unhandled rejection.
  Promise.resolve(verdict).catch(() => {});
  const message = `${source} gave a promise, but a selection cannot wait. Await it in a for...of loop over the selection.`;
  throw new VisitError('ASYNC_CALLBACK', message, { visitor: 'select', path: pathOf(place) });
}
