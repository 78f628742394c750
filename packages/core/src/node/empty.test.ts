import { expect, test } from 'vitest';
import { failure } from '../../../../test/support/errors';
import { createEmptyTest } from '../index';

const empties = [undefined, null, '', [], {}, new Map(), new Set()];

test('the default kinds', () => {
  expect(empties.map(createEmptyTest())).toEqual(['undefined', 'null', 'string', 'array', 'hash', 'map', 'set']);
});

test('what is never empty by default', () => {
  const full = [
    0,
    false,
    ' ',
    Number.NaN,
    new Date(0),
    new (class {})(),
    () => {},
    [undefined],
    { a: undefined },
    { [Symbol()]: 1 },
    new Set([0]),
  ];
  expect(full.filter(createEmptyTest())).toEqual([]);
});

test('only the chosen kinds count, and blank takes in the empty string', () => {
  expect([...empties, ' \n', 'x', Number.NaN].map(createEmptyTest(['blank', 'nan', 'hash'])).filter(Boolean)).toEqual([
    'blank',
    'hash',
    'blank',
    'nan',
  ]);
});

test('an unknown kind is named', () => {
  expect(failure(() => createEmptyTest(['null', 'object'])).message).toMatch(
    /"empty" must be a list drawn from undefined, .*"object"/,
  );
  expect(failure(() => createEmptyTest('null')).code).toBe('BAD_OPTION');
});
