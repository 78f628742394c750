import type { Rule } from '../engine/plan';
import { kindOf, type Slots } from '../node/kinds';

type Primitive = string | number | boolean | bigint | symbol | null | undefined;

/** The values that a node's fields must have. A list means any of its values. */
export type Fields = Readonly<Record<string, Primitive | readonly Primitive[]>>;

/** A rule's fields, each with the values that it may have. */
export type FieldValues = [key: string, values: unknown[]][];

/** Reads what `on` was given as fields. It gives nothing for anything else. */
export function readFields(target: unknown): FieldValues | undefined {
  if (kindOf(target) !== 'hash') return undefined;
  const fields: FieldValues = Object.entries(target as Slots).map(([key, value]) => [key, [value].flat()]);
  const arePrimitives = fields.every(([, values]) => values.every((value) => Object(value) !== value));
  return fields.length > 0 && arePrimitives ? fields : undefined;
}

/** Gives each rule by fields its `misses`. Those in a row share an index, so one look-up passes over all that miss. */
export function withFieldIndex(rules: Rule[]): Rule[] {
  const indexed = [...rules];
  for (const phase of ['enter', 'leave']) {
    let row = new Row();
    rules.forEach((rule, position) => {
      if (rule.phase !== phase) return;
      if (rule.fields) indexed[position] = { ...rule, misses: row.add(rule.fields) };
      else if (row.rules.length > 0) row = new Row();
    });
  }
  return indexed;
}

class Row {
  readonly rules: FieldValues[] = [];
  /** For the first field of each rule, and each of its values: the rules that ask for it, in order. */
  readonly #index = new Map<string, Map<unknown, number[]>>();

  add(fields: FieldValues): Rule['misses'] {
    const position = this.rules.push(fields) - 1;
    const [key, values] = fields[0] as FieldValues[number];
    const byValue = this.#index.get(key) ?? new Map<unknown, number[]>();
    this.#index.set(key, byValue);
    for (const value of values) byValue.set(value, [...(byValue.get(value) ?? []), position]);
    return (node) => this.#firstMatch(node as Slots, position) - position;
  }

  #firstMatch(node: Slots, from: number): number {
    let first = this.rules.length;
    for (const [key, byValue] of this.#index) {
      const found = byValue.get(node[key])?.find((position) => position >= from && this.#matches(node, position));
      if (found !== undefined && found < first) first = found;
    }
    return first;
  }

  #matches(node: Slots, position: number): boolean {
    return (this.rules[position] as FieldValues).every(([key, values]) => values.includes(node[key]));
  }
}
