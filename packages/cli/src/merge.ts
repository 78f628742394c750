import { type Hash, kindOf } from '@data-visitor/core';
import { type MergeOptions, merge } from '@data-visitor/merge';
import { yamlHint } from './advice/yaml';
import { Failure, TextFault } from './failure';
import { noJson } from './json/faults';
import { layOut, layoutOf } from './json/layout';
import { canonicalNumber } from './json/numbers';
import { type Content, parse, type Reading } from './json/parse';
import { NUMBER, STRING } from './json/tokens';
import { watchMemory } from './memory';
import { warn } from './terminal';

/** Put before every key, because an object would move keys of digits to the front. */
const KEY_PREFIX = ':';

export function arrayStrategy(name = 'concat'): NonNullable<MergeOptions['arrays']> {
  if (name === 'concat' || name === 'replace' || name === 'union' || name === 'index') return name;
  if (/^by:./s.test(name)) return { by: KEY_PREFIX + name.slice('by:'.length) };
  throw new Failure(`--arrays takes concat, replace, union, index or by:KEY, not ${JSON.stringify(name)}`);
}

/** Merges JSON texts into one text, in which keys and values are spelled as they were. */
export class Merger {
  private readonly texts: string[] = [];
  private readonly documents: unknown[] = [];
  /** What the inputs hold that has no place in a merged document. */
  private readonly losses: string[] = [];
  private readonly keySpellings = new Map<string, string>();
  // Each leaf is a boxed string of its meaning, one for each spelling: 1.0 and 1 are equal, yet can be told apart.
  private readonly boxes = new Map<string, object>();
  private readonly leafSpellings = new Map<unknown, string>();

  private readonly reading: Reading = {
    key: ({ string, spelling }) => {
      const key = KEY_PREFIX + string;
      if (!this.keySpellings.has(key)) this.keySpellings.set(key, spelling);
      return key;
    },
    repeated: (key) => key,
    leaf: ({ kind, string, spelling }) => {
      let box = this.boxes.get(spelling);
      if (!box) {
        box = Object(kind === STRING ? `"${string}` : kind === NUMBER ? canonicalNumber(spelling) : spelling) as object;
        this.boxes.set(spelling, box);
        this.leafSpellings.set(box, spelling);
      }
      return box;
    },
  };

  add(text: string, name: string): void {
    const { document, mayHaveComments } = this.read(text);
    if (!document) throw noJson();
    if (mayHaveComments) this.losses.push(`${name}: --merge leaves out its comments`);
    if (document.repeats) this.losses.push(`${name}: --merge takes only the last value of a repeated key`);
    this.documents.push(document.value);
    this.texts.push(text);
  }

  private read(text: string): Content {
    try {
      return parse(text, this.reading);
    } catch (error) {
      if (!(error instanceof TextFault)) throw error;
      throw error.advising(error.symptom === 'second value' ? '--merge takes one from each file' : yamlHint(text));
    }
  }

  finish(options: MergeOptions): string {
    const [first = '', ...others] = this.texts;
    if (others.length === 0) return first;
    for (const loss of this.losses) warn(loss);
    // A first file such as {} shows no indentation to keep.
    const model = this.texts.find((text) => !/^\s*[[{]\s*[\]}]/.test(text)) ?? first;
    return layOut(this.print(merge(this.documents.splice(0), options)), layoutOf(model));
  }

  private print(root: unknown): string {
    const pieces: string[] = [];
    // Punctuation waits here among the nodes. No node is a primitive string.
    const todo = [root];
    while (todo.length > 0) {
      watchMemory();
      const next = todo.pop();
      const text = typeof next === 'string' ? next : this.leafSpellings.get(next);
      if (text !== undefined) pieces.push(text);
      else {
        const keys = kindOf(next) === 'hash' ? Object.keys(next as Hash) : undefined;
        pieces.push(keys ? '{' : '[');
        todo.push(keys ? '}' : ']');
        for (let index = (keys ?? (next as unknown[])).length - 1; index >= 0; index--) {
          const key = keys?.[index];
          if (key === undefined) todo.push((next as unknown[])[index]);
          else todo.push((next as Hash)[key], ':', this.keySpellings.get(key));
          if (index > 0) todo.push(',');
        }
      }
    }
    return pieces.join('');
  }
}
