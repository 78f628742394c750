// Configure a Visitor with callbacks, then register more by class, by schema and by path.
import { Visitor } from 'data-visitor';
import * as z from 'zod';

const order = {
  customer: { email: 'ada@example.com', password: 'hunter2' },
  total: { cents: 1999.6, currency: 'EUR' },
  placed: new Date('2024-05-01T09:30:00Z'),
  address: { city: 'London' },
};

const publish = new Visitor({
  hash(node) {
    delete node.password; // `node` is an Immer draft
  },
})
  .on(Date, (date) => date.toISOString())
  .on(z.object({ cents: z.number() }), (price) => {
    price.cents = Math.round(price.cents);
  })
  .at<string>('customer.email', (email) => email.replace(/^[^@]+/, '***'));

const published = publish.visit(order);

console.log(published);
// => {
// =>   customer: { email: '***@example.com' },
// =>   total: { cents: 2000, currency: 'EUR' },
// =>   placed: '2024-05-01T09:30:00.000Z',
// =>   address: { city: 'London' }
// => }

// The input is as it was, and what did not change is shared with it.
console.log(order.customer.password, published.address === order.address);
// => hunter2 true
