import type { ObjectId } from 'bson';
import { mapKeys, mapValues, merge, prune, select, stripKeys, Visitor } from 'data-visitor';
import type { Decimal } from 'decimal.js';
import { typeOf } from './expect.js';

interface Row {
  _id: ObjectId;
  id: number;
  total: Decimal;
  note: string | null;
}
declare const row: Row;

typeOf(prune().visit(row)).is<{ _id: ObjectId; id: number; total: Decimal; note?: string }>();
typeOf(stripKeys('id').visit(row)).is<{ _id: ObjectId; total: Decimal; note: string | null }>();
typeOf(merge([row, row]).total).is<Decimal>();
typeOf(mapValues(String).visit(row)._id).is<string>();
typeOf(mapKeys(String).visit({ id: row._id })).is<{ [key: string]: ObjectId }>();
typeOf(select(row, '**.id').values()).is<number[]>();
export const round = Visitor.of<Row>().at('total', (total) => total.round());
// @ts-expect-error a leaf has no children
round.at('total.d', () => {});
