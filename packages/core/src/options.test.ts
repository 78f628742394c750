import { expect, test } from 'vitest';
import * as z from 'zod/mini';
import { failure } from '../../../test/support/errors';
import { checkOptions, scopeSchemas } from './index';

const schemas = { ...scopeSchemas, start: z.boolean('true or false'), width: z.number() };
const messageFor = (options) => failure(() => checkOptions('trim', options, schemas)).message;

test('absent options pass', () => {
  expect(() => checkOptions('trim', { start: undefined, only: ['a'], instances: [Error] }, schemas)).not.toThrow();
});

test('data in the place of options gets a hint', () => {
  for (const data of [[1], { id: 1 }]) expect(messageFor(data)).toMatch(/The data goes to visit\(data\)\.$/);
});

test('a bad option is named with what it must be', () => {
  expect(messageFor({ start: 'yes' })).toBe('trim: "start" must be true or false, but it is "yes".');
  expect(messageFor({ width: 'w'.repeat(99) })).toMatch(
    /^trim: "width" is not valid \(Invalid input.*\), but it is "w{60}…"\.$/,
  );
  expect(messageFor({ toString: 1, start: true })).toBe(
    'trim: Unknown option "toString". Use one of: only, except, instances, start, width.',
  );
});
