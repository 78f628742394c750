import { checkIndentedLength, watchMemory } from '../memory';
import { COLON, COMMA, closes, END, opens, Tokens } from './tokens';

export interface Layout {
  /** One level of indentation, or `undefined` for everything on one line. */
  indent: string | undefined;
  lineEnd: string;
  /** What follows the value. */
  ending: string;
}

/** The layout of valid JSON text, in which a line break is never part of a string. */
export function layoutOf(text: string): Layout {
  const body = text.trim();
  const tail = text.slice(text.trimEnd().length);
  const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  return { indent: /[\r\n]([ \t]*)[^\s\]}]/.exec(body)?.[1], lineEnd, ending: /[\r\n]/.test(tail) ? lineEnd : '' };
}

const PIECES_PER_BLOCK = 256;

/** Replaces the white space of valid JSON text, and nothing else. */
export function layOut(text: string, { indent, lineEnd, ending }: Layout): string {
  const tokens = new Tokens(text);
  const breaks: string[] = [lineEnd];
  let result = '';
  let pieces: string[] = [];
  let depth = 0;
  for (let previous = END; tokens.next() !== END; previous = tokens.kind) {
    if (indent !== undefined) {
      const closing = closes(tokens.kind);
      if (closing) depth--;
      if (closing ? !opens(previous) : opens(previous) || previous === COMMA) pieces.push(breaks[depth] as string);
      else if (previous === COLON) pieces.push(' ');
      if (opens(tokens.kind)) breaks[++depth] ??= breaks[depth - 1] + indent;
    }
    // A piece for each token of a large document would take many times the memory of its text.
    if (pieces.push(tokens.spelling) >= PIECES_PER_BLOCK) {
      result += pieces.join('');
      pieces = [];
      if (indent) checkIndentedLength(result.length);
      watchMemory(PIECES_PER_BLOCK);
    }
  }
  return result + pieces.join('') + ending;
}
