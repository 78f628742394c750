// Running out of heap kills Node with a stack trace, so whatever grows with the input reports here, and is stopped early.
import { constants } from 'node:buffer';
import { Visitor } from '@data-visitor/core';
import { megabytes } from './terminal';

/** Of the heap. The rest is for what cannot be watched, such as a table that doubles or the joining of the result. */
const LIVE_SHARE = 0.4;
/** Of the heap, garbage included. It is well above `LIVE_SHARE`, so that forced collections are rare. */
const ALARM_SHARE = 0.55;
/** A text is held as read, as edited and as laid out, at up to two bytes for each character. */
const BYTES_PER_CHARACTER = 8;
/** Any heap has room for a text this short. */
const ALWAYS_FITS = 65_536;
const WORK_BETWEEN_LOOKS = 1024;

/** The data does not fit. The message gives the limit. */
export class TooLarge extends Error {
  constructor(
    message: string,
    /** Where more heap or JSON Lines is not the way out. */
    readonly remedy?: string,
  ) {
    super(message);
  }
}

// Loaded late, because a short run has no need of it.
const v8 = (): typeof import('node:v8') => require('node:v8');

let heap: number | undefined;

function heapSize(): number {
  if (heap === undefined) {
    // V8's figure includes the young generation, which holds nothing for long and dwarfs a small heap.
    const flags = `${process.env.NODE_OPTIONS} ${process.execArgv.join(' ')}`;
    const chosen = Number([...flags.matchAll(/--max[-_]old[-_]space[-_]size=(\d+)/g)].at(-1)?.[1]);
    heap = chosen ? chosen * 2 ** 20 : v8().getHeapStatistics().heap_size_limit * 0.95;
  }
  return heap;
}

function heapUsed(): number {
  const spaces = v8().getHeapSpaceStatistics();
  return spaces.reduce((sum, space) => (space.space_name === 'new_space' ? sum : sum + space.space_used_size), 0);
}

/** Refuses a document by its size alone, before all of it is read. */
export function checkSize(bytes: number): void {
  if (bytes <= ALWAYS_FITS) return;
  const limit = Math.min(heapSize() / BYTES_PER_CHARACTER, constants.MAX_STRING_LENGTH);
  if (bytes > limit) throw new TooLarge(`the limit for one document is ${megabytes(limit)}`);
}

/** Refuses a result that indentation swells past what fits. */
export function checkIndentedLength(length: number): void {
  if (length <= ALWAYS_FITS) return;
  const limit = Math.min(heapSize() / 4, constants.MAX_STRING_LENGTH);
  if (length > limit) throw new TooLarge(`indented, it passes the limit of ${megabytes(limit)}`, 'Use --compact');
}

let workDone = 0;

/** Counts work, a unit for each small allocation, and now and then checks that the heap has room for more. */
export function watchMemory(work = 1): void {
  workDone += work;
  if (workDone < WORK_BETWEEN_LOOKS) return;
  workDone = 0;
  if (heapUsed() < heapSize() * ALARM_SHARE) return;
  v8().setFlagsFromString('--expose-gc');
  (require('node:vm') as typeof import('node:vm')).runInNewContext('gc()');
  const limit = heapSize() * LIVE_SHARE;
  if (heapUsed() > limit) throw new TooLarge(`once parsed, it passes the limit of ${megabytes(limit)}`);
}

const watch = (): void => watchMemory();

/** Composed with a plugin, it watches the memory during that plugin's pass. */
export const memoryGuard = new Visitor({ drafts: false, node: { enter: watch, leave: watch } });
