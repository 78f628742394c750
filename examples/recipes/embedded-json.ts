// How do I parse JSON that was encoded a second time inside strings?
import { Visitor } from 'data-visitor';

const message = {
  body: JSON.stringify({ order: 7, items: JSON.stringify(['tea']) }),
  zip: '10115',
  subject: '[urgent] not JSON',
};

const decode = new Visitor({
  value(value, ctx) {
    if (typeof value !== 'string' || !/^\s*[[{]/.test(value)) return;
    try {
      ctx.replace(JSON.parse(value));
      ctx.enter(); // what was inside may be encoded again
    } catch {
      // It only looked like JSON.
    }
  },
});

console.log(decode.visit(message));
// => { body: { order: 7, items: [ 'tea' ] }, zip: '10115', subject: '[urgent] not JSON' }
