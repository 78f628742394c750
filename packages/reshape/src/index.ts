export { flatten } from './flatten';
export { InsertAfter, insertAfter } from './insert-after';
export { MapKeys, mapKeys } from './map-keys';
export { MapValues, mapValues } from './map-values';
export type { Reshaped, ReshapedHash, ReshapeResult } from './reshaped';
export { unflatten } from './unflatten';
