import { formatPath, type PathKey } from '@data-visitor/core';
import type { Change, Place } from '../changes';
import { printable } from '../terminal';

/** Where a document came from. */
export interface Origin {
  file: string;
  /** Of a JSON Lines record. */
  line?: number;
}

// Neither form shows a value: what is being removed is often a secret.

export function explainAsText({ op, place, step }: Change, { file, line }: Origin, nameFile: boolean): string {
  const origin = line !== undefined ? `${file}:${line}: ` : nameFile ? `${file}: ` : '';
  return `${printable(`${origin}${pathOf(place)}  ${op === 'remove' ? 'removed' : 'masked'} by ${step}`)}\n`;
}

export function explainAsJson({ op, place, step }: Change, origin: Origin): string {
  return `${printable(JSON.stringify({ ...origin, op, path: pathOf(place), step }))}\n`;
}

function pathOf(last: Place): string {
  const path: PathKey[] = [];
  for (let place: Place | undefined = last; place; place = place.parent) path.push(place.key);
  return formatPath(path.reverse());
}
