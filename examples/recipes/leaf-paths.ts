// How do I list every root-to-leaf path, joined and sorted?
import { select } from 'data-visitor';

const animals = { mammal: { dog: 'collie', cat: { wild: 'lynx' } }, bird: { owl: 'barn' } };

const paths = [...select(animals)].map(({ path, value }) => [...path, value].join('/'));

console.log(paths.sort());
// => [ 'bird/owl/barn', 'mammal/cat/wild/lynx', 'mammal/dog/collie' ]
