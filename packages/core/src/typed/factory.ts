export type TypedVisitorFactory = (options?: object) => unknown;
