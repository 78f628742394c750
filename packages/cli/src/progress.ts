import type { Input } from './io/input';
import { megabytes, showStatus } from './terminal';

/** A short input is done before anyone wonders. */
const QUIET_BYTES = 1e6;
const REFRESH_MS = 100;

/** Makes the function to call after each batch of lines. */
export function createProgress({ name, size }: Input): (lines: number, bytes: number) => void {
  let shownAt = 0;
  return (lines, bytes) => {
    if (bytes < QUIET_BYTES || Date.now() - shownAt < REFRESH_MS) return;
    shownAt = Date.now();
    const share = size >= bytes ? ` of ${megabytes(size)} (${Math.floor((100 * bytes) / size)}%)` : '';
    showStatus(`${lines} lines, ${megabytes(bytes)}${share}  ${name}`);
  };
}
