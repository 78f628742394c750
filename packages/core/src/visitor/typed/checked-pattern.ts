import type { Listed } from './arguments';
import type { Parse } from './pattern/parse';
import type { Follow, NodesAt } from './places';
import type { StepTexts, Undotted } from './steps';

/** Takes the place of a pattern that the compiler refuses, to say why. No string is one. */
interface MatchesNothing<Pattern> {
  readonly '~matchesNothing': Pattern;
}

interface Malformed<Pattern> {
  readonly '~malformed': Pattern;
}

/** A pattern, or a list of them, if each can match in `T`. */
export type CheckedPatterns<T, Patterns, Allowed = Checked<T, Listed<Patterns>>> = [Listed<Patterns>] extends [Allowed]
  ? Patterns
  : NoInfer<[Patterns] extends [string] ? Allowed : readonly Allowed[]>;

/** `Pattern` if it can match in `T`. Otherwise its likely spellings and the reason, for the error to list. */
type Checked<T, Pattern> = Pattern extends string
  ? [Follow<T, Parse<Pattern>>] extends [never]
    ?
        | Suggestions<T, UpToLastDot<Pattern>>
        | (Parse<Pattern> extends 'malformed' ? Malformed<Pattern> : MatchesNothing<Pattern>)
    : Pattern
  : never;

type UpToLastDot<Text, Done extends string = ''> = Text extends `${infer Head}.${infer Rest}`
  ? UpToLastDot<Rest, Done extends '' ? Head : `${Done}.${Head}`>
  : Done;

type Suggestions<T, Start extends string> = Undotted<`${Start}${StepTexts<NodesAt<Follow<T, Parse<Start>>>>}`>;
