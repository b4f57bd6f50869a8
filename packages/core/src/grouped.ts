import type { ErrorCode } from "./error.js";
import type { Phrase } from "./phrase.js";
import type { Suggestion } from "./suggestion.js";
import type { Warning } from "./warning.js";

/** The value of each `by` column in a group; empty without `by`. */
export type GroupKey = Readonly<Record<string, string>>;

/** One group's result, or why it has none. */
export type GroupResult<Result> =
  | { readonly key: GroupKey; readonly result: Result }
  | {
      readonly key: GroupKey;
      readonly error: {
        readonly code: ErrorCode;
        readonly message: string;
        readonly phrase?: Phrase;
        readonly suggestion?: Suggestion;
      };
    };

/** One analysis for each group of a table that was split with `by`. */
export interface Grouped<Result> {
  readonly warnings: readonly Warning[];
  readonly groups: readonly GroupResult<Result>[];
}
