import { merge, prune, select, stripKeys, Visitor } from 'data-visitor';
import type { OpenAPIV3, OpenAPIV3_1 } from 'openapi-types';
import { typeOf } from './expect.js';

declare const doc: OpenAPIV3_1.Document;
declare const older: OpenAPIV3.Document;

export const untouched: OpenAPIV3_1.Document = stripKeys('absent').visit(doc);
export const merged: OpenAPIV3_1.Document = merge([doc, doc]);
export const mergedOlder: OpenAPIV3.Document = merge([older, older]);
export const plainOlder: OpenAPIV3.Document = stripKeys('example').visit(older);
export const pruned = prune().visit(doc);
typeOf(pruned.info?.title).is<string | undefined>();

typeOf(select(doc, 'paths.*.{get,post}.tags[*]').values()).is<string[]>();
// An example can hold anything.
typeOf(select(doc, '**.description').values()).is<unknown[]>();

export const edit = Visitor.of<OpenAPIV3_1.Document>()
  .at('paths.*.*.operationId', (id) => id?.trim())
  .on({ in: 'query' }, (parameter) => typeOf(parameter.name).is<string>());
// @ts-expect-error a typo
edit.at('info.titel', () => {});
