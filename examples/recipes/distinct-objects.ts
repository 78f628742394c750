// How do I collect each distinct object, by identity, from lists that only some records have?
import { select } from 'data-visitor';

const ada = { name: 'Ada' };
const sam = { name: 'Sam' };
const anotherSam = { name: 'Sam' };
const buses = [{ line: 1, riders: [ada, sam] }, { line: 2 }, { line: 3, riders: [ada, anotherSam] }];

const riders = select(buses, '[*].riders[*]');

console.log(riders.unique({ compare: 'identity' }));
// => [ { name: 'Ada' }, { name: 'Sam' }, { name: 'Sam' } ]

// By value, the two Sams are one.
console.log(riders.unique());
// => [ { name: 'Ada' }, { name: 'Sam' } ]
