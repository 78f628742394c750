import type { Context } from 'data-visitor';
import { type Hash, type Job, ourVisitor, peer } from './job';
import { stripBySafeNeotraverse } from './strip-keys';

// The job of stripKeys, written in the other ways that the library offers.

export const subclass: Job = {
  name: 'subclass',
  task: 'delete a key from the draft in a `visitHash` that calls `super`',
  speedUp: 1.25,
  contenders: [
    ourVisitor(({ Visitor }, key) => {
      class Strip extends Visitor {
        override visitHash(node: Hash, ctx: Context) {
          delete node[key];
          return super.visitHash(node, ctx);
        }
      }
      return new Strip();
    }),
    stripBySafeNeotraverse,
  ],
};

export const schema: Job = {
  name: 'schema',
  task: 'delete a key from the drafts that a zod schema accepts',
  note: 'The schema asks for a string under the key. The peer asks `typeof`, and runs no schema.',
  speedUp: 1,
  contenders: [
    ourVisitor(async ({ Visitor }, key) => {
      const z = await import('zod');
      return new Visitor().on(z.object({ [key]: z.string() }), (node) => void delete node[key]);
    }),
    peer('neotraverse/safe', async (key) => {
      const { transform } = await import('neotraverse/safe');
      return (data) =>
        transform(data, (visit, edit) =>
          visit.key === key && typeof visit.value === 'string' ? edit.remove() : undefined,
        );
    }),
  ],
};

export const when: Job = {
  name: 'when',
  task: 'remove a key by a `when` rule',
  speedUp: 3,
  contenders: [
    ourVisitor(({ Visitor }, key) =>
      new Visitor().when(
        (_, ctx) => ctx.key === key,
        (_, ctx) => ctx.remove(),
      ),
    ),
    stripBySafeNeotraverse,
  ],
};

export const stripPaths: Job = {
  name: 'stripPaths',
  task: 'remove a key by the pattern `**.key`',
  speedUp: 3.5,
  contenders: [ourVisitor(({ stripPaths }, key) => stripPaths(`**.${key}`)), stripBySafeNeotraverse],
};

export const except: Job = {
  name: 'except',
  task: '`stripKeys` with an `except` pattern',
  note: 'The pattern could match at any depth but never does, so it saves us no work. The peer does not test for it.',
  speedUp: 3.5,
  contenders: [ourVisitor(({ stripKeys }, key) => stripKeys(key, { except: '**.untouched' })), stripBySafeNeotraverse],
};
