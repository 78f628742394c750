// How do I fold the numeric constants of a JavaScript module, minding scopes?
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { type BinaryExpression, type Identifier, type Node, parse, type VariableDeclaration } from 'acorn';
import { generate } from 'astring';
import { select, Visitor } from 'data-visitor';

const FUNCTIONS = ['FunctionDeclaration', 'FunctionExpression', 'ArrowFunctionExpression', 'StaticBlock'];
const LOOPS = ['ForStatement', 'ForInStatement', 'ForOfStatement'];
const SCOPES = [...FUNCTIONS, ...LOOPS, 'BlockStatement', 'SwitchStatement', 'CatchClause', 'ClassExpression'];
const DECLARED = [
  '{id,params,param}.**.name',
  '{init,left}.declarations[*].id.**.name',
  ...['body[*]', 'cases[*].consequent[*]'].flatMap((each) => [`${each}.id.name`, `${each}.declarations[*].id.**.name`]),
];
const OPERATORS: Record<string, (a: number, b: number) => number> = { '+': (a, b) => a + b, '*': (a, b) => a * b };

// acorn's nodes are instances of a class, so they are entered only on request.
const instances = true;
const literal = (value: number | undefined) => (Number.isFinite(value) ? { type: 'Literal', value } : undefined);
const numberIn = (node: unknown) => {
  const { type, value } = (node ?? {}) as { type?: string; value?: unknown };
  return type === 'Literal' && typeof value === 'number' ? value : undefined;
};

// A `var` belongs to its function, however deep its block is.
const hoisted = new Visitor({ instances, state: (): unknown[] => [] }).on({ kind: 'var' }, (_, ctx) => {
  ctx.state.push(...select(ctx.value, 'declarations[*].id.**.name', { instances }).values());
});

const fold = new Visitor({ instances, drafts: false, state: () => new Map<unknown, number | undefined>() })
  .on<Node>({ type: SCOPES }, (node, ctx) => {
    const scope = new Map(ctx.state);
    for (const name of select(node, DECLARED, { instances }).values()) scope.delete(name);
    if (FUNCTIONS.includes(node.type)) for (const name of hoisted.walk(node)) scope.delete(name);
    ctx.passDown(scope);
  })
  .on<VariableDeclaration>(
    { type: 'VariableDeclaration', kind: 'const' },
    {
      leave({ declarations }, ctx) {
        for (const { id, init } of declarations) if (id.type === 'Identifier') ctx.state.set(id.name, numberIn(init));
      },
    },
  )
  // Only as an operand: elsewhere an identifier may be a property's name or a label.
  .on<Identifier>({ type: 'Identifier' }, ({ name }, ctx) =>
    (ctx.parent as Node).type === 'BinaryExpression' ? literal(ctx.state.get(name)) : undefined,
  )
  .on<BinaryExpression>(
    { type: 'BinaryExpression', operator: Object.keys(OPERATORS) },
    {
      leave: ({ operator, left, right }) =>
        literal(OPERATORS[operator]?.(numberIn(left) ?? NaN, numberIn(right) ?? NaN)),
    },
  );

const folded = (source: string) => generate(fold.visit(parse(source, { ecmaVersion: 'latest', sourceType: 'module' })));

console.log(
  folded(`const size = 4 * 256;
    function inner() { { const size = 1; log(size + 1); } return size * 2; }
    function parameter({ size }) { return size * 2; }
    function variable() { if (size > 0) { var size; } }`),
);
// => const size = 1024;
// => function inner() { { const size = 1; log(2); } return 2048; }
// => function parameter({size}) { return size * 2; }
// => function variable() { if (size > 0) { var size; } }

// astring's own source has `const NEEDS_PARENTHESES = 17`.
const source = readFileSync(
  createRequire(import.meta.url)
    .resolve('astring')
    .replace(/js$/, 'mjs'),
  'utf8',
);
console.log([source, folded(source)].map((text) => text.match(/nodePrecedence === \w+/)?.[0]));
// => [ 'nodePrecedence === NEEDS_PARENTHESES', 'nodePrecedence === 17' ]
