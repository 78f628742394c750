import { expect, test } from 'vitest';
import { type Edits, REMOVE, splice } from './splice';

test.each([0, 2, '\t'])('removing any choice of entries keeps the indentation %j', (indent) => {
  const items = [{ a: [1] }, '],', [], 4];
  const hashOf = (indices: number[]) => Object.fromEntries(indices.map((index) => [`k${index}`, items[index]]));
  const textOf = (indices: number[]): string =>
    JSON.stringify({ list: indices.map((index) => items[index]), hash: hashOf(indices) }, null, indent);
  const all = [0, 1, 2, 3];

  for (let choice = 0; choice < 16; choice++) {
    const gone = all.filter((index) => choice & (1 << index));
    const edits: Edits = new Map<string, Edits>([
      ['list', new Map(gone.map((index) => [index, REMOVE]))],
      ['hash', new Map(gone.map((index) => [`k${index}`, REMOVE]))],
    ]);
    expect(splice(textOf(all), edits)).toBe(textOf(all.filter((index) => !gone.includes(index))));
  }
});
