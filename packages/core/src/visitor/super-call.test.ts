import { isDraft } from 'immer';
import { expect, test } from 'vitest';
import { deepFreeze } from '../../../../test/support/data';
import { failure } from '../../../../test/support/errors';
import { Visitor } from '../index';

const METHODS = Object.getOwnPropertyNames(Visitor.prototype).filter((name) => /^(visit|leave)(?!Async)./.test(name));

/** Overrides every method, only to call `super`. */
class Relay extends Visitor {}
for (const method of METHODS) {
  Relay.prototype[method] = function (node, ctx) {
    return Visitor.prototype[method].call(this, node, ctx);
  };
}

test('the methods are those of the documented table', () => {
  const kinds = ['Node', 'Hash', 'Array', 'Map', 'Set', 'Object'].flatMap((kind) => [`visit${kind}`, `leave${kind}`]);
  expect(METHODS).toEqual(['visitKey', ...kinds, 'visitValue', 'visitSeen']);
});

test('an override without super replaces the configured callback, and lends its class name to errors', () => {
  class Quiet extends Visitor {
    visitValue() {}
    leaveArray = (items) => items.length;
  }
  expect(new Quiet({ value: () => 2 }).visit({ a: 1 })).toEqual({ a: 1 });
  expect(failure(() => new Quiet().visit([])).message).toMatch(/^Quiet at the root: The leaveArray method returned 0/);
});

const plain = (enter) => ({ enter, drafts: false });
const chains = {
  values: [
    ['value', (n) => n + 1],
    ['value', (n) => n * 2],
  ],
  keys: [
    ['key', (key) => `${key}1`],
    ['key', (key) => `${key}2`],
  ],
  'drafts in turn': [
    ['hash', (node) => void Object.assign(node, { x: 1 })],
    ['hash', (node) => void node.x++],
  ],
  'a draft, then a plain replacement': [
    ['hash', (node) => void Object.assign(node, { x: 1 })],
    ['hash', plain((node) => ({ ...node, y: node.x }))],
  ],
  'a plain replacement, then a draft': [
    ['hash', plain((node) => ({ ...node }))],
    ['hash', (node) => void node.list.push(9)],
  ],
  'a plain replacement, then a copy of a draft': [
    ['hash', plain((node) => ({ ...node }))],
    ['hash', (node) => ({ ...node, z: 1 })],
  ],
  'ctx.replace with a primitive': [
    ['array', (_, ctx) => ctx.replace(5)],
    ['array', () => ['never']],
  ],
  'ctx.replace, then a return': [
    ['value', (_, ctx) => ctx.replace(5)],
    ['value', (n) => n * 2],
  ],
  removal: [
    ['array', (_, ctx) => ctx.remove()],
    ['array', () => ['never']],
  ],
  stop: [
    ['value', (_, ctx) => ctx.stop()],
    ['value', () => 'never'],
  ],
  'a change of kind': [
    ['array', () => ({ was: 1 })],
    ['array', () => ['never']],
  ],
  leave: [
    ['array', { leave: (items) => void items.reverse() }],
    ['set', { leave: (set) => void set.add(0) }],
  ],
  instances: [
    ['object', (date) => new Date(+date + 1)],
    ['object', (date) => +date],
    ['map', (map) => void map.clear()],
  ],
};

test.each(Object.entries(chains))('super does what the engine does with %s', async (_, callbacks) => {
  const input = deepFreeze({ list: [1, 2], n: 3, more: new Set([new Date(0), new Map([[1, 1]])]) });
  const build = (Class, wrap) =>
    callbacks.reduce((visitor, [name, callback]) => visitor.on(name, wrap(callback)), new Class());
  const later = (callback) => (typeof callback === 'function' ? async (node, ctx) => callback(node, ctx) : callback);
  const expected = build(Visitor, (callback) => callback).visit(input);
  const output = build(Relay, (callback) => callback).visit(input);
  expect(output).toEqual(expected);
  expect(Object.values(output).some(isDraft)).toBe(false);
  expect(await build(Relay, later).visitAsync(input)).toEqual(expected);
});

test('an override may edit its draft, then pass on what super made of it', () => {
  class Padded extends Visitor {
    visitArray(items, ctx) {
      items.push(0, 1);
      return super.visitArray(items, ctx);
    }
  }
  expect(new Padded({ array: plain((items) => items.filter(Boolean)) }).visit(deepFreeze([2]))).toEqual([2, 1]);
});

test('super gives the node back when nothing is configured', () => {
  class Trim extends Visitor {
    visitValue(value, ctx) {
      return super.visitValue(value, ctx).trim();
    }
  }
  expect(new Trim().visit([' a '])).toEqual(['a']);
});
