import { compose, pipe, prune } from 'data-visitor';
import { expectTypeOf, test } from 'vitest';
import { type Redacted, redact } from './index';

test('the result does not claim the type of the input', () => {
  expectTypeOf(redact().visit({ at: new Date(0), token: 1 })).toEqualTypeOf<Redacted>();
  expectTypeOf(redact().visit(null as unknown)).toEqualTypeOf<Redacted>();
  expectTypeOf(compose(prune(), redact()).visit([1])).toEqualTypeOf<Redacted>();
  expectTypeOf(pipe(prune(), redact()).visitAsync([1])).toEqualTypeOf<Promise<Redacted>>();
});

test('a string stays a string, but not the same one', () => {
  expectTypeOf(redact().visit('token=x' as const)).toEqualTypeOf<string>();
});
