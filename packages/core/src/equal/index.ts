export { deepEqual } from './deep-equal';
export { createEqualityIndex, type EqualityIndex } from './equality-index';
export type { EqualityOptions } from './shape';
