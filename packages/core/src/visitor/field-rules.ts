import type { Phase, Rule } from '../engine/plan';
import { kindOf, type Slots } from '../node/kinds';

export type Primitive = string | number | boolean | bigint | symbol | null | undefined;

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
  const rows: Partial<Record<Phase, Row | undefined>> = {};
  return rules.map((rule) => {
    const { phase, fields } = rule;
    const row = fields && (rows[phase] ?? { rules: [], index: new Map() });
    rows[phase] = row;
    return row ? { ...rule, misses: addTo(row, fields as FieldValues) } : rule;
  });
}

interface Row {
  rules: FieldValues[];
  /** For the first field of each rule, and each of its values: the rules that ask for it, in order. */
  index: Map<string, Map<unknown, number[]>>;
}

function addTo({ rules, index }: Row, fields: FieldValues): Rule['misses'] {
  const from = rules.push(fields) - 1;
  const [key, values] = fields[0] as FieldValues[number];
  const byValue = index.get(key) ?? new Map<unknown, number[]>();
  index.set(key, byValue);
  for (const value of values) byValue.set(value, [...(byValue.get(value) ?? []), from]);
  return (node) => {
    let first = rules.length;
    for (const [key, byValue] of index) {
      for (const position of byValue.get((node as Slots)[key]) ?? []) {
        if (position >= from && position < first && matches(node as Slots, rules[position] as FieldValues))
          first = position;
      }
    }
    return first - from;
  };
}

function matches(node: Slots, fields: FieldValues): boolean {
  return fields.every(([key, values]) => values.includes(node[key]));
}
