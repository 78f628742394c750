import { isQuote, isWordAt, matchFrom, nextPlace } from './scan';

/** What ends a value with no quotes: the end of its line, of its part of a URL, of its field, or of its word. */
export type Reach = 'line' | 'url' | 'field' | 'word';

const QUOTE_OR_LINE_END = /["'`\n]/g;
const QUOTE_OR_ESCAPE = /["'`\\]/g;
const BRACKET_OR_QUOTE = /[{}[\]"'`\\]/g;
const BACKSLASH_RUN = /\\+/y;
const MAY_END: Record<Reach, RegExp> = {
  line: /[\r\n"'`\\]/g,
  url: /[\s"'`\\&#<>]/g,
  field: /[\s"'`\\&;,<]/g,
  word: /[\s"'`\\,<]/g,
};
const NEXT_FIELD = /(?:&amp;|[&;,])(?:[\w.%+$[\]\u00a1-\uffff-]{1,64}=|[\w-]{1,64}:)|<\/|<br/y;
/** How `util.inspect` goes on with a string of several lines, and how SQL writes an apostrophe. */
const STRING_GOES_ON = / \+\n {1,200}["'`]|(?<=')'/y;
const OPENER_OF: Record<string, string> = { ')': '(', ']': '[', '}': '{', '>': '<' };
const MOST_OPEN_QUOTES = 8;

/** Finds where the values in one text end. Ask in the order of the text: it reads each character once. */
export class ValueReader {
  /** The quotes that are open on this line, each with its escapes. */
  private openQuotes: string[] = [];
  private nextQuote = -1;
  private readonly firstPlaces = new Map<string, number>();

  constructor(private readonly text: string) {}

  /** Takes in the quotes before a place, since a value inside a string ends with that string. */
  moveTo(place: number): void {
    const { text } = this;
    if (this.nextQuote < 0) this.nextQuote = nextPlace(QUOTE_OR_LINE_END, text, 0);
    for (; this.nextQuote < place; this.nextQuote = nextPlace(QUOTE_OR_LINE_END, text, this.nextQuote + 1)) {
      const at = this.nextQuote;
      const quote = this.quoteAt(at);
      const opened = text[at] === '\n' ? 0 : this.openQuotes.indexOf(quote);
      if (opened >= 0) this.openQuotes.length = opened;
      else if (!isWordAt(text, at - quote.length) && this.openQuotes.length < MOST_OPEN_QUOTES)
        this.openQuotes.push(quote);
    }
  }

  /** Whether the quote at a place ends a string that the value is in. */
  closesAt(at: number): boolean {
    return this.openQuotes.includes(this.quoteAt(at)) && !isWordAt(this.text, at + 1);
  }

  comesBefore(char: string, place: number): boolean {
    if (!this.firstPlaces.has(char)) this.firstPlaces.set(char, this.text.indexOf(char));
    const first = this.firstPlaces.get(char) as number;
    return first >= 0 && first < place;
  }

  /** The place of the quote that closes the one at `start`. A string that was cut short ends with its text. */
  endOfString(start: number): number {
    const { text } = this;
    let quote = text[start];
    for (let at = nextPlace(QUOTE_OR_ESCAPE, text, start + 1); at < text.length; ) {
      if (text[at] === '\\') {
        at++;
      } else if (text[at] === quote && !this.isEscapedInInspect(at)) {
        const more = matchFrom(STRING_GOES_ON, text, at + 1)?.[0];
        if (more === undefined && !isWordAt(text, at + 1)) return at;
        at += more?.length ?? 0;
        quote = text[at];
      } else if (text[at] === '"' && quote !== '"' && this.closesAt(at)) {
        return at;
      }
      at = nextPlace(QUOTE_OR_ESCAPE, text, at + 1);
    }
    return text.length;
  }

  /** The place after the bracket that closes the one at `start`. */
  endOfBrackets(start: number): number {
    const { text } = this;
    let depth = 0;
    for (let at = start; at < text.length; at = nextPlace(BRACKET_OR_QUOTE, text, at + 1)) {
      const char = text.charAt(at);
      if (char === '\\') at++;
      else if (char === '{' || char === '[') depth++;
      else if (!isQuote(char) && --depth === 0) return at + 1;
      else if (char === '"' && this.closesAt(at) && /[,}\]]/.test(text.charAt(at + 1))) return at;
      else if (isQuote(char) && !isWordAt(text, at - 1)) at = this.endOfString(at);
    }
    return text.length;
  }

  /** The end of a value that has no quotes, without the punctuation of the sentence around it. */
  endOfBare(start: number, reach: Reach): number {
    const { text } = this;
    let end = this.stopOf(start, reach);
    if (end > start + 1 && /^[,;:]\s/.test(text.slice(end - 1, end + 1))) end--;
    if (reach === 'line') return end;
    while (end > start + 1 && this.closesEarlierBracket(text.charAt(end - 1), start)) end--;
    return end;
  }

  /** `util.inspect` doubles the backslash of a `\"` in the JSON that it quotes, and leaves the quote as it is. */
  private isEscapedInInspect(at: number): boolean {
    return this.text[at] === '"' && /['`]/.test(this.openQuotes[0] ?? '') && this.backslashesBefore(at) % 4 === 2;
  }

  private backslashesBefore(at: number): number {
    let count = 0;
    while (this.text[at - 1 - count] === '\\') count++;
    return count;
  }

  private closesEarlierBracket(char: string, place: number): boolean {
    const opener = OPENER_OF[char];
    return opener !== undefined && this.comesBefore(opener, place);
  }

  private stopOf(start: number, reach: Reach): number {
    const { text } = this;
    const mayEnd = MAY_END[reach];
    for (let at = nextPlace(mayEnd, text, start); at < text.length; at = nextPlace(mayEnd, text, at + 1)) {
      const char = text.charAt(at);
      if (char === '\\') {
        const after = at + (matchFrom(BACKSLASH_RUN, text, at) as RegExpExecArray)[0].length;
        if (this.endsAtEscape(after, after - at, reach)) return at;
        at = isQuote(text.charAt(after)) ? after : after - 1;
      } else if (isQuote(char)) {
        if (this.closesAt(at)) return at;
      } else if (reach === 'url' || /\s/.test(char) || matchFrom(NEXT_FIELD, text, at)) {
        return at;
      }
    }
    return text.length;
  }

  /** Whether the character at `at`, after a run of backslashes, ends a value. */
  private endsAtEscape(at: number, backslashes: number, reach: Reach): boolean {
    const { text, openQuotes } = this;
    if (isQuote(text.charAt(at))) return this.closesAt(at);
    if (reach === 'url' && text.startsWith('u0026', at)) return true;
    // In a string, `\\n` is a backslash and a letter.
    return /[rn]/.test(text.charAt(at)) && openQuotes.length > 0 && backslashes % 2 ** openQuotes.length !== 0;
  }

  /** A quote with the backslashes that escape it: 1, 3 or 7 for each string that it is in. Any others are text. */
  private quoteAt(at: number): string {
    const backslashes = this.backslashesBefore(at);
    return this.text.slice(at - (backslashes & ~(backslashes + 1)), at + 1);
  }
}
