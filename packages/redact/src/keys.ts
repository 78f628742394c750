import type { Certainty, Names } from './names';
import { VALUE_FIELD } from './pairs';

export interface KeyFacts {
  certainty: Certainty | undefined;
  /** A key is text too, and may be a URL with a token in it. */
  masked: string;
  isValueOfPair: boolean;
}

const MOST_KNOWN = 2000;
const LONGEST_KNOWN = 64;

/** Gives a function that judges a key. Log records repeat their keys, and a look-up is several times as fast. */
export function createKeyJudge(names: Names, maskText: (text: string) => string): (key: string) => KeyFacts {
  const known = new Map<string, KeyFacts>();
  return (key) => {
    let facts = known.get(key);
    if (facts !== undefined) return facts;
    facts = { certainty: names.certaintyOf(key), masked: maskText(key), isValueOfPair: VALUE_FIELD.test(key) };
    if (known.size === MOST_KNOWN) known.clear();
    if (facts.masked === key && key.length <= LONGEST_KNOWN) known.set(key, facts);
    return facts;
  };
}
