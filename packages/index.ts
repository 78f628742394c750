export * from '@data-visitor/core';
export * from '@data-visitor/count-empties';
export * from '@data-visitor/dedupe';
export * from '@data-visitor/merge';
export * from '@data-visitor/prune';
export * from '@data-visitor/query';
export * from '@data-visitor/reshape';
export * from '@data-visitor/strip-keys';
