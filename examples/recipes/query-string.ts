// How do I turn a hash into a query string?
import { prune, select } from 'data-visitor';

const search = { q: 'tea & jam', page: 0, filter: { tags: ['new', 'sale'], brand: null } };

const query = new URLSearchParams();
for (const { path, value } of select(prune().visit(search))) {
  query.append(path.map((key, depth) => (depth === 0 ? key : `[${key}]`)).join(''), String(value));
}

console.log(query.toString());
// => q=tea+%26+jam&page=0&filter%5Btags%5D%5B0%5D=new&filter%5Btags%5D%5B1%5D=sale
console.log([...query.keys()]);
// => [ 'q', 'page', 'filter[tags][0]', 'filter[tags][1]' ]
