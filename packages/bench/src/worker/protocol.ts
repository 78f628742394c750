import type { ShapeName } from '../shapes';

/** One contender, one job, one input: what a worker process is asked to do. */
export interface Trial {
  job: string;
  contender: string;
  input: { document: string } | { shape: ShapeName; size: number };
  /** Whether to take the result's fingerprint. */
  check: boolean;
  /** The fingerprint that the result must have to be timed. */
  expected?: string | undefined;
  timed: boolean;
}

export type Outcome =
  | {
      status: 'done';
      ms: number;
      samples: number;
      peakBytes: number;
      fingerprint?: string | undefined;
      differs: boolean;
    }
  | { status: 'capped'; ms: number }
  | { status: 'failed'; reason: string };

/** A peer whose first run takes longer is stopped. */
export const CAP_MS = 8000;
