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
  // A value object, such as a URL, an ObjectId or a Decimal.
  | { toJSON(...args: never[]): string | number | boolean | bigint | null | undefined }
  // A Blob goes by its shape, since its name needs the DOM's types.
  | { readonly size: number; arrayBuffer(): unknown };
