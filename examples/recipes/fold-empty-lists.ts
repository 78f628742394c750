// How do I fold a hash whose values are all empty lists into the list of its keys?
import { Visitor } from 'data-visitor';
import * as z from 'zod';

const menu = {
  drinks: { hot: { tea: [], coffee: [] }, cold: { water: [], juice: ['apple'] } },
  snacks: { nuts: [] },
};

const emptyLists = z.record(z.string(), z.tuple([]));
const fold = new Visitor().on(emptyLists, (hash) => Object.keys(hash));

console.log(JSON.stringify(fold.visit(menu)));
// => {"drinks":{"hot":["tea","coffee"],"cold":{"water":[],"juice":["apple"]}},"snacks":["nuts"]}
