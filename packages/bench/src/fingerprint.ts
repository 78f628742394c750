import { createHash } from 'node:crypto';

/** Lets processes compare their results without sending them. */
export function fingerprintOf(json: unknown): string {
  return createHash('sha1').update(JSON.stringify(json)).digest('hex');
}
