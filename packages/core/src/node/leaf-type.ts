/**
 * The leaves that a type gives away, for result types to stop at. Test for Map and Set first: they have a tag too.
 *
 * @example
 * type Hollow<T> = T extends Leaf ? null : { [Key in keyof T]: Hollow<T[Key]> };
 */
export type Leaf =
  | string
  | number
  | boolean
  | bigint
  | symbol
  | null
  | undefined
  | ((...args: never[]) => unknown)
  | (abstract new (
      ...args: never[]
    ) => unknown)
  | Date
  | RegExp
  | { readonly [Symbol.toStringTag]: string }
  // A URL and a Blob go by their shape, since their names need the DOM's types.
  | { readonly href: string; readonly searchParams: object; toJSON(): string }
  | { readonly size: number; arrayBuffer(): unknown };
