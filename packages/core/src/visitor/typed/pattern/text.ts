/** Whether a key type stands for many keys, as `string` and `x-${string}` do. */
export type IsOpen<Key> = Record<never, never> extends Record<Key & PropertyKey, true> ? true : false;

/** `Text` up to the first `End`. */
export type Before<Text extends string, End extends string> = Text extends `${infer Head}${End}${string}` ? Head : Text;

/** What `\s` matches and `trim` removes. */
export type Space =
  | (' ' | '\t' | '\n' | '\v' | '\f' | '\r' | '\u00a0' | '\u1680' | '\u2000' | '\u2001' | '\u2002' | '\u2003')
  | ('\u2004' | '\u2005' | '\u2006' | '\u2007' | '\u2008' | '\u2009' | '\u200a' | '\u2028' | '\u2029' | '\u202f')
  | ('\u205f' | '\u3000' | '\ufeff');

/** Why a pattern gives no segments: the run refuses it, or the compiler does not know its text. */
export type Unread = 'malformed' | 'unknown';
