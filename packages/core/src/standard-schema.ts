/**
 * The part of the Standard Schema interface that is used here. zod, valibot and ArkType schemas have it.
 *
 * @example
 * const schemas: Record<string, Schema> = { ...scopeSchemas, start: z.boolean('true or false') };
 */
export interface Schema<Input = unknown, Output = Input> {
  readonly '~standard': {
    readonly vendor: string;
    readonly validate: (value: unknown) => Verdict<Output> | Promise<Verdict<Output>>;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

export type Verdict<Output = unknown> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly { readonly message: string }[] };
