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
const UNKNOWN = 16;
export const END = 17;
/** A block comment that this text does not close. */
export const OPEN_COMMENT = 18;

const QUOTE = 0x22;

/** As Python writes them. */
const NOT_FINITE = /NaN\b|-?Infinity\b/y;

export const opens = (kind: number): boolean => kind === OPEN_HASH || kind === OPEN_ARRAY;
export const closes = (kind: number): boolean => kind === CLOSE_HASH || kind === CLOSE_ARRAY;
export const isLiteral = (kind: number): boolean => kind >= NULL && kind <= NUMBER;
export const isComment = (kind: number): boolean => kind === LINE_COMMENT || kind === BLOCK_COMMENT;
export const runsOut = (kind: number): boolean => kind >= END;

/**
 * The tokens of a JSON text, with their places. Only jsonc-parser's scanner is used: its parsers recurse, lose
 * `__proto__` and round numbers.
 */
export class Tokens {
  kind = 0;
  start = 0;
  /** Where the next token is sought. */
  end = 0;
  /** How many comments and blank lines have been passed. */
  asides = 0;
  sawComment = false;
  private isScanned = false;
  private readonly scanner: JSONScanner;

  constructor(readonly text: string) {
    this.scanner = createScanner(text);
  }

  /** Moves to the next token that is no comment. */
  next(): number {
    while (isComment(this.scan())) this.asides++;
    return this.kind;
  }

  /** Moves to the next token or comment. */
  scan(): number {
    const { text, scanner } = this;
    // The scanner would build a string for each run of white space, a character at a time.
    let at = this.end;
    for (let lineEnds = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === 0x20 || code === 0x0d || code === 0x09) continue;
      if (code !== 0x0a) break;
      if (++lineEnds === 2) this.asides++;
    }
    this.start = at;
    // Nearly all tokens are punctuation or strings without escapes, and the scanner takes much longer over those.
    const first = text.charCodeAt(at);
    this.kind = first === QUOTE ? STRING : punctuation(first);
    this.end = first === QUOTE ? endOfPlainString(text, at) : at + 1;
    this.isScanned = this.kind === UNKNOWN || this.end < 0;
    if (!this.isScanned) return this.kind;
    scanner.setPosition(at);
    this.kind = scanner.scan();
    this.end = scanner.getPosition();
    if (this.kind >= LINE_COMMENT) this.mendKind();
    return this.kind;
  }

  /** Sees to what the scanner does not know. */
  private mendKind(): void {
    const { text, start } = this;
    this.sawComment ||= isComment(this.kind);
    if (this.kind === BLOCK_COMMENT && this.malformed) this.kind = OPEN_COMMENT;
    if (this.kind !== UNKNOWN) return;
    NOT_FINITE.lastIndex = start;
    if (NOT_FINITE.test(text)) {
      this.kind = NUMBER;
      this.end = NOT_FINITE.lastIndex;
    }
    // Joining files with `cat` leaves byte-order marks where each began.
    else if (text[start] === '\ufeff' && '\n]}'.includes(text.charAt(start - 1))) {
      this.end = start + 1;
      this.scan();
    }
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
    return this.isScanned ? this.scanner.getTokenValue() : this.text.slice(this.start + 1, this.end - 1);
  }

  get malformed(): boolean {
    return this.isScanned && this.scanner.getTokenError() !== 0;
  }
}

/** Gives -1 for a string that has an escape or is not valid. */
function endOfPlainString(text: string, start: number): number {
  for (let at = start + 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) return at + 1;
    if (code === 0x5c || code < 0x20) break;
  }
  return -1;
}

function punctuation(code: number): number {
  if (code === 0x3a) return COLON;
  if (code === 0x2c) return COMMA;
  if (code === 0x7b) return OPEN_HASH;
  if (code === 0x7d) return CLOSE_HASH;
  if (code === 0x5b) return OPEN_ARRAY;
  return code === 0x5d ? CLOSE_ARRAY : UNKNOWN;
}
