// How do I invert a hash of records on one field, into lists of ids?
import { merge, select } from 'data-visitor';

const staff = {
  u1: { name: 'Ada', team: 'engines' },
  u2: { name: 'Sam', team: 'sales' },
  u3: { name: 'Kim' },
  u4: { name: 'Lee', team: 'engines' },
};

const teams = select<string>(staff, '*.team');

console.log(merge([...teams].map(({ value: team, path: [id] }) => ({ [team]: [id] }))));
// => { engines: [ 'u1', 'u4' ], sales: [ 'u2' ] }
