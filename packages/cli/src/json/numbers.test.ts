import { deepEqual } from '@data-visitor/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { numberOf } from './numbers';

test('two spellings are equal exactly when their values are', () => {
  const digits = fc.oneof(fc.bigInt(-99n, 99n), fc.bigInt(2n ** 53n - 9n, 2n ** 53n + 9n), fc.bigInt());
  const exponent = fc.oneof(fc.integer({ min: -20, max: 20 }), fc.integer({ min: -500, max: 500 }));
  const property = fc.property(digits, exponent, fc.nat(20), (whole, power, zeros) => {
    const number = numberOf(`${whole}e${power}`);
    expect(deepEqual(number, numberOf(`${whole}.0${'0'.repeat(zeros)}E${power}`))).toBe(true);
    expect(deepEqual(number, numberOf(`${whole * 10n ** BigInt(zeros)}e${power - zeros}`))).toBe(true);
    expect(deepEqual(number, numberOf(`${whole + 1n}e${power}`))).toBe(false);
  });
  fc.assert(property, { seed: 6, numRuns: 2000 });
});
