import { GCProfiler, getHeapStatistics } from 'node:v8';

export function collectGarbage(): void {
  if (!globalThis.gc) throw new Error('The worker needs node --expose-gc.');
  globalThis.gc();
}

function bytesInUse(): number {
  const heap = getHeapStatistics();
  return heap.used_heap_size + heap.external_memory;
}

/** How far memory in use rises during `work`. It can peak only just before a collection, or at the end. */
export function withPeakBytes<Result>(work: () => Result): [result: Result, peakBytes: number] {
  collectGarbage();
  const before = bytesInUse();
  const profiler = new GCProfiler();
  profiler.start();
  const result = work();
  let peak = bytesInUse();
  for (const { beforeGC } of profiler.stop().statistics) {
    peak = Math.max(peak, beforeGC.heapStatistics.usedHeapSize + beforeGC.heapStatistics.externalMemory);
  }
  return [result, peak - before];
}
