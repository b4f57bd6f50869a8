import type { GroupKey, SdiError, Warning } from "@sdi/core";

/** Which columns play which part. Names match exactly, else ignoring case and outer spaces. */
export interface SelectOptions {
  readonly outcome: string;
  /** By default, every numeric column with no other role; `[]` means none. With `model`, the one column of values. */
  readonly forecasts?: readonly string[] | undefined;
  readonly covariates?: readonly string[] | undefined;
  /** The column that orders the rows. By default, the date column if there is one; `"none"` keeps the file's order. */
  readonly time?: string | undefined;
  /** In a long table, the column that names each row's forecast. */
  readonly model?: string | undefined;
  /** The columns whose values split the table into groups that are analysed apart. */
  readonly by?: readonly string[] | undefined;
  /** What a missing value in a used column does: drop its row with a warning (the default), or fail. */
  readonly missing?: "drop" | "error" | undefined;
}

/** Finite series of one length, oldest first. */
export interface Series {
  readonly outcome: Float64Array;
  readonly forecasts: Map<string, Float64Array>;
  readonly covariates: Map<string, Float64Array>;
}

/** When each row of a group's series was observed. */
export interface TimeAxis {
  readonly name: string;
  /** Whether `values` are milliseconds since 1970 (UTC) or plain numbers, such as a count of weeks. */
  readonly kind: "date" | "number";
  readonly values: Float64Array;
  /** The time at a position in the series, as the file has it. */
  label(index: number): string;
}

/** A group whose series are ready for analysis. */
export interface UsableGroup {
  readonly key: GroupKey;
  readonly series: Series;
  readonly outcomeName: string;
  /** For each position in the series, its line in the file (its row, in a spreadsheet or a Parquet file). */
  readonly lines: Uint32Array;
  readonly time?: TimeAxis;
  /** What reading found in this group alone. Without `by`, every warning is in the selection's own list. */
  readonly warnings: readonly Warning[];
}

/** A group whose rows do not make series. Without `by`, the error is thrown instead. */
export interface FailedGroup {
  readonly key: GroupKey;
  readonly error: SdiError;
}

/** Tell the two apart with `"series" in group`. */
export type Group = UsableGroup | FailedGroup;

/** The series of a table: one group without `by`, else one for each key, in order of first appearance. */
export interface Selection {
  readonly groups: readonly Group[];
  readonly warnings: readonly Warning[];
  /** What the numbers in each group's `lines` count. */
  readonly place: "line" | "row";
}
