// What the sibling packages share with core. It is no public API, and may change in any release.
export { snapshot } from './drafts/settle';
export { withHints } from './engine/plan';
export { aborted, show, threw } from './errors';
export { ExplosionGuard, explosion } from './graph/explosion';
export { hasFields, readEntries } from './node/children';
export { asCopyOf, copyValues, define } from './node/copy';
export { isValueObject, sparingValueObjects } from './node/instances';
export { isDraft, isEnumerable, isObject, isPromise, isThenable, tagOf } from './node/kinds';
export { expecting, flag } from './options';
export { type Cursor, cursorFor } from './path/match';
export { runSchemas } from './run-options';
export { validatorOf } from './standard-schema';
export type * from './visitor/typed/shared';
export { copyRules } from './visitor/visitor';
