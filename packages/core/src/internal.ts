// What the sibling packages share with core. It is no public API, and may change in any release.
export { show, threw } from './errors';
export { ExplosionGuard, explosion } from './graph/explosion';
export { asCopyOf, copyValues, define } from './node/containers';
export { isObject, isPromise } from './node/kinds';
export { expecting, flag } from './options';
