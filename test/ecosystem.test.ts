import { configureStore, createSlice } from '@reduxjs/toolkit';
import { prune, stripKeys, Visitor } from 'data-visitor';
import * as v from 'valibot';
import { expect, test, vi } from 'vitest';

test('in a Redux Toolkit reducer the result can be assigned or returned', () => {
  const { reducer, actions } = createSlice({
    name: 'form',
    initialState: { form: { name: '', age: 3, token: 't' }, kept: { n: 1 } },
    reducers: {
      assign(state) {
        state.form.note = null;
        state.form = prune().visit(state.form);
      },
      give: (state) => stripKeys('token').visit(state),
      edit: (state) => new Visitor({ only: 'form', hash: (node) => void node.age++ }).visit(state),
      nothing: (state) => prune().visit(state),
    },
  });
  const store = configureStore({ reducer });
  const { kept } = store.getState();
  for (const action of [actions.assign(), actions.give(), actions.edit()]) store.dispatch(action);
  const state = store.getState();
  store.dispatch(actions.nothing());
  expect([state.form, state.kept === kept, store.getState() === state]).toEqual([{ age: 4 }, true, true]);
});

const samples = ['1', 1, true, null, undefined, [], ['1'], {}, { n: '1' }, new Date(0), new Map()];

test.each([
  v.string(),
  v.pipe(v.string(), v.transform(Number)),
  v.object({}),
  v.array(v.string()),
  v.record(v.string(), v.string()),
  v.literal(1),
  v.union([v.number(), v.date()]),
  v.optional(v.string()),
  v.fallback(v.string(), ''),
  v.enum({ one: '1' }),
  v.picklist([1]),
])('valibot schema %# matches exactly what valibot accepts', (schema) => {
  const visitor = new Visitor({ state: () => [] }).on(
    schema,
    (_, ctx) => void (ctx.depth === 0 && ctx.state.push(ctx.parsed)),
  );
  for (const sample of samples) {
    const { success, output } = v.safeParse(schema, sample);
    expect(visitor.walk(sample)).toEqual(success ? [output] : []);
  }
});

test('a valibot schema is not run on what its type rules out', () => {
  const schema = v.string();
  const run = vi.spyOn(schema, '~run');
  expect(new Visitor().on(schema, (text) => `${text}!`).visit([1, { a: 'x' }])).toEqual([1, { a: 'x!' }]);
  expect(run).toHaveBeenCalledTimes(1);
});
