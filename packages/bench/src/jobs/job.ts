import type * as library from 'data-visitor';
import { payloads } from '../documents';

export type Hash = Record<string, unknown>;
export type Run = (input: unknown) => unknown;

export interface Contender {
  name: string;
  /** The `limit` is a recursion written for this one job. */
  role: 'ours' | 'limit' | 'peer';
  /** Imports and sets up, outside the timing. `key` is the key to remove. */
  load(key: string): Run | Promise<Run>;
  /** It edits its input, so each run gets a copy that is made outside the timing. */
  mutates?: boolean;
  /** Why its result may differ from ours. Without this, a difference fails the benchmark. */
  differs?: string;
}

export interface Job {
  name: string;
  /** What is done, for the report. */
  task: string;
  /** Ours comes first. */
  contenders: Contender[];
  /** How many times as fast as the fastest peer we mean to be. */
  speedUp: number;
  /** What the target calls the peers, if they are not other libraries. */
  rival?: string;
  /** How many times as long as the limit we mean to take at most. */
  overhead?: number;
  /** Makes the job's input from a document, outside the timing. */
  prepare?(document: unknown): unknown;
  /** The part of a result that the contenders must agree on. */
  essence?(result: unknown): unknown;
}

export const OURS = 'data-visitor';

/** Loads the built package and runs all four plugins, so that the engine's call sites are as mixed as in a real program. */
export async function loadUsedLibrary(): Promise<typeof library> {
  const loaded = await import('data-visitor');
  const visitors = [loaded.stripKeys('url'), loaded.prune(), loaded.dedupe()];
  const counter = loaded.countEmpties();
  for (const payload of payloads().filter((_, index) => index % 5 === 0)) {
    for (const visitor of visitors) visitor.visit(payload);
    counter.walk(payload);
  }
  return loaded;
}

export function ours(setUp: (loaded: typeof library, key: string) => Run): Contender {
  return { name: OURS, role: 'ours', load: async (key) => setUp(await loadUsedLibrary(), key) };
}

export function handWritten(load: Contender['load']): Contender {
  return { name: 'hand-written', role: 'limit', load };
}

export function peer(
  name: string,
  load: Contender['load'],
  traits?: Pick<Contender, 'mutates' | 'differs'>,
): Contender {
  return { name, role: 'peer', load, ...traits };
}
