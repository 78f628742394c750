import { mapAsync, merge, type PathOf, prune, select, stripKeys, Visitor } from 'data-visitor';
import type { Heading, Root } from 'mdast';
import { typeOf } from './expect.js';

declare const root: Root;

export const edit = Visitor.of<Root>()
  .on({ type: 'heading' }, (heading) => typeOf(heading).is<Heading>())
  .on({ type: 'text' }, (text, ctx) => ctx.replaceWithMany([text, { type: 'break' }]))
  .on({ type: ['html', 'code'] }, (_, ctx) => ctx.remove())
  .at('**.url', (url) => url.trim());
// @ts-expect-error no such depth
edit.on({ type: 'heading', depth: 7 }, () => {});
// @ts-expect-error a paragraph cannot hold a heading
edit.on({ type: 'text' }, () => ({ type: 'heading', depth: 1, children: [] }));

'children[*].children[0].value' satisfies PathOf<Root>;
// @ts-expect-error a typo
'children[*].chidlren' satisfies PathOf<Root>;

typeOf(select(root, '**.url').values()).is<string[]>();
export const bare: Root = stripKeys('position').visit(root);
export const joined: Root = merge([root, root]);
export const linked: Promise<Root> = mapAsync(root, '**.url', async () => 'https://example.com');
export const pruned = prune().visit(root);
typeOf(pruned.type).is<'root'>();
