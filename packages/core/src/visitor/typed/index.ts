export type { PathOf } from './path-of';
