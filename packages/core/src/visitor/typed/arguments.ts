// What the types of a plugin's arguments tell.

/** `Options`, with typed parameters for its functions and an error for a misspelt name. Inference gives neither. */
export type Exactly<Options, Known> = Options & {
  [Name in keyof Options | keyof Known]?: Name extends keyof Known ? Known[Name] : never;
};

/** The type of one option, with `undefined` if it may be absent. */
export type Option<Options, Name extends string> = Options extends unknown
  ? Name extends keyof Options
    ? Options[Name]
    : undefined
  : never;

export type IsUnion<T, Whole = T> = T extends unknown ? ([Whole] extends [T] ? false : true) : never;

/** The items of an argument that may be one value or a list of them. */
export type Listed<Values> = Values extends readonly (infer Value)[] ? Value : Values;
