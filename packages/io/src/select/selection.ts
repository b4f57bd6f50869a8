import type { GroupKey, SdiError, Warning } from "@sdi/core";

/** Which columns play which part. Names match exactly, else ignoring case and outer spaces. */
export interface SelectOptions {
  /** Needed unless `scores` is given. */
  readonly outcome?: string | undefined;
  /** By default, every numeric column with no other role; `[]` means none. With `model`, the one column of values. */
  readonly forecasts?: readonly string[] | undefined;
  /** Columns of scores in place of forecasts, or `true` to find them. They arrive in `series.forecasts`. */
  readonly scores?: readonly string[] | true | undefined;
  readonly covariates?: readonly string[] | undefined;
  /** The column that orders the rows. By default, the date column if there is one; `"none"` keeps the file's order. */
  readonly time?: string | undefined;
  /** In a long table, the column that names each row's forecast. */
  readonly model?: string | undefined;
  /** The models to keep, of those in the `model` column or, with `bounds`, in the columns' names. */
  readonly models?: readonly string[] | undefined;
  /**
   * The columns whose values split the table into groups that are analysed apart. Where no column has the name,
   * `year`, `quarter`, `month`, `weekday` and `hour` come from the time, and `horizon` from a column of cutoffs.
   * `null` says that the analysis has no groups, so that no message advises them.
   */
  readonly by?: readonly string[] | null | undefined;
  /**
   * The columns that, with the time, tell one outcome from another. `[]` lets a wide table's rows share a time.
   * `null` says that the analysis cannot pool, so that no message advises it.
   */
  readonly pool?: readonly string[] | null | undefined;
  /**
   * Fit each series apart: those of `pool` less its horizons, or those that these columns tell apart. It implies
   * pooling.
   */
  readonly within?: boolean | readonly string[] | undefined;
  /** The columns of units that are independent of each other. It implies pooling, and the rows need no time. */
  readonly across?: readonly string[] | undefined;
  /**
   * A column, `"last"` or `"mean"`. The column is then no forecast unless it is named as one. Beside a column with the
   * name of such a word, here and in `scale` and `dependsOn`, write `"column:last"` or `"builtin:last"`.
   */
  readonly relativeTo?: string | undefined;
  /** A column, or `"past"`. */
  readonly scale?: string | undefined;
  /**
   * How far ahead the forecasts look: a count of the table's times, a duration such as `"6 days"`, or a column of
   * either. By default it comes from a column such as `cutoff` or `horizon`.
   */
  readonly horizon?: number | string | undefined;
  /**
   * Columns of numbers or labels, or parts of the calendar as in `by`, on which the winner may depend. Or `["last"]`.
   */
  readonly dependsOn?: readonly string[] | undefined;
  /** The column that tells apart the draws for one outcome. They arrive in a group's `draws`. */
  readonly sample?: string | undefined;
  /** Keeps an outcome that any model forecast, with NaN for the others. With `missing: "keep"`, every row stays. */
  readonly keepGaps?: boolean | undefined;
  /** The column of each outcome's weight. Rows of weight 0 are dropped. */
  readonly weights?: string | undefined;
  /** The column of each row's quantile level. */
  readonly quantile?: string | undefined;
  /** Takes quantile levels from the columns' names, such as `M-lo-80`, `M-median`, `M_q0.1` and `p10`. */
  readonly bounds?: boolean | undefined;
  /**
   * The level at which the forecasts will be judged, or `null` for a score that has none. If it is given, a column
   * of other levels is an error without `quantile`.
   */
  readonly alpha?: number | null | undefined;
  /** Further codes for a missing value. `"none"` keeps the usual codes, such as -999, as numbers. */
  readonly na?: readonly string[] | undefined;
  /**
   * What a missing value in a used column does: drop its row with a warning (the default), or fail.
   * `"keep"` is `"drop"`, except that a row whose outcome is unknown stays, with NaN. After the last known outcome,
   * one forecast is enough to keep it. Codes such as -999 are then judged by earlier rows alone.
   */
  readonly missing?: "drop" | "error" | "keep" | undefined;
  /** The rows will be used out of sample, so a horizon that cannot be read is an error. `missing: "keep"` implies it. */
  readonly outOfSample?: boolean | undefined;
}

/** Keys stored once each: position i has `labels[codes[i]]`. */
export interface CodedKeys {
  readonly codes: Int32Array;
  readonly labels: readonly string[];
  readonly columns: readonly string[];
}

/** What the table knows of the past, beyond a group's own rows. */
export interface History {
  /** Each row's place among the table's distinct times. */
  readonly steps: Int32Array;
  /** Where horizons are durations: equal for the rows that state the same one. */
  readonly horizonKeys?: Int32Array;
  /** Other outcomes of the same series: those with no forecast, before `from`, or in another group. */
  readonly further?:
    | { readonly outcome: Float64Array; readonly steps: ArrayLike<number>; readonly series?: CodedKeys }
    | undefined;
}

/** A column's value at each position in the series, with NaN where it has none. */
interface NamedValues {
  readonly name: string;
  readonly values: Float64Array;
  readonly isForecast?: boolean;
}

