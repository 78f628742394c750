import {
  checkOptions,
  createEqualityIndex,
  type EqualityOptions,
  type PathKey,
  scopeSchemas,
} from '@data-visitor/core';
import * as z from 'zod/mini';
import { acceptedBy, type Condition, isSchema, passing, type StandardSchema, type Test } from './conditions';
import { type Found, type Place, pathOf, recordOf } from './place';
import type { Guard } from './test-types';
import { type Query, Walk } from './walk';

type UniqueOptions = { compare?: 'value' | 'identity' | undefined } & Pick<EqualityOptions, 'instances'>;

/**
 * Some nodes of a document. Each question walks the data afresh, and no further than its answer needs.
 *
 * @example
 * const numbers: Selection<number> = select({ a: [1, 'b'] }).where(z.number());
 */
export interface Selection<T = unknown> extends Iterable<Found<T>> {
  /** Whether any node passes; `false` for an empty selection. */
  some(test: Test<T>): boolean;
  /** Whether all nodes pass; `true` for an empty selection. */
  every(test: Test<T>): boolean;
  /** Whether no node passes; `true` for an empty selection. */
  none(test: Test<T>): boolean;
  /** Whether any node fails; `false` for an empty selection. */
  notAll(test: Test<T>): boolean;
  /** How many nodes there are, or how many pass. */
  count(test?: Test<T>): number;
  /** The record of the first node, or of the first that passes. */
  first<Narrow extends T>(test: Guard<T, Narrow>): Found<Narrow> | undefined;
  first(test?: Test<T>): Found<T> | undefined;
  /** The record of the last node, or of the last that passes. */
  last<Narrow extends T>(test: Guard<T, Narrow>): Found<Narrow> | undefined;
  last(test?: Test<T>): Found<T> | undefined;
  /** The nodes, in order. */
  values(): T[];
  /** The path of each node, in order. */
  paths(): PathKey[][];
  /** The nodes without later duplicates, by `deepEqual` or by identity. `instances` is that of the selection by default. */
  unique(options?: UniqueOptions): T[];
  /** The nodes that a schema accepts or that pass a test. They are the data's own, not the schema's output. */
  where<Input>(schema: StandardSchema<Input>): Selection<T & Input>;
  where<Narrow extends T>(test: Guard<T, Narrow>): Selection<Narrow>;
  where(test: Test<T>): Selection<T>;
}

export class LazySelection implements Selection {
  constructor(
    private readonly query: Query,
    private readonly conditions: readonly Condition[] = [],
  ) {}

  *[Symbol.iterator](): Iterator<Found> {
    const walk = new Walk(this.query);
    for (let place = this.next(walk); place; place = this.next(walk)) yield recordOf(place);
  }

  some(test: Test<unknown>): boolean {
    return this.find(passing('some', test)) !== undefined;
  }

  every(test: Test<unknown>): boolean {
    return this.find(not(passing('every', test))) === undefined;
  }

  none(test: Test<unknown>): boolean {
    return this.find(passing('none', test)) === undefined;
  }

  notAll(test: Test<unknown>): boolean {
    return this.find(not(passing('notAll', test))) !== undefined;
  }

  count(test?: Test<unknown>): number {
    let count = 0;
    this.narrowed('count', test).each(() => count++);
    return count;
  }

  first(test?: Test<unknown>): Found | undefined {
    const first = this.narrowed('first', test).next(new Walk(this.query));
    return first && recordOf(first);
  }

  // Walking backwards would be shorter, but where a node on a cycle is met depends on everything before it.
  last(test?: Test<unknown>): Found | undefined {
    let last: Place | undefined;
    this.narrowed('last', test).each((place) => {
      last = place;
    });
    return last && recordOf(last);
  }

  values(): unknown[] {
    return this.map((place) => place.value);
  }

  paths(): PathKey[][] {
    return this.map(pathOf);
  }

  unique(options?: UniqueOptions): unknown[] {
    checkOptions('unique', options, {
      compare: z.enum(['value', 'identity'], '"value" or "identity"'),
      instances: scopeSchemas.instances,
    });
    const values = this.values();
    if (options?.compare === 'identity') {
      const met = new Set();
      return values.filter((value) => !met.has(value) && met.add(value));
    }
    const firsts = createEqualityIndex({ instances: options?.instances ?? this.query.instances }).firstIndices(values);
    return values.filter((_, index) => firsts[index] === index);
  }

  where(test: StandardSchema | Test<unknown>): LazySelection {
    return this.and(isSchema(test) ? acceptedBy(test) : passing('where', test));
  }

  private and(condition: Condition): LazySelection {
    return new LazySelection(this.query, [...this.conditions, condition]);
  }

  private narrowed(method: string, test: Test<unknown> | undefined): LazySelection {
    return test === undefined ? this : this.and(passing(method, test));
  }

  private next(walk: Walk): Place | undefined {
    for (;;) {
      const place = walk.next();
      if (!place || this.conditions.every((holds) => holds(place))) return place;
    }
  }

  private find(condition: Condition): Place | undefined {
    return this.and(condition).next(new Walk(this.query));
  }

  private each(use: (place: Place) => void): void {
    const walk = new Walk(this.query);
    for (let place = this.next(walk); place; place = this.next(walk)) use(place);
  }

  private map<Item>(make: (place: Place) => Item): Item[] {
    const items: Item[] = [];
    this.each((place) => void items.push(make(place)));
    return items;
  }
}

function not(condition: Condition): Condition {
  return (place) => !condition(place);
}
