import { deepEqual, kindOf, type NodeKind } from '@data-visitor/core';
import type { Resolver } from './options';
import type { Place } from './place';

/**
 * Takes a place's values from left to right and settles their conflicts, until it comes to containers that can merge.
 * It gives those, and is called again once `place.result` is their merger. Otherwise `place.result` is final.
 */
export function nextSources(place: Place): object[] | undefined {
  const { values } = place;
  if (place.used === values.length) return undefined;
  const conflict = place.strategy('conflict');
  if (conflict === 'right' || conflict === 'left') {
    place.used = values.length;
    place.result = values[conflict === 'right' ? values.length - 1 : 0];
    const kind = containerKindOf(place.result);
    if (!kind) return undefined;
    place.kind = kind;
    const sources = conflict === 'right' ? lastRun(values, kind) : values.filter((value) => kindOf(value) === kind);
    return sources.length > 1 ? (sources as object[]) : undefined;
  }

  if (place.used === 0) place.result = values[place.used++];
  while (place.used < values.length) {
    const sources = [place.result];
    const kind = containerKindOf(place.result);
    while (kind && kindOf(values[place.used]) === kind) sources.push(values[place.used++]);
    place.kind = kind;
    if (sources.length > 1) return sources as object[];
    if (conflict === 'collect') {
      place.result = [place.result, ...values.slice(place.used)];
      place.used = values.length;
    } else if (conflict === 'error') {
      demandEqual(place, values[place.used++]);
    } else {
      place.result = resolve(place, conflict, values[place.used++]);
    }
  }
  return undefined;
}

function containerKindOf(value: unknown): NodeKind | undefined {
  const kind = kindOf(value);
  return kind === 'value' || kind === 'object' ? undefined : kind;
}

/** The last value, and those before it that it merges with. A value of another kind wipes out all that came earlier. */
function lastRun(values: unknown[], kind: NodeKind): unknown[] {
  let start = values.length - 1;
  while (start > 0 && kindOf(values[start - 1]) === kind) start--;
  return start === 0 ? values : values.slice(start);
}

function demandEqual(place: Place, right: unknown): void {
  if (place.result === right || deepEqual(place.result, right)) return;
  const clash = `${describe(place.result)} conflicts with ${describe(right)}`;
  throw place.error('MERGE_CONFLICT', `${clash}. Make them agree, or give this path another "conflict" in "rules".`);
}

function resolve(place: Place, resolver: Resolver, right: unknown): unknown {
  if (place.result === undefined && place.settings.skipUndefined) return right;
  try {
    return resolver(place.result, right, place.path());
  } catch (cause) {
    const reason = describe((cause as Error | undefined)?.message ?? cause);
    const message = `The conflict function threw ${reason}. Mend it or catch the exception there; it is this error's cause.`;
    throw place.error('CALLBACK_ERROR', message, { cause });
  }
}

function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  if (typeof value === 'function') return 'a function';
  const kind = kindOf(value);
  if (kind === 'value') return String(value);
  return kind === 'array' || kind === 'object' ? `an ${kind}` : `a ${kind}`;
}
