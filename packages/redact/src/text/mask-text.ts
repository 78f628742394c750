import type { Names } from '../names';
import { findAssignments } from './assignments';
import { BACKSLASHES, decode, ENTITIES, type Encoding, isEncoded, PERCENTS, placesBeforeDecoding } from './decode';
import { findInFormats } from './formats';
import { eachMatch, found, nextPlace, type Scan, type Span } from './scan';

/** Every form that is looked for has one of these, and most strings have none. */
const SIGN = /[=:%\\<"']|--|earer|EARER/;
/** Each layer of escapes costs a pass. What lies under more is masked unread. */
const MOST_LAYERS = 10;

const ESCAPE = /[\\%]|&[q#]/;
const UNESCAPED_QUOTE = /(?<!\\)"/g;
const URL_PART = /[^\s&"]+/g;

/** Gives a function that masks the secrets in a text, and leaves the rest as it is. */
export function createTextMask(names: Names, userPatterns: RegExp[], mask: string): (text: string) => string {
  const patterns = userPatterns.map((pattern) => new RegExp(pattern, `${pattern.flags.replace(/[gy]/g, '')}g`));

  function secretsIn(text: string, layer: number): Span[] {
    const scan: Scan = { text, names, spans: [] };
    for (const pattern of patterns) {
      for (const match of text.matchAll(pattern)) found(scan, match.index, match.index + match[0].length);
    }
    findAssignments(scan);
    findInFormats(scan);
    if (ESCAPE.test(text)) findUnderEscapes(scan, layer);
    return scan.spans;
  }

  /** Each string of a JSON text, and each part of a URL, may be a text of its own. None is decoded twice in a layer. */
  function findUnderEscapes(scan: Scan, layer: number): void {
    const { text } = scan;
    for (let start = 0, end = 0; start < text.length; start = end + 1) {
      end = nextPlace(UNESCAPED_QUOTE, text, start);
      const piece = text.slice(start, end);
      const encoding = [BACKSLASHES, ENTITIES].find((one) => isEncoded(piece, one));
      if (encoding !== undefined) {
        findDecoded(scan, piece, start, encoding, layer);
      } else if (piece.includes('%')) {
        eachMatch(URL_PART, piece, ({ 0: part, index }, partEnd) => {
          if (isEncoded(part, PERCENTS)) findDecoded(scan, part, start + index, PERCENTS, layer);
          return partEnd;
        });
      }
    }
  }

  function findDecoded(scan: Scan, piece: string, offset: number, encoding: Encoding, layer: number): void {
    if (layer === MOST_LAYERS) {
      found(scan, offset, offset + piece.length);
      return;
    }
    const spans = secretsIn(decode(piece, encoding), layer + 1);
    if (spans.length === 0) return;
    const places = placesBeforeDecoding(piece, encoding);
    const moved = ({ start, end, quote }: Span): Span => ({
      start: offset + (places[start] as number),
      end: offset + (places[end] as number),
      quote: quote && moved(quote),
    });
    for (const span of spans) scan.spans.push(moved(span));
  }

  return (text) => (patterns.length > 0 || SIGN.test(text) ? withMasks(text, secretsIn(text, 0), mask) : text);
}

/** Spans that overlap get one mask. */
function withMasks(text: string, spans: Span[], mask: string): string {
  if (spans.length === 0) return text;
  let masked = '';
  let done = 0;
  for (const { start, end, quote } of spans.sort((a, b) => a.start - b.start || b.end - a.end)) {
    if (start >= done) {
      const around = quote ? text.slice(quote.start, quote.end) : '';
      masked += `${text.slice(done, start)}${around}${mask}${around}`;
    }
    done = Math.max(done, end);
  }
  return masked + text.slice(done);
}
