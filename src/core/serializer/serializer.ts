/**
 * A snapshot serializer for Jest and Vitest: a pretty-format plugin. It names none of that package's
 * types, because each runner has its own version of them and must accept this one as it is.
 */
export interface Serializer {
  test: (value: unknown) => boolean;
  serialize: (
    value: unknown,
    config: object,
    indentation: string,
    depth: number,
    refs: unknown[],
    printer: (
      value: unknown,
      config: never,
      indentation: string,
      depth: number,
      refs: unknown[],
    ) => string,
  ) => string;
  /** Returns the value with this serializer's rules applied, and leaves the input alone. */
  apply: (value: unknown) => unknown;
}
