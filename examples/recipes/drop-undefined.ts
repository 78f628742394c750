// How do I drop only undefined before a database write?
import { prune } from 'data-visitor';

const update = {
  name: '',
  nickname: undefined,
  manager: null,
  address: { floor: undefined },
  seen: new Date('2024-05-01'),
};

console.log(prune({ empty: ['undefined'] }).visit(update));
// => { name: '', manager: null, address: {}, seen: 2024-05-01T00:00:00.000Z }
