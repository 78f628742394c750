// How do I turn one node of a Markdown syntax tree into several, to link a term wherever it occurs?
import { readFileSync } from 'node:fs';
import { Visitor } from 'data-visitor';
import type { PhrasingContent, Text } from 'mdast';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { toMarkdown } from 'mdast-util-to-markdown';

const TERM = 'ECMAScript';

function toNode(value: string): PhrasingContent {
  const text: Text = { type: 'text', value };
  return value === TERM ? { type: 'link', url: 'glossary.md', children: [text] } : text;
}

const linkTerm = new Visitor()
  .on({ type: ['heading', 'link', 'linkReference'] }, (_, ctx) => ctx.skip())
  .on<Text>({ type: 'text' }, ({ value }, ctx) => {
    const parts = value.split(new RegExp(`\\b(${TERM})\\b`));
    // The new nodes are not visited, so the term is not linked again inside its link.
    if (parts.length > 1) ctx.replaceWithMany(parts.filter(Boolean).map(toNode));
  });

const readme = readFileSync(new URL('../node_modules/acorn/README.md', import.meta.url), 'utf8');
const linked = toMarkdown(linkTerm.visit(fromMarkdown(readme)));

console.log(linked.match(/\w+ \[ECMAScript\]\S+ \w+/)?.[0]);
// => the [ECMAScript](glossary.md) version
console.log(linked.split('(glossary.md)').length - 1, 'links');
// => 3 links
