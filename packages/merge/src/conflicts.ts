import { deepEqual, kindOf, type NodeKind } from '@data-visitor/core';
import { show, threw } from '@data-visitor/core/internal';
import type { Workbench } from './containers';
import type { Resolver } from './options';
import type { Place } from './place';

/**
 * Takes a place's values from left to right and settles their conflicts, until it comes to containers that can merge.
 * It gives those, and is called again once `place.result` is their merger. Otherwise `place.result` is final.
 */
export function nextSources(place: Place, bench: Workbench): object[] | undefined {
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
      demandEqual(place, values[place.used++], bench);
    } else {
      place.result = resolve(place, conflict, values[place.used++], bench);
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

function demandEqual(place: Place, right: unknown, bench: Workbench): void {
  if (place.result === right || deepEqual(place.result, right, bench.equality)) return;
  const clash = `${describe(place.result)} conflicts with ${describe(right)}`;
  throw place.error('MERGE_CONFLICT', `${clash}. Make them agree, or give this path another "conflict" in "rules".`);
}

function resolve(place: Place, resolver: Resolver, right: unknown, bench: Workbench): unknown {
  if (place.result === undefined && place.settings.skipUndefined) return right;
  try {
    return resolver(place.result, right, bench.pathTo(place));
  } catch (cause) {
    throw threw('The conflict function', cause, 'merge', place.path());
  }
}

/** Says which kind of container a value is, since that may be the whole conflict. */
function describe(value: unknown): string {
  const kind = containerKindOf(value);
  return kind && kind !== 'array' ? `a ${kind}` : show(value);
}
