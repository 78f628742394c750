import { compose } from 'data-visitor';
import fc from 'fast-check';
import { applyPatches, enableMapSet, enablePatches } from 'immer';
import { describe, expect, test } from 'vitest';
import { check, deepFreeze, json, tree } from './support/data';
import { EDITS, FLOWS, model, scripted } from './support/model';

enablePatches();
enableMapSet();

// A text shows the order of keys too, and is not misled by a key named `constructor`.
const text = (value) =>
  JSON.stringify(value, (_, node) => {
    if (node instanceof Map || node instanceof Set) return { [node.constructor.name]: [...node] };
    return node === undefined || typeof node === 'bigint' || Number.isNaN(node) ? `<${node}>` : node;
  });

function real(scripts, wrap?) {
  const log = [];
  return { log, visitor: compose(...scripts.map((script, member) => scripted(script, member, log, wrap))) };
}

function expectAsModel(scripts, data) {
  const { log, visitor } = real(scripts);
  const expected = model(scripts, data);
  expect(text(visitor.visit(data))).toBe(text(expected.data));
  expect(text(log)).toBe(text(expected.log));
}

describe('every pair of edits and flow commands across two composed visitors', () => {
  const data = deepFreeze({ before: 0, box: { in: [1] }, leaf: 2, after: [3] });
  const actions = EDITS.flatMap((edit) => FLOWS.map((flow) => [edit, flow]));
  const once = (when, place, action) => (phase, name, path) =>
    phase === when && name === 'node' && path.join() === place ? action : ['none', 'none'];
  const phases = ['enter', 'leave'];
  const cases = ['box', 'leaf'].flatMap((place) => phases.flatMap((a) => phases.map((b) => [place, a, b])));

  test.each(cases)('at a %s, on %s and on %s', (place, firstPhase, secondPhase) => {
    for (const first of actions) {
      for (const second of actions)
        expectAsModel([once(firstPhase, place, first), once(secondPhase, place, second)], data);
    }
  });
});

describe('random scripts on random trees', () => {
  const action = fc.oneof(
    { arbitrary: fc.constant(['none', 'none']), weight: 8 },
    { arbitrary: fc.tuple(fc.constantFrom(...EDITS), fc.constant('none')), weight: 3 },
    fc.tuple(fc.constantFrom(...EDITS), fc.constantFrom(...FLOWS)),
  );
  // Nothing happens deep down, so replacing comes to an end; and little at the root, so there is a tree left to visit.
  const script = fc.array(action, { minLength: 61, maxLength: 61 }).map((table) => (phase, name, path) => {
    if (path.length > 4 || (path.length === 0 && phase === 'enter')) return ['none', 'none'];
    const sum = [...JSON.stringify([phase, name, path])].reduce(
      (hash, char) => (hash * 31 + char.charCodeAt(0)) % 61,
      0,
    );
    return table[sum];
  });
  const scripts = fc.array(script, { minLength: 1, maxLength: 3 });

  test('the result and the whole event log are those of the model', () => {
    check(
      fc.property(scripts, tree, (members, data) => expectAsModel(members, deepFreeze(data))),
      1500,
    );
  });

  test('async equals sync', async () => {
    const later = (callback) => async (node, ctx) => {
      await null;
      return callback(node, ctx);
    };
    await check(
      fc.asyncProperty(scripts, tree, async (members, data) => {
        const [sync, async] = [real(members), real(members, later)];
        const expected = sync.visitor.run(deepFreeze(data), { patches: true });
        expect(text(await async.visitor.runAsync(data, { patches: true }))).toBe(text(expected));
        expect(text(async.log)).toBe(text(sync.log));
      }),
    );
  });

  test.each([
    ['JSON', json],
    ['Maps and Sets', fc.array(tree, { maxLength: 2 })],
  ])("Immer's applyPatches takes the patches there and back on %s", (_, data) => {
    const sorted = (value) => {
      if (value instanceof Map) return { map: sorted(Object.fromEntries(value)) };
      if (value instanceof Set || Array.isArray(value)) return [...value].map(sorted);
      if (typeof value !== 'object' || value === null || value instanceof Date) return value;
      return {
        hash: Object.keys(value)
          .sort()
          .map((key) => [key, sorted(value[key])]),
      };
    };
    check(
      fc.property(scripts, data, (members, input) => {
        const result = real(members).visitor.run(deepFreeze(input), { patches: true });
        expect(sorted(applyPatches(input, result.patches))).toEqual(sorted(result.data));
        expect(sorted(applyPatches(result.data, result.inversePatches))).toEqual(sorted(input));
      }),
      1500,
    );
  });
});
