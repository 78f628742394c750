import { keepPaths, merge, prune, select, stripKeys, Visitor } from 'data-visitor';
import type { BinaryExpression, Program } from 'estree';
import { typeOf } from './expect.js';

declare const program: Program;

export const fold = Visitor.of<Program>()
  .on(
    { type: 'BinaryExpression', operator: '+' },
    {
      leave(sum) {
        typeOf(sum).is<BinaryExpression>();
        const { left, right } = sum;
        return left.type === 'Literal' && right.type === 'Literal'
          ? { type: 'Literal', value: Number(left.value) + Number(right.value) }
          : sum;
      },
    },
  )
  .at('**.name', (name) => name.toUpperCase())
  .at('body[*]', (_, ctx) => ctx.remove());
// @ts-expect-error no such node
fold.on({ type: 'BinaryExpresion' }, () => {});
// @ts-expect-error a statement is no expression
fold.on({ type: 'BinaryExpression' }, () => ({ type: 'EmptyStatement' }));

typeOf(select(program, '**.loc.start.line').values()).is<number[]>();
export const bare: Program = stripKeys(['loc', 'range']).visit(program);
export const joined: Program = merge([program, program], { arrays: 'replace' });
export const pruned = prune().visit(program);
typeOf(pruned.body?.[0]?.loc?.start.line).is<number | undefined>();
typeOf(keepPaths('**.type').visit(program).type).is<'Program'>();
