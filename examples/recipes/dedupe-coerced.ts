// How do I dedupe records by a composite key, after coercing them with a zod schema?
import { compose, dedupe, Visitor } from 'data-visitor';
import * as z from 'zod';

const stock = [
  { shop: '7', sku: 'ab-1 ', count: '3' },
  { shop: 7, sku: 'AB-1', count: 5 },
  { shop: 8, sku: 'ab-1', count: '2' },
];

const Item = z.object({ shop: z.coerce.number(), sku: z.string().trim().toUpperCase(), count: z.coerce.number() });
const coerce = new Visitor().on(Item, (_, ctx) => ctx.parsed);

console.log(compose(coerce, dedupe({ by: ['shop', 'sku'], keep: 'last' })).visit(stock));
// => [ { shop: 7, sku: 'AB-1', count: 5 }, { shop: 8, sku: 'AB-1', count: 2 } ]