/** The options of an analysis that take their values from the table, as `@sdi/inference` takes them. */
export interface GroupOptions {
  readonly relativeTo?: "last" | "mean" | NamedValues;
  readonly scale?: "past" | NamedValues;
  readonly horizon?: number | Int32Array;
  readonly within?: true | CodedKeys;
  readonly across?: CodedKeys;
  readonly dependsOn?: "last" | ReadonlyMap<string, Float64Array | (string | null)[]>;
  readonly keepGaps?: true;
}

/** Series of one length, oldest first. They are finite, unless `keepGaps` or `missing` lets NaN stay. */
export interface Series {
  /** Empty if there are `scores` and no outcome. */
  readonly outcome: Float64Array;
  readonly forecasts: Map<string, Float64Array>;
  readonly covariates: Map<string, Float64Array>;
  readonly weights?: Float64Array;
  /** Each row's series, where pooled columns other than the horizon tell several apart. */
  readonly series?: CodedKeys;
  /** With `"last"`, `"mean"` or `"past"`, and with `missing: "keep"`. */
  readonly history?: History;
}

/** What `pool` gives. It is a type apart, since a comparison of pooled series may lack its tests. */
export interface PooledSeries extends Series {
  /** Each row's time, which may repeat. */
  readonly time: Float64Array;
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

/** Forecasts of several quantiles. */
export interface QuantileSet {
  /** Rising. */
  readonly alphas: number[];
  /** For each model, one series for each level. */
  readonly forecasts: Map<string, Float64Array[]>;
}

/** How many times ahead a group's forecasts look at most, and the column that says so. */
interface RowsAhead {
  readonly rows: number;
  readonly column: string;
}

/** A group whose series are ready for analysis. */
export interface UsableGroup<S extends Series = Series> {
  readonly key: GroupKey;
  readonly series: S;
  /** Empty if there is no outcome. */
  readonly outcomeName: string;
  /** With `quantile` or `bounds`, the group's level if it has only one. */
  readonly alpha?: number;
  /** With `quantile` or `bounds`, the forecasts if the group has several levels. `series.forecasts` is then empty. */
  readonly quantiles?: QuantileSet;
  /** With `sample`, each model's draws for each position. `series.forecasts` is then empty. */
  readonly draws?: Map<string, Float64Array[]>;
  /** To spread over the options of the analysis. */
  readonly options?: GroupOptions;
  /** The columns that say which outcome a position is (its time, series and horizon), with their cells as written. */
  readonly keys?: readonly { readonly name: string; cell(index: number): string | number }[];
  /** For each position in the series, its row in the table, from 0. In a long table it is one of the models' rows. */
  readonly rows: Uint32Array;
  /** Where a position in the series came from, as in "line 40", with the file's name if there are several. */
  placeOf?(index: number): string;
  /** For each position in the series, its line in the file (its row, in a spreadsheet or a Parquet file). */
  readonly lines: Uint32Array;
  readonly time?: TimeAxis;
  /** What the table says of the horizon, if anything. */
  rowsAhead?(): RowsAhead | undefined;
  /** What reading found in this group alone. Without `by`, every warning is in the selection's own list. */
  readonly warnings: readonly Warning[];
}

/** A group whose rows do not make series. Without `by`, the error is thrown instead. */
export interface FailedGroup {
  readonly key: GroupKey;
  readonly error: SdiError;
}

/** Tell the two apart with `"series" in group`. */
export type Group<S extends Series = Series> = UsableGroup<S> | FailedGroup;

/** The part that a column plays. */
export type Role =
  | ("outcome" | "forecast" | "score" | "covariate" | "time" | "model" | "group" | "pool" | "weights" | "level")
  | ("benchmark" | "scale" | "horizon" | "draw" | "condition" | "unused");

/** A column's part, and why it has it, as in "it holds row numbers". */
export interface ColumnRole {
  readonly name: string;
  readonly role: Role;
  readonly reason: string;
}

/** What was read, for the lines that open a result. */
export interface Reading {
  /** Absent if the table holds scores. */
  readonly outcome?: string;
  /** The forecasts of all groups, by the names that they have in the result. */
  readonly forecasts: readonly string[];
  /** In a backtest, the columns of Expected Shortfall. */
  readonly shortfalls?: readonly string[];
  readonly covariates: readonly string[];
  /** What ordered the rows, and the first and last times as the file has them. Absent if the file's order was kept. */
  readonly time?: { readonly column: string; readonly from: string; readonly to: string };
  /** The columns given for these options, as the table spells them. */
  readonly model?: string;
  readonly quantile?: string;
  readonly weights?: string;
  readonly pool?: readonly string[];
  readonly sample?: string;
  /** Where the horizons came from, as in `column "h"`, unless they were given as a number. */
  readonly horizon?: string;
  /** The columns of numbers that are not used. */
  readonly leftOut: readonly { readonly column: string; readonly reason: string }[];
}

/** The series of a table: one group without `by`, else one for each key, in order of first appearance. */
export interface Selection<S extends Series = Series> {
  readonly groups: readonly Group<S>[];
  readonly warnings: readonly Warning[];
  /** What the numbers in each group's `lines` count. */
  readonly place: "line" | "row";
  /** Every column of the table. `selectSeries` always gives this and `reading`; a selection made by hand need not. */
  readonly columns?: readonly ColumnRole[];
  readonly reading?: Reading;
}
