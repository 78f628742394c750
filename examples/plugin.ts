// Write a plugin of your own. It checks its options, keeps state for each run, and composes like a built-in.
import { checkOptions, compose, formatPath, prune, type ScopeOptions, scopeSchemas, Visitor } from 'data-visitor';
import * as z from 'zod';

interface TruncateOptions extends ScopeOptions {
  /** The most characters to keep of a string. */
  length?: number;
}

function truncate(options: TruncateOptions = {}) {
  checkOptions('truncate', options, { ...scopeSchemas, length: z.int('a whole number').min(1, 'at least 1') });
  const { length = 80, ...scope } = options;

  return new Visitor({
    ...scope,
    name: 'truncate',
    state: () => ({ truncated: [] as string[] }),
    value(value, ctx) {
      if (typeof value !== 'string' || value.length <= length) return value;
      ctx.state.truncated.push(formatPath(ctx.path));
      return `${value.slice(0, length)}…`;
    },
  });
}

const event = { id: 'evt_0123456789', request: { body: 'A very long request body', query: '' } };
const { data, state } = compose(truncate({ length: 11, except: 'id' }), prune()).run(event);

console.log(data);
// => { id: 'evt_0123456789', request: { body: 'A very long…' } }
console.log(state[0].truncated);
// => [ 'request.body' ]
