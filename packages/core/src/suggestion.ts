/** What a request can give for an option. */
export type OptionValue = string | number | boolean | readonly string[] | Readonly<Record<string, string>>;

/**
 * Advice as data: a change to the request that led to an error or a warning. Each option replaces the value that it
 * had, and `null` unsets it. A new `command` keeps the files and those options that it takes too.
 */
export interface Suggestion {
  readonly command?: string;
  /** By their names in a request, which are the flags in camelCase. */
  readonly options: Readonly<Record<string, OptionValue | null>>;
}
