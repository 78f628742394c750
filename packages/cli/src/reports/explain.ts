import { formatPath, type PathKey } from '@data-visitor/core';
import type { Change } from '../changes';
import { asWritten } from '../json/repeats';
import { printable } from '../terminal';

/** Where a document came from. */
export interface Origin {
  file: string;
  /** On which the record starts, where there are several. */
  line?: number;
}

// Neither form shows a value: what is being removed is often a secret.

export function explainAsText({ op, place, step }: Change, { file, line }: Origin, nameFile: boolean): string {
  const origin = line !== undefined ? `${file}:${line}: ` : nameFile ? `${file}: ` : '';
  return `${printable(`${origin}${pathOf(place) || '(root)'}  ${op === 'remove' ? 'removed' : 'masked'} by ${step}`)}\n`;
}

export function explainAsJson({ op, place, step }: Change, origin: Origin): string {
  return `${printable(JSON.stringify({ ...origin, op, path: pathOf(place), step }))}\n`;
}

function pathOf(last: Change['place']): string {
  if (typeof last === 'string') return `(${last})`;
  const path: PathKey[] = [];
  for (let place = last; place; place = place.parent) {
    path.push(asWritten(place.edits?.newKeys?.get(place.key) ?? place.key));
  }
  return formatPath(path.reverse());
}
