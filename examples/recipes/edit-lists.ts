// How do I drop the items that match a pattern from certain lists, drop the first three of one, and append to another?
import { compose, removeWhere, Visitor } from 'data-visitor';

const project = {
  sources: ['main.c', 'main.c.bak'],
  headers: ['api.h.bak', 'api.h'],
  backups: ['notes.bak'],
  builds: [1, 2, 3, 4, 5],
  flags: ['-O2'],
};

const edit = compose(
  removeWhere(/\.bak$/, { only: ['sources', 'headers'] }),
  new Visitor()
    .at<number[]>('builds', (builds) => builds.slice(3))
    .at<string[]>('flags', (flags) => {
      flags.push('-Wall');
    }),
);

console.log(edit.visit(project));
// => {
// =>   sources: [ 'main.c' ],
// =>   headers: [ 'api.h' ],
// =>   backups: [ 'notes.bak' ],
// =>   builds: [ 4, 5 ],
// =>   flags: [ '-O2', '-Wall' ]
// => }
