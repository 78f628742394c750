// How do I nest flat rows by several of their fields?
import { merge } from 'data-visitor';

const rows = [
  { year: 2024, region: 'north', product: 'tea' },
  { year: 2024, region: 'south', product: 'rice' },
  { year: 2025, region: 'north', product: 'oats' },
  { year: 2024, region: 'north', product: 'jam' },
];

// Make one branch of each row. Merging joins the hashes by key and concatenates the lists.
const nested = merge(rows.map(({ year, region, product }) => ({ [year]: { [region]: [product] } })));

console.log(nested);
// => {
// =>   '2024': { north: [ 'tea', 'jam' ], south: [ 'rice' ] },
// =>   '2025': { north: [ 'oats' ] }
// => }
