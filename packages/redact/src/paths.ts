import { compilePattern, formatPath, type PathKey, type PatternCursor, VisitError } from '@data-visitor/core';

/** An escaped character, or a step in brackets, which a logger lets follow a dot. */
const STEP = /\\.|\.?\[(\*|\d+|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')\]/gs;
const COMMA_OR_GROUP = /\\.|\["(?:[^"\\]|\\.)*"\]|\['(?:[^'\\]|\\.)*'\]|\{[^}]*\}|,/gs;

/** Compiles paths so that an index and the key of the same digits are alike. Give the cursor strings only. */
export function compilePaths(paths: string[]): PatternCursor {
  return compilePattern(
    paths.map((path) => {
      refuseOtherSyntax(path);
      const pattern = withKeysOnly(path);
      try {
        compilePattern(pattern);
        return pattern;
      } catch {
        // It fails again as it was written, with a column that the user can find.
        return path;
      }
    }),
  );
}

function withKeysOnly(path: string): string {
  return path.replace(STEP, (step, inside: string | undefined, at: number) => {
    if (inside === undefined) return step;
    if (inside === '*') return at === 0 ? '*' : '.*';
    return /^\d/.test(inside) ? `["${inside}"]` : `[${inside}]`;
  });
}

/** These are well-formed patterns that would match nothing, and so leave a secret in silence. */
function refuseOtherSyntax(path: string): void {
  const refuse = (syntax: string, ours: string | string[]): never => {
    const message = `The path ${JSON.stringify(path)} looks like ${syntax}. Write ${JSON.stringify(ours)}.`;
    const escaping = 'A backslash makes the next character part of the key.';
    throw new VisitError('BAD_PATTERN', `${message} ${escaping}`, { visitor: 'redact' });
  };
  if (/^\$($|[.[])/.test(path)) refuse('JSONPath', path.slice(1).replaceAll('..', '.**.').replace(/^\./, ''));
  if (/^#?\//.test(path)) refuse('a JSON Pointer', formatPath(path.split('/').slice(1).map(keyOfPointer)));
  const parts = path.replace(COMMA_OR_GROUP, (found) => (found === ',' ? '\n' : found));
  if (parts !== path)
    refuse(
      'a comma list',
      parts.split('\n').map((part) => part.trim()),
    );
}

function keyOfPointer(step: string): PathKey {
  return /^\d+$/.test(step) ? Number(step) : step.replaceAll('~1', '/').replaceAll('~0', '~');
}
