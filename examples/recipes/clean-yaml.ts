// How do I remove a key everywhere, drop what that empties, and print YAML?
import { compose, prune, stripKeys } from 'data-visitor';
import { stringify } from 'yaml';

const deployment = {
  metadata: { name: 'web', uid: '7f3a', owners: [{ uid: '91bc' }] },
  spec: { replicas: 0, template: { metadata: { uid: 'c44d' } } },
};

console.log(stringify(compose(stripKeys('uid'), prune()).visit(deployment)));
// => metadata:
// =>   name: web
// => spec:
// =>   replicas: 0
