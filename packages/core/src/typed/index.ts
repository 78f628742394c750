export type { TypedVisitor } from './factory';
export type { PathOf } from './path-of';
