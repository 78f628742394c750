const WARM_UP_MS = 250;
const SAMPLING_MS = 350;
/** Quick runs are batched into samples of about this length, well above the clock's resolution. */
const SAMPLE_MS = 2;

export function elapsed(work: () => void): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/**
 * The times of single runs after a warm-up, of which the first run was a part.
 * `reset` comes before each run, outside the timing.
 */
export function sampleTimes(run: () => void, firstMs: number, fewest: number, reset?: () => void): number[] {
  const sample = (batch: number): number => {
    reset?.();
    const total = elapsed(() => {
      for (let count = 0; count < batch; count++) run();
    });
    return total / batch;
  };

  let latest = firstMs;
  for (const end = performance.now() + WARM_UP_MS - firstMs; performance.now() < end; ) latest = sample(1);

  const batch = reset ? 1 : Math.ceil(SAMPLE_MS / Math.max(latest, 0.001));
  const times: number[] = [];
  for (const end = performance.now() + SAMPLING_MS; times.length < fewest || performance.now() < end; ) {
    times.push(sample(batch));
  }
  return times;
}
