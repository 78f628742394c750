import { BLOCK_COMMENT, END, isComment, Tokens } from './tokens';

/** A comment of the kind that ends by itself, whatever its body holds. */
export const blockComment = (body: string): string => `/*${body.replaceAll('*/', '* /')}*/`;

/** Gives the body of each comment in valid text to `rewrite`, and puts back what that gives. */
export function rewriteComments(text: string, rewrite: (body: string) => string): string {
  const tokens = new Tokens(text);
  let result = '';
  let copied = 0;
  while (tokens.scan() !== END) {
    if (!isComment(tokens.kind)) continue;
    const isBlock = tokens.kind === BLOCK_COMMENT;
    const body = tokens.spelling.slice(2, isBlock ? -2 : undefined);
    const rewritten = rewrite(body);
    if (rewritten === body) continue;
    result += text.slice(copied, tokens.start);
    result += isBlock ? blockComment(rewritten) : `//${rewritten.replace(/[\r\n]/g, ' ')}`;
    copied = tokens.end;
  }
  return result + text.slice(copied);
}
