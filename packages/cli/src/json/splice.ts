import type { PathKey } from '@data-visitor/core';
import { watchMemory } from '../memory';
import { COMMA, closes, OPEN_HASH, Tokens } from './tokens';

export const REMOVE = Symbol('remove');

/** What happens to the entries of one container, by key or original index: removal, new JSON text, or edits inside. */
export type Edits = Map<PathKey, typeof REMOVE | string | Edits>;

interface Container {
  edits: Edits;
  isHash: boolean;
  count: number;
  keptAny: boolean;
  afterBracket: number;
  firstStart: number;
}

/** Makes the edits in valid JSON text. Every other character is copied, which is why no spelling or order changes. */
export function splice(text: string, rootEdits: Edits): string {
  if (rootEdits.size === 0) return text;
  const tokens = new Tokens(text);
  const open: Container[] = [];
  const pieces: string[] = [];
  let copied = 0;

  function cut(from: number, to: number): void {
    if (from > copied) pieces.push(text.slice(copied, from));
    copied = to;
    watchMemory();
  }

  function enter(edits: Edits): void {
    const isHash = tokens.kind === OPEN_HASH;
    open.push({ edits, isHash, count: 0, keptAny: false, afterBracket: tokens.end, firstStart: 0 });
  }

  tokens.next();
  enter(rootEdits);
  for (let container = open.at(-1); container; container = open.at(-1)) {
    const previousEnd = tokens.end;
    if (tokens.next() === COMMA) tokens.next();
    if (closes(tokens.kind)) {
      if (!container.keptAny) cut(container.afterBracket, tokens.start);
      open.pop();
      continue;
    }

    const entryStart = tokens.start;
    const index = container.count++;
    const edit = container.edits.get(container.isHash ? tokens.string : index);
    if (index === 0) container.firstStart = entryStart;
    if (container.isHash) {
      tokens.next();
      tokens.next();
    }

    // An entry goes with the comma before it. Those at the front have none, and go with the comma after them.
    if (edit === REMOVE) {
      tokens.skipValue();
      if (container.keptAny) cut(previousEnd, tokens.end);
      continue;
    }
    if (!container.keptAny && index > 0) cut(container.firstStart, entryStart);
    container.keptAny = true;

    if (typeof edit === 'object') {
      enter(edit);
      continue;
    }
    const valueStart = tokens.start;
    tokens.skipValue();
    if (edit !== undefined) {
      cut(valueStart, tokens.end);
      pieces.push(edit);
    }
  }
  pieces.push(text.slice(copied));
  return pieces.join('');
}
