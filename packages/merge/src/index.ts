export { merge } from './merge';
export type { Merged } from './merged';
export type { MergeOptions } from './options';
