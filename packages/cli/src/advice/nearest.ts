/** The names that a mistyped one may stand for. */
export function nearestNames(typed: string, names: string[]): string[] {
  const word = letters(typed);
  const distances = names.map((name) => distance(word, letters(name)));
  const least = Math.min(...distances);
  if (least <= Math.min(2, word.length / 3)) {
    const nearest = names.filter((_, index) => distances[index] === least);
    return names.filter((name) => nearest.some((near) => name === near || (least > 0 && name.startsWith(`${near}-`))));
  }
  return names.filter((name) => word !== '' && letters(name).startsWith(word.slice(0, 3)));
}

const letters = (name: string): string => name.replace(/[-_]/g, '').toLowerCase();

/** How many letters must be added, dropped, changed or swapped to make one word the other. */
function distance(a: string, b: string): number {
  const rows: number[][] = [];
  const at = (i: number, j: number): number => rows[i]?.[j] ?? Infinity;
  for (let i = 0; i <= a.length; i++) {
    const row = [i];
    rows.push(row);
    for (let j = 1; j <= b.length; j++) {
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? at(i - 2, j - 2) + 1 : Infinity;
      const changed = at(i - 1, j - 1) + (a[i - 1] === b[j - 1] ? 0 : 1);
      row.push(Math.min(at(i - 1, j) + 1, at(i, j - 1) + 1, changed, swapped));
    }
  }
  return at(a.length, b.length);
}
