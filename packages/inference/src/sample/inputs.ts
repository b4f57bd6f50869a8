// The options and the fields of the data that say what a comparison is relative to, and which rows belong together.

/** Keys stored once each: row i has `labels[codes[i]]`. This is the fast form for many rows. */
export interface CodedKeys {
  readonly codes: ArrayLike<number>;
  readonly labels: readonly string[];
  /** The table's columns that make the key, for messages and suggestions. */
  readonly columns?: readonly string[] | undefined;
}

/** A key for each row. Keys are compared as text. */
export type Keys = ArrayLike<string | number> | CodedKeys;

/** A value for each row, with a name for the output to use. NaN marks a value that is not known. */
export interface NamedValues {
  readonly name: string;
  readonly values: ArrayLike<number>;
  /** For `relativeTo`: it is another forecast of the outcome, so the test of DSC is the test of encompassing. */
  readonly isForecast?: boolean | undefined;
}

/** What is known beyond the rows that are analysed. Without it, times are counted among the rows' own. */
export interface History {
  /** Each row's place among all the times that count, as a whole number. Horizons are counted in these steps. */
  readonly steps: ArrayLike<number>;
  /**
   * For `dependsOn: "last"`: a whole number for each row, equal where rows have the same horizon. By default it is the
   * horizon's count of steps, but "3 days" is one horizon whether or not a weekend makes it fewer steps.
   */
  readonly horizonKeys?: ArrayLike<number> | undefined;
  /** Further outcomes, such as those with no forecast, in any order. They may repeat the rows' own. NaN is skipped. */
  readonly further?:
    | {
        readonly outcome: ArrayLike<number>;
        readonly steps: ArrayLike<number>;
        /** Needed where the data have `series`. They are matched by their labels. */
        readonly series?: Keys | undefined;
      }
    | undefined;
}

export type Transform = "log" | "log1p" | "sqrt";

/** `transform`, `relativeTo` and `scale` change the data before anything else, in that order. */
export interface SampleOptions {
  /** Applied to the outcome, the forecasts and a series given to `relativeTo`. */
  readonly transform?: Transform;
  /**
   * Makes DSC what the forecasts know beyond this series. "last" is the outcome of the row's series `horizon` times
   * earlier, and "mean" is the mean of its outcomes up to then. Rows where it is not known are dropped.
   */
  readonly relativeTo?: "last" | "mean" | ArrayLike<number> | NamedValues;
  /** Divides outcome and forecasts. "past" is the series' mean absolute change up to `horizon` times earlier. */
  readonly scale?: "past" | ArrayLike<number> | NamedValues;
  /** How many times ahead the forecasts look: a whole number of at least 1, or one for each row. Default 1. */
  readonly horizon?: number | ArrayLike<number>;
  /** Give each of the data's `series` its own recalibration and constant, or each of these keys. Default false. */
  readonly within?: boolean | Keys;
  /** Each row's unit. The tests then take the units as independent, in place of the times. */
  readonly across?: Keys;
}
