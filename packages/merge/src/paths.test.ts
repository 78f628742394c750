import { deepStrictEqual } from 'node:assert';
import { expect, test, vi } from 'vitest';
import { merge } from './index';
import { Place } from './place';

/** A conflict at every level, on the way down and again on the way up. */
function ladder(depth) {
  let node = {};
  for (let level = 0; level < depth; level++) node = { down: 1, next: node, up: 1 };
  return node;
}

const pathTo = (depth, key) => [...Array(depth).fill('next'), key];

test('a conflict function that reads the ends of its path has few paths spelt out', () => {
  const spelt = vi.spyOn(Place.prototype, 'path');
  const conflict = (_left, _right, path) => `${path[0]} ${path.length} ${path.at(-1)}`;
  let node = merge([ladder(20_000), ladder(20_000)], { conflict });
  for (let level = 1; level < 20_000; level++) node = node.next;
  expect([node.down, node.up]).toEqual(['next 20000 down', 'next 20000 up']);
  expect(spelt.mock.results.reduce((keys, { value }) => keys + value.length, 0)).toBeLessThan(5_000_000);
  spelt.mockRestore();
});

test('a deep path that is kept is an array of its own', () => {
  const paths = [];
  merge([ladder(4000), ladder(4000)], { conflict: (...all) => paths.push(all[2]) });
  const uses = [
    (path) => path,
    (path) => [...path],
    (path) => JSON.stringify(path),
    (path) => [Array.isArray(path), path.length, path[3], path.constructor],
    (path) => Object.keys(path),
    (path) => 5 in path,
    (path) => [path.pop(), path],
    (path) => Object.assign(path, { 0: 'first' }),
    (path) => [delete path[1], path],
    (path) => Object.freeze(path),
  ];
  uses.forEach((use, index) => {
    deepStrictEqual(use(paths[3900 + index]), use(pathTo(3900 + index, 'down')));
    deepStrictEqual(use(paths[4000 + index]), use(pathTo(3999 - index, 'up')));
  });
});
