// Uses each package and each feature that leans on the runtime. `expected.ts` holds what it must give.

function codeOf(run) {
  try {
    run();
  } catch (error) {
    return error.code;
  }
}

function canEval() {
  try {
    return new Function('return true')();
  } catch {
    return false;
  }
}

async function results(lib) {
  const { Visitor, compose, countEmpties, dedupe, deepEqual, flatten, merge, pipe, prune, select, stripKeys } = lib;
  const dropPin = new Visitor({
    hash(node) {
      delete node.pin;
    },
    map(node) {
      node.delete('pin');
    },
  });

  const cyclic = { pin: 1 };
  cyclic.self = cyclic;
  const relinked = stripKeys('pin').visit(cyclic);

  let deep = { pin: 1 };
  for (let level = 0; level < 50_000; level++) deep = { next: deep };

  const double = new Visitor({ value: async (n) => n * 2 });
  const error = stripKeys('pin', { instances: true }).visit(Object.assign(new RangeError('no'), { pin: 1 }));
  const exotic = (byte) => [new Date(0), new URL('https://example.com'), /a/, Uint8Array.of(byte)];

  return {
    composed: compose(stripKeys('id'), prune(), dedupe()).visit({ id: 1, a: [{ b: 1 }, { b: 1 }, null], c: '' }),
    counted: pipe(prune(), countEmpties()).walk({ a: '', b: 1 })[1].total,
    drafted: dropPin.run({ pin: 1, id: 2 }, { patches: true }),
    map: [...dropPin.visit(new Map(Object.entries({ pin: 1, id: 2 })))],
    cycle: [relinked.self === relinked, 'pin' in relinked],
    deep: select(stripKeys('pin').visit(deep)).count(),
    awaited: await double.visitAsync([1, 2]),
    aborted: await double.visitAsync([1], { signal: AbortSignal.abort() }).catch(({ code }) => code),
    error: [error instanceof RangeError, error.message, 'pin' in error],
    equal: [deepEqual(exotic(1), exotic(1)), deepEqual(exotic(1), exotic(2))],
    merged: flatten(merge([{ a: [1] }, { a: [2], b: 3 }])),
    redacted: lib.redact().visit([new Request('https://a.test/?token=t', { headers: { authorization: 't' } })]),
    listed: [...stripKeys('pin', { instances: [Headers] }).visit(new Headers({ pin: '1', id: '2' }))],
    refused: codeOf(() => prune({ cascade: 'no' })),
  };
}

export async function smoke(lib) {
  return { results: await results(lib), hasProcess: typeof process !== 'undefined', canEval: canEval() };
}
