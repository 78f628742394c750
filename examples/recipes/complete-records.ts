// How do I keep only the records in which given fields are all defined?
import { type Hash, Visitor } from 'data-visitor';

const survey = {
  north: [
    { site: 'A', lat: 51.5, lon: 0 },
    { site: 'B', lat: 52.2 },
  ],
  south: [{ site: 'C', lat: null, lon: 1.1 }],
};

const required = ['lat', 'lon'];
const keepComplete = new Visitor().at<Hash>('*[*]', (record, ctx) => {
  if (required.some((field) => record[field] == null)) ctx.remove();
});

console.log(keepComplete.visit(survey));
// => { north: [ { site: 'A', lat: 51.5, lon: 0 } ], south: [] }
