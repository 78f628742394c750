// How do I mask the secrets in an Error before I log it?
import { stripKeys } from 'data-visitor';

const cause = Object.assign(new Error('Login refused'), { password: 'hunter2' });
const error = Object.assign(new Error('Request failed', { cause }), {
  request: { url: '/login', headers: { Authorization: 'Bearer abc' } },
});

// `instances: true` enters Errors and your own classes. What is not entered keeps its secrets, and so does a message.
const redact = stripKeys(['password', 'authorization'], { mask: '***', ignoreCase: true, instances: true });
const safe = redact.visit(error);

console.log(safe instanceof Error, safe.message, safe.stack === error.stack);
// => true Request failed true
console.log(JSON.stringify([safe.request, safe.cause]));
// => [{"url":"/login","headers":{"Authorization":"***"}},{"password":"***"}]

// The original is whole, for a retry.
console.log(error.request.headers.Authorization);
// => Bearer abc
