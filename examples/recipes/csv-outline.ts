// How do I turn an indented CSV outline into a { name, size, children } tree with cumulative sizes?
import { parse } from 'csv-parse/sync';
import { Visitor } from 'data-visitor';

interface Tree {
  name: string;
  size: number;
  children: Tree[];
}

// The column of a name is its depth, and the last column is its own size.
const outline = `\
Home,,,
,Rent,,900
,"Heat, light",,
,,Gas,60
,,Power,40
Travel,,,150`;

const root: Tree = { name: 'Budget', size: 0, children: [] };
const parents = [root];
for (const cells of parse(outline)) {
  const depth = cells.findIndex(Boolean);
  const node: Tree = { name: String(cells[depth]), size: Number(cells.at(-1)), children: [] };
  parents[depth]?.children.push(node);
  parents[depth + 1] = node;
}

const addUp = new Visitor().at<Tree>(['', '**.children[*]'], {
  // On the way up, each child has its total already.
  leave(node) {
    for (const child of node.children) node.size += child.size;
  },
});

console.log(JSON.stringify(addUp.visit(root), null, 2));
// => { "name": "Budget", "size": 1150, "children": [
// =>   { "name": "Home", "size": 1000, "children": [
// =>     { "name": "Rent", "size": 900, "children": [] },
// =>     { "name": "Heat, light", "size": 100, "children": [
// =>       { "name": "Gas", "size": 60, "children": [] },
// =>       { "name": "Power", "size": 40, "children": [] }
// =>     ] }
// =>   ] },
// =>   { "name": "Travel", "size": 150, "children": [] }
// => ] }
