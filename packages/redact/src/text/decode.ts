/** One way to escape characters. */
export interface Encoding {
  escapes: RegExp;
  characterOf(escaped: string): string;
}

const CONTROLS: Record<string, string> = { n: '\n', r: '\r', t: '\t' };
const fromHex = (digits: string): string => String.fromCharCode(Number.parseInt(digits, 16));

export const BACKSLASHES: Encoding = {
  escapes: /\\(?:u[\da-fA-F]{4}|["'`\\/nrt])/g,
  characterOf: (escaped) =>
    escaped.length > 2 ? fromHex(escaped.slice(2)) : (CONTROLS[escaped.charAt(1)] ?? escaped.charAt(1)),
};

export const PERCENTS: Encoding = {
  // One character of UTF-8, so that a name in any script is read.
  escapes: /%[cd][\da-f]%[89ab][\da-f]|%e[\da-f](?:%[89ab][\da-f]){2}|%[\da-f]{2}/gi,
  characterOf(escaped) {
    const bytes = escaped.slice(1).split('%');
    if (bytes.length === 1) return fromHex(escaped.slice(1));
    return new TextDecoder().decode(Uint8Array.from(bytes, (byte) => Number.parseInt(byte, 16))).charAt(0) || ' ';
  },
};

export const ENTITIES: Encoding = {
  escapes: /&(?:quot|#0?3[49]|#x2[27]);/g,
  characterOf: (escaped) => (/quot|34|22/.test(escaped) ? '"' : "'"),
};

export const isEncoded = (text: string, { escapes }: Encoding): boolean => text.search(escapes) >= 0;

export const decode = (text: string, { escapes, characterOf }: Encoding): string => text.replace(escapes, characterOf);

/** For each place in the decoded text, and for its end, the place in `text`. */
export function placesBeforeDecoding(text: string, { escapes }: Encoding): Uint32Array {
  const places = new Uint32Array(text.length + 1);
  let count = 0;
  let at = 0;
  for (const match of text.matchAll(escapes)) {
    while (at <= match.index) places[count++] = at++;
    at = match.index + match[0].length;
  }
  while (at <= text.length) places[count++] = at++;
  return places;
}
