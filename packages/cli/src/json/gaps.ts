import { watchMemory } from '../memory';
import { COLON, COMMA, END, isComment, opens, Tokens } from './tokens';

/** What lies on either side of a gap: an entry that stays, or else the container's bracket. */
export interface Neighbours {
  entryBefore: boolean;
  entryAfter: boolean;
}

// In the outline of a gap, an entry is E and a comment is its number: in <>, or in () if it spans lines.
const COMMENT = /[<(](\d+)[>)]/g;
const AFTER_LINE_END = /(?<=\n|\r(?!\n))/;

/**
 * Takes the entries out of a gap: the text between two entries that stay, in which every entry goes. One that is alone on
 * its line takes the line, with the comments on it. All other lines and comments stay, and so does a trailing comma.
 */
export function closeGap(gap: string, { entryBefore, entryAfter }: Neighbours): string {
  const { outline, comments } = outlineOf(gap);
  const needsComma = entryBefore && (entryAfter || outline.lastIndexOf(',') > outline.lastIndexOf('E'));

  // The first and the last line are shared with the neighbours.
  const rest = outline
    .split(AFTER_LINE_END)
    .filter((line, index) => index === 0 || !/[\r\n]$/.test(line) || !line.includes('E') || line.includes('('))
    .join('')
    .replace(entryBefore ? /,[ \t]*E|E[ \t]*,?[ \t]*/g : /E[ \t]*,?[ \t]*/g, '');
  if (!entryBefore && !entryAfter && !/[<(]/.test(rest)) return '';

  const kept = needsComma ? rest.indexOf(',') : -1;
  const punctuated =
    (needsComma && kept < 0 ? ',' : '') + rest.replace(/,/g, (comma, at) => (at === kept ? comma : ''));
  return punctuated.replace(COMMENT, (_, index) => comments[index] as string);
}

function outlineOf(gap: string): { outline: string; comments: string[] } {
  const tokens = new Tokens(gap);
  const comments: string[] = [];
  let outline = '';
  for (let from = 0; ; from = tokens.end) {
    watchMemory();
    const kind = tokens.scan();
    outline += gap.slice(from, tokens.start);
    if (kind === END) return { outline, comments };
    if (kind === COMMA) outline += ',';
    else if (isComment(kind)) {
      const index = comments.push(tokens.spelling) - 1;
      outline += /[\r\n]/.test(tokens.spelling) ? `(${index})` : `<${index}>`;
    } else {
      outline += 'E';
      skipEntry(tokens);
    }
  }
}

function skipEntry(tokens: Tokens): void {
  if (!opens(tokens.kind)) {
    const { end } = tokens;
    if (tokens.next() !== COLON) {
      tokens.end = end;
      return;
    }
    tokens.next();
  }
  tokens.skipValue();
}
