// How do I resolve the local $refs of an OpenAPI document?
import { createRequire } from 'node:module';
import { select, Visitor } from 'data-visitor';

type Ref = { $ref: string };
const isLocalRef = (node: unknown): node is Ref => {
  const ref = (node as Partial<Ref> | null)?.$ref;
  return typeof ref === 'string' && /^#(\/|$)/.test(ref);
};

function lookUp(document: unknown, ref: string): object {
  let node = document as object;
  // A JSON Pointer inside a URL: percent escapes come off first, then ~1, then ~0.
  for (const step of decodeURIComponent(ref).split('/').slice(1)) {
    node = Object.getOwnPropertyDescriptor(node, step.replaceAll('~1', '/').replaceAll('~0', '~'))?.value;
    if (typeof node !== 'object' || node === null) throw new Error(`${ref} leads to no object.`);
  }
  return node;
}

// The state is the refs that were followed on the way down. One that comes up again is a cycle, and stays a $ref.
const resolve = new Visitor({ drafts: false, state: (): string[] => [] }).when(isLocalRef, (ref, ctx) => {
  const followed = [...ctx.state];
  let node: object = ref;
  while (isLocalRef(node) && !followed.includes(node.$ref)) {
    const { $ref, ...overrides }: Ref = node;
    followed.push($ref);
    // A deep copy, since a part of the target may be an ancestor of this place, and would tie the result into a cycle.
    node = { ...structuredClone(lookUp(ctx.root, $ref)), ...overrides };
  }
  ctx.passDown(followed);
  // The run goes on into the replacement, and resolves the refs in there.
  return node;
});

const api: unknown = createRequire(import.meta.url)('@readme/oas-examples/3.0/json/circular-paths.json');
const field = 'paths["/anything"].get.**.schema.properties.offsetBefore';

// This ref leads to another, and that one to a schema which contains itself.
console.log(select(api, `${field}.$ref`).values());
// => [ '#/paths/~1anything/post/requestBody/content/application~1json/schema/properties/circular' ]
const json = JSON.stringify(resolve.visit(api));
console.log(JSON.stringify(select(JSON.parse(json), field).values()[0]));
// => { "type": "object", "properties": { "id": { "type": "string" }, "rules": {
// =>   "type": "object", "properties": { "transitions": { "type": "array", "items": {
// =>     "type": "object", "properties": {
// =>       "dateTime": { "type": "string", "format": "date-time" },
// =>       "offsetAfter": { "$ref": "#/components/schemas/offset" },
// =>       "offsetBefore": { "$ref": "#/components/schemas/offset" } } } } } } } }

const escaped = { paths: { '/~{user}': { summary: 'Home' } }, home: { $ref: '#/paths/~1~0%7Buser%7D' } };
console.log(resolve.visit(escaped).home);
// => { summary: 'Home' }
