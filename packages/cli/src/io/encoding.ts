import { isUtf8 } from 'node:buffer';
import { Failure, TextFault } from '../failure';

export interface Encoding {
  name: 'UTF-8' | 'UTF-16LE' | 'UTF-16BE';
  /** Whether the text starts with a byte-order mark. */
  marked: boolean;
}

export const PLAIN_UTF8: Encoding = { name: 'UTF-8', marked: false };
export const MARK = '\ufeff';

/** Whether these first bytes are enough for `detectEncoding`. A short line typed at a pipe must not be held back. */
export function showsEncoding(head: Buffer): boolean {
  return head.length >= 4 || (head.length >= 2 && head.every((byte) => byte > 0 && byte < 0x80));
}

/** JSON starts with an ASCII character, so without a byte-order mark the zero bytes tell the encoding. */
export function detectEncoding(head: Buffer, file: string): Encoding {
  const hex = head.toString('hex', 0, 4);
  if (/^(fffe0000|0000feff|(?!00)..000000|000000(?!00))/.test(hex)) {
    throw new Failure(`${file}:1:1: this is UTF-32, which is not supported; save it as UTF-8`);
  }
  if (hex.startsWith('1f8b')) throw new Failure(`${file}:1:1: this is gzip data; pipe it through gunzip first`);
  if (/^(fffe|(?!00)..00)/.test(hex)) return { name: 'UTF-16LE', marked: hex.startsWith('fffe') };
  if (/^(feff|00(?!00).)/.test(hex)) return { name: 'UTF-16BE', marked: hex.startsWith('feff') };
  return { name: 'UTF-8', marked: hex.startsWith('efbbbf') };
}

/** In text from `decodeAnyway`, these lone surrogates stand for the bytes from 0x80 up. Valid text has none. */
const STRAY_BYTES = /([\udc80-\udcff]+)/u;

function withStrayBytes(text: string): Buffer {
  return Buffer.concat(text.split(STRAY_BYTES).map((part, index) => Buffer.from(part, index % 2 ? 'latin1' : 'utf8')));
}

/** Decodes bytes that may not be valid, so that `encode` gives them back. */
export function decodeAnyway(bytes: Buffer, { name }: Encoding): string {
  if (name !== 'UTF-8') return decodeUnits(bytes, name);
  if (isUtf8(bytes)) return bytes.toString();
  return bytes.toString('latin1').replace(/[\x80-\xff]/g, (byte) => String.fromCharCode(0xdc00 + byte.charCodeAt(0)));
}

function decodeUnits(bytes: Buffer, name: Encoding['name']): string {
  const units = bytes.subarray(0, bytes.length - (bytes.length % 2));
  return (name === 'UTF-16BE' ? Buffer.from(units).swap16() : units).toString('utf16le');
}

export function encode(text: string, { name }: Encoding): Buffer {
  if (name === 'UTF-8') return STRAY_BYTES.test(text) ? withStrayBytes(text) : Buffer.from(text);
  const bytes = Buffer.from(text, 'utf16le');
  return name === 'UTF-16BE' ? bytes.swap16() : bytes;
}

/** Decodes the bytes, or throws a `TextFault` at the first that is not valid. */
export function decode(bytes: Buffer, { name }: Encoding): string {
  if (name === 'UTF-8') {
    if (!isUtf8(bytes)) throw utf8Fault(bytes);
    return bytes.toString();
  }
  const text = decodeUnits(bytes, name);
  const half = text.search(/\p{Cs}/u);
  if (half < 0 && bytes.length % 2 === 0) return text;
  const message = `half a character, which is not valid ${name}; the file is cut short, or mixes encodings`;
  throw new TextFault(message, half < 0 ? text : text.slice(0, half), 'bad bytes');
}

function utf8Fault(bytes: Buffer): TextFault {
  // Decoding puts U+FFFD in place of bad bytes, so they are where the bytes first fail to come back.
  const restored = Buffer.from(bytes.toString());
  let at = 0;
  while (at < bytes.length && bytes[at] === restored[at]) at++;
  while (((restored[at] as number) & 0xc0) === 0x80) at--;
  const byte = bytes.toString('hex', at, at + 1).toUpperCase();
  const remedy = 'if the file is in a code page, convert it, as with iconv -f WINDOWS-1252 -t UTF-8';
  return new TextFault(`the byte 0x${byte} is not valid UTF-8; ${remedy}`, bytes.toString('utf8', 0, at), 'bad bytes');
}
