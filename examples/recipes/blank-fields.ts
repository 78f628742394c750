// Is every field of this response blank? And how many in each record?
import { countEmpties } from 'data-visitor';

const response = {
  contacts: [
    { name: '  ', phone: null, tags: [] },
    { name: 'Ada', phone: '', tags: ['vip'] },
  ],
};

// `blank` is a string of white space. It counts as empty only when you list it.
const blanks = countEmpties({ empty: ['null', 'string', 'blank', 'array'] });

console.log(blanks.walk(response).allEmpty);
// => false

for (const contact of response.contacts) {
  const { empty, total, allEmpty } = blanks.walk(contact);
  console.log(`${empty} of ${total} blank`, allEmpty);
}
// => 3 of 3 blank true
// => 1 of 3 blank false
