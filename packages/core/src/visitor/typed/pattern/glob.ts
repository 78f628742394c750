import type { Space } from './text';

/** A character, an escaped one in brackets, or `null` for a `*`. */
type Part = string | [string] | null;

/** Reads a key that has escapes, stars or choices. It gives the keys that match, and the rest of the pattern. */
export type ReadGlob<Text extends string, Parts extends Part[] = []> = Text extends '' | `${'.' | '['}${string}`
  ? { keys: Template<Parts>; rest: Text }
  : Text extends `{${infer Inside}`
    ? ReadChoice<Inside> extends { options: infer Options extends Part[]; rest: infer Rest extends string }
      ? Inside extends `}${string}`
        ? 'malformed'
        : ReadGlob<Rest, [...Parts, ...Options]>
      : 'malformed'
    : ReadPart<Text> extends [infer Next extends Part, infer Rest extends string]
      ? ReadGlob<Rest, [...Parts, Next]>
      : 'malformed';

type ReadChoice<Text, Option extends Part[] = [], Options = never> = Text extends `}${infer Rest}`
  ? { options: Options | Readings<Option>; rest: Rest }
  : Text extends `,${infer Rest}`
    ? ReadChoice<Rest, [], Options | Readings<Option>>
    : ReadPart<Text> extends [infer Next extends Part, infer Rest]
      ? ReadChoice<Rest, [...Option, Next], Options>
      : 'malformed';

type ReadPart<Text> = Text extends `\\${infer Char}${infer Rest}`
  ? [[Char], Rest]
  : Text extends `${'\\' | '**' | '.' | '[' | ']' | '{' | '}'}${string}`
    ? 'malformed'
    : Text extends `${infer Char}${infer Rest}`
      ? [Char extends '*' ? null : Char, Rest]
      : 'malformed';

/** The space around an option may be layout or part of the key. */
type Readings<Option> = Option | Exclude<Trimmed<Option>, []>;

type Trimmed<Parts> = Parts extends [Space, ...infer Rest]
  ? Trimmed<Rest>
  : Parts extends [...infer Rest, Space]
    ? Trimmed<Rest>
    : Parts;

// Stars in a row count as one, since two placeholders in a row would demand a character.
type Template<Parts, Text extends string = ''> = Parts extends [null, null, ...infer Rest]
  ? Template<[null, ...Rest], Text>
  : Parts extends [infer First, ...infer Rest]
    ? Template<
        Rest,
        `${Text}${First extends [infer Char extends string] ? Char : First extends string ? First : string}`
      >
    : Text;
