import { expect, test } from 'vitest';
import { createProgram, exportsOf } from './support/program';
import { LIBRARIES } from './support/workspace';

/** The public API. To remove or rename one of these breaks users. */
const API: Record<string, { values: string[]; types: string[] }> = {
  core: {
    values: [
      'VisitError',
      'Visitor',
      'checkOptions',
      'childKeys',
      'compilePattern',
      'compose',
      'createEmptyTest',
      'createEqualityIndex',
      'deepEqual',
      'diff',
      'formatPath',
      'isLeaf',
      'kindOf',
      'parsePath',
      'pipe',
      'scopeSchemas',
    ],
    types: [
      'Callback',
      'Context',
      'DiffOptions',
      'EmptyKind',
      'EqualityIndex',
      'EqualityOptions',
      'Hash',
      'InTurn',
      'Leaf',
      'NodeKind',
      'Patch',
      'PathKey',
      'PathOf',
      'PatternCursor',
      'Pipe',
      'ResultType',
      'RunOptions',
      'RunResult',
      'Schema',
      'ScopeOptions',
      'TypedVisitor',
      'Unchanged',
      'VisitErrorCode',
      'VisitorOptions',
      'Yields',
    ],
  },
  'count-empties': {
    values: ['CountEmpties', 'countEmpties'],
    types: ['CountEmptiesOptions', 'EmptyCounts'],
  },
  dedupe: {
    values: ['Dedupe', 'dedupe'],
    types: ['DedupeOptions'],
  },
  merge: {
    values: ['merge'],
    types: ['MergeOptions', 'Merged'],
  },
  prune: {
    values: ['Prune', 'RemoveWhere', 'prune', 'removeWhere'],
    types: ['PruneOptions', 'PruneResult', 'Pruned', 'PrunedHash'],
  },
  query: {
    values: ['select'],
    types: ['Found', 'InferredSelection', 'SelectOptions', 'Selection'],
  },
  redact: {
    values: ['redact'],
    types: ['RedactOptions', 'RedactResult', 'Redacted'],
  },
  reshape: {
    values: [
      'InsertAfter',
      'MapKeys',
      'MapValues',
      'flatten',
      'insertAfter',
      'mapAsync',
      'mapKeys',
      'mapValues',
      'unflatten',
    ],
    types: ['MapAsyncOptions', 'Mapped', 'MappedHash', 'ReshapeResult', 'Reshaped', 'ReshapedHash'],
  },
  'strip-keys': {
    values: [
      'KeepPaths',
      'StripKeys',
      'StripPaths',
      'StripRepeatedKeys',
      'keepPaths',
      'stripKeys',
      'stripPaths',
      'stripRepeatedKeys',
    ],
    types: [
      'Kept',
      'KeptHash',
      'KeySelector',
      'LastSteps',
      'StripKeysOptions',
      'StripPathsOptions',
      'StripRepeatedKeysOptions',
      'StripResult',
      'Stripped',
      'StrippedHash',
    ],
  },
};

const program = createProgram();

async function apiOf(folder?: string) {
  const values = Object.keys(await import(/* @vite-ignore */ folder ? `@data-visitor/${folder}` : 'data-visitor'));
  const types = exportsOf(program, folder).flatMap(({ name, isValue }) => (isValue ? [] : name));
  return { values: values.sort(), types };
}

test.each(LIBRARIES)('%s exports what is pinned', async (folder) => {
  expect(await apiOf(folder)).toEqual(API[folder]);
});

test('the umbrella exports all of it, so no two packages export one name', async () => {
  const all = (kind: 'values' | 'types') =>
    Object.values(API)
      .flatMap((api) => api[kind])
      .sort();
  expect(await apiOf()).toEqual({ values: all('values'), types: all('types') });
});
