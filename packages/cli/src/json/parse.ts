import type { Hash } from '@data-visitor/core';
import { watchMemory } from '../memory';
import { afterTheEnd, checkLiteral, passComma, repeatedKey, unexpected } from './faults';
import { numberOf } from './numbers';
import * as Token from './tokens';

/** What the parser makes of the current token. */
export interface Reading {
  key(tokens: Token.Tokens): string;
  leaf(tokens: Token.Tokens): unknown;
}

/** The values of `JSON.parse`, but for the numbers that it would round. */
const BY_VALUE: Reading = {
  key: (tokens) => tokens.string,
  leaf(tokens) {
    if (tokens.kind === Token.STRING) return tokens.string;
    if (tokens.kind === Token.NUMBER) return numberOf(tokens.spelling);
    return tokens.kind === Token.NULL ? null : tokens.kind === Token.TRUE;
  },
};

/** Parses strict JSON of any depth, or throws a `TextFault`. */
export function parse(text: string, reading: Reading = BY_VALUE): unknown {
  const tokens = new Token.Tokens(text);
  // An open hash is itself; an open array is where its items start in `pending`, so it is built at its exact size.
  const open: (Hash | number)[] = [];
  // The items of the open arrays, and the current key of each open hash.
  const pending: unknown[] = [];

  function readKey(hash: Hash): void {
    if (tokens.kind !== Token.STRING) throw unexpected(tokens, 'a key in double quotes');
    checkLiteral(tokens);
    const key = reading.key(tokens);
    if (Object.hasOwn(hash, key)) throw repeatedKey(tokens);
    pending.push(key);
    if (tokens.next() !== Token.COLON) throw unexpected(tokens, '":" after the key');
    tokens.next();
  }

  tokens.next();
  for (;;) {
    watchMemory(1 + ((tokens.end - tokens.start) >> 5));
    let value: unknown;
    if (tokens.kind === Token.OPEN_HASH) {
      value = {};
      if (tokens.next() !== Token.CLOSE_HASH) {
        open.push(value as Hash);
        readKey(value as Hash);
        continue;
      }
    } else if (tokens.kind === Token.OPEN_ARRAY) {
      if (tokens.next() !== Token.CLOSE_ARRAY) {
        open.push(pending.length);
        continue;
      }
      value = [];
    } else {
      if (!Token.isLiteral(tokens.kind)) throw unexpected(tokens, 'a value');
      checkLiteral(tokens);
      value = reading.leaf(tokens);
    }

    // The value is whole: store it, and close each container that ends with it.
    for (;;) {
      const kind = tokens.next();
      if (open.length === 0) {
        if (kind !== Token.END) throw afterTheEnd(tokens);
        return value;
      }
      const parent = open[open.length - 1] as Hash | number;
      const inArray = typeof parent === 'number';
      if (inArray) pending.push(value);
      else setEntry(parent, pending.pop() as string, value);
      if (kind === Token.COMMA) {
        passComma(tokens);
        if (!inArray) readKey(parent);
        break;
      }
      if (kind !== (inArray ? Token.CLOSE_ARRAY : Token.CLOSE_HASH)) {
        throw unexpected(tokens, inArray ? '"," or "]"' : '"," or "}"');
      }
      open.pop();
      watchMemory();
      value = inArray ? pending.splice(parent) : parent;
    }
  }
}

const FAR_INDEX = 2 ** 30;

function setEntry(hash: Hash, key: string, value: unknown): void {
  if (key === '__proto__') {
    Object.defineProperty(hash, key, { value, enumerable: true, writable: true, configurable: true });
    return;
  }
  // For the key "404" V8 would allot 5 kB of slots, unless the object has once held a far larger index.
  if (key.length <= 4 && key.charCodeAt(0) <= 0x39 && Number(key) > 9 && !(FAR_INDEX in hash)) {
    hash[FAR_INDEX] = null;
    delete hash[FAR_INDEX];
  }
  hash[key] = value;
}
