import type { NamedSeries } from "@sdi/core";
import type { History, Keys } from "./sample/inputs.js";

/** What makes rows more than one plain series. `time` or `weights` makes `robust` the method. */
export interface Pooling {
  /** Each row's time, as a number. Rows may share a time, and may then depend on each other in any way. */
  readonly time?: ArrayLike<number> | undefined;
  /** Each row's weight, at least 0. Only their ratios matter, and a row of weight 0 is dropped. */
  readonly weights?: ArrayLike<number> | undefined;
  /** Each row's series, for `within`, "last", "mean" and "past". It needs a `time`. Default: all rows are one series. */
  readonly series?: Keys | undefined;
  /** Outcomes and times beyond these rows, for "last", "mean" and "past". */
  readonly history?: History | undefined;
}

interface Outcome extends Pooling {
  /** What happened: in time order, unless there is a `time`. */
  readonly outcome: ArrayLike<number>;
  /** Further regressors for the recalibration, known when each forecast was made. */
  readonly covariates?: NamedSeries;
}

/** One or more forecasts of an outcome, with or without times. */
export interface PooledData extends Outcome {
  readonly forecasts: NamedSeries;
}

/** One or more forecasts of one series. All series have one length and finite values, and are never changed. */
export interface ForecastData extends PooledData {
  readonly time?: undefined;
}

/** One forecast of an outcome. */
export interface SingleForecastData extends Outcome {
  readonly forecast: ArrayLike<number>;
}

type QuantileSet = readonly ArrayLike<number>[];

/** Each model's forecasts of several quantiles: a series for each level, in the order of `alphas`. */
export interface QuantileData extends Outcome {
  readonly forecasts: Readonly<Record<string, QuantileSet>> | ReadonlyMap<string, QuantileSet>;
}

/** Each forecast's score in each row. Lower is better. */
export interface ScoreData extends Pooling {
  readonly scores: NamedSeries;
}

export const POOLING_FIELDS = ["time", "weights", "series", "history"];
export const DATA_FIELDS = ["outcome", "forecasts", "covariates", ...POOLING_FIELDS];

export function named(data: SingleForecastData): PooledData {
  return { ...data, forecasts: { forecast: data?.forecast } };
}
