import { rmSync } from 'node:fs';

/** The temporary files that a signal must not leave behind. */
export const unfinished = new Set<string>();

let watching = false;

/** The handlers stay for the rest of the run: taking one away would drop a signal that it has yet to see. */
export function removeUnfinishedOnSignals(): void {
  if (watching) return;
  watching = true;
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.once(signal, () => {
      for (const path of unfinished) rmSync(path, { force: true });
      process.kill(process.pid, signal);
    });
  }
}

/** Lets a signal that came during synchronous work end the process. */
export async function heedSignals(): Promise<void> {
  // Signals are read when the event loop polls, which it is only sure to do between two immediates.
  if (watching) await new Promise((resolve) => setImmediate(() => setImmediate(resolve)));
}
