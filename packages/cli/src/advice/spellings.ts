import { compilePattern, formatPath } from '@data-visitor/core';

/** What a path in another tool's spelling may mean in ours. */
export interface Translation {
  patterns: string[];
  /** Whether the spelling alone gives it away. Otherwise only the data can tell, as between `a.0` and `a[0]`. */
  isPlain: boolean;
}

/** Each doubtful step doubles the number of readings. */
const MOST_DOUBTS = 4;

/** The likeliest comes first. */
export function translations(text: string): Translation[] {
  const parts = splitAtCommas(text).map(respell);
  const isPlain = parts.length > 1 || parts[0] !== text;
  if (!parts.every(isPattern)) return [];
  if (parts.length > 1) return [{ patterns: parts, isPlain }];
  return readings(parts[0] as string)
    .filter((pattern) => pattern !== text && isPattern(pattern))
    .map((pattern) => ({ patterns: [pattern], isPlain }));
}

export function isPattern(text: string): boolean {
  try {
    return !compilePattern(text).matches;
  } catch {
    return false;
  }
}

/** Not at those in a choice, in brackets or after a backslash. */
function splitAtCommas(text: string): string[] {
  const parts = text.match(/(?:\\.|\{[^}]*\}|\[[^\]]*\]|[^,])+/gs) ?? [];
  return parts.length > 1 ? parts.map((part) => part.trim()) : [text];
}

/** From a JSON Pointer, JSONPath or jq. */
function respell(text: string): string {
  if (/^#?\//.test(text)) {
    const keys = text.split('/').slice(1);
    const steps = keys.map((key) =>
      key === '*' ? key : formatPath([key.replaceAll('~1', '/').replaceAll('~0', '~')]),
    );
    return steps.join('.');
  }
  return text
    .replace(/^\$(?=[.[])/, '')
    .replaceAll('[]', '[*]')
    .replace(/(?<!\\)\.\./g, '.**.')
    .replace(/(?<!\\)\.\[/g, '[')
    .replace(/^\.(?!\d)/, '');
}

/** Every way to take the digits of a pattern as indices or keys, and its `[*]` as any index or any key. */
function readings(pattern: string): string[] {
  const parts = pattern.split(/(\[\*\]|(?:^\.?|(?<!\\)\.)(?:0|[1-9]\d*)(?=[.[]|$))/);
  return parts.reduce(
    (starts, part, index) => {
      const isDoubtful = index % 2 === 1 && index < 2 * MOST_DOUBTS;
      const choices = !isDoubtful ? [part] : part === '[*]' ? [part, '.*'] : [`[${part.replace('.', '')}]`, part];
      return starts.flatMap((start) =>
        choices.map((choice) => (start === '' && choice === '.*' ? '*' : start + choice)),
      );
    },
    [''],
  );
}
