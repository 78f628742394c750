// How do I turn file paths with sizes into a { name, size, children } tree with cumulative sizes?
import { formatPath, mapKeys, unflatten, Visitor, type Yields } from 'data-visitor';

interface Tree {
  name: string;
  size: number;
  children: Tree[];
}

const files = { 'src/main.ts': 300, 'src/lib/util.ts': 120, 'README.md': 80 };

// { src: { 'main.ts': 300, lib: { … } }, … }. formatPath escapes the dots in the names.
const folders = unflatten(mapKeys((file) => formatPath(file.split('/'))).visit(files));

const toTree = new Visitor<undefined, Yields<Tree>>({
  node: {
    // On the way up, the children of a folder are trees already.
    leave(node, ctx): Tree {
      const name = String(ctx.key ?? '.');
      if (typeof node === 'number') return { name, size: node, children: [] };
      const children = Object.values(node as Record<string, Tree>);
      return { name, size: children.reduce((sum, child) => sum + child.size, 0), children };
    },
    drafts: false,
  },
});

console.log(JSON.stringify(toTree.visit(folders), null, 2));
// => { "name": ".", "size": 500, "children": [
// =>   { "name": "src", "size": 420, "children": [
// =>     { "name": "main.ts", "size": 300, "children": [] },
// =>     { "name": "lib", "size": 120, "children": [{ "name": "util.ts", "size": 120, "children": [] }] }
// =>   ] },
// =>   { "name": "README.md", "size": 80, "children": [] }
// => ] }
