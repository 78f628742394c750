import { VisitError } from '@data-visitor/core';

/** The VisitError that `run` throws. */
export function failure(run) {
  try {
    run();
  } catch (error) {
    if (error instanceof VisitError) return error;
    throw error;
  }
  throw new Error('Nothing was thrown');
}
