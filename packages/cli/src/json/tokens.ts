import { createScanner, type JSONScanner } from 'jsonc-parser';

// The values of jsonc-parser's `SyntaxKind`, a const enum that cannot be imported into an isolated module.
export const OPEN_HASH = 1;
export const CLOSE_HASH = 2;
export const OPEN_ARRAY = 3;
export const CLOSE_ARRAY = 4;
export const COMMA = 5;
export const COLON = 6;
export const NULL = 7;
export const TRUE = 8;
export const STRING = 10;
export const NUMBER = 11;
export const LINE_COMMENT = 12;
export const BLOCK_COMMENT = 13;
export const END = 17;

export const opens = (kind: number): boolean => kind === OPEN_HASH || kind === OPEN_ARRAY;
export const closes = (kind: number): boolean => kind === CLOSE_HASH || kind === CLOSE_ARRAY;
export const isLiteral = (kind: number): boolean => kind >= NULL && kind <= NUMBER;

/**
 * The tokens of a JSON text, with their places. Only jsonc-parser's scanner is used: its parsers recurse, lose
 * `__proto__` and round numbers.
 */
export class Tokens {
  kind = 0;
  start = 0;
  end = 0;
  private readonly scanner: JSONScanner;

  constructor(readonly text: string) {
    this.scanner = createScanner(text);
    // Joining files with `cat` leaves byte-order marks at the start of later lines.
    if (text.charCodeAt(0) === 0xfeff) this.end = 1;
  }

  next(): number {
    // The scanner would build a string for each run of white space, a character at a time.
    let at = this.end;
    while (at < this.text.length && isSpace(this.text.charCodeAt(at))) at++;
    this.scanner.setPosition(at);
    this.kind = this.scanner.scan();
    this.start = at;
    this.end = this.scanner.getPosition();
    return this.kind;
  }

  /** Moves from the first token of a value to its last. The text must be valid. */
  skipValue(): void {
    for (let depth = opens(this.kind) ? 1 : 0; depth > 0; ) {
      const kind = this.next();
      if (opens(kind)) depth++;
      else if (closes(kind)) depth--;
    }
  }

  /** The token as it is written. */
  get spelling(): string {
    return this.text.slice(this.start, this.end);
  }

  /** What a string token stands for. */
  get string(): string {
    return this.scanner.getTokenValue();
  }

  get malformed(): boolean {
    return this.scanner.getTokenError() !== 0;
  }
}

function isSpace(code: number): boolean {
  return code === 0x20 || code === 0x0a || code === 0x0d || code === 0x09;
}
