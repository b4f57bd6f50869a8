import type { Warning } from "@sdi/core";
import type { SampleSettings } from "../sample/results.js";

/** One forecast, recalibrated out of sample. */
export interface RecalibratedForecast {
  readonly name: string;
  /** In a set of quantiles, which has an entry for each model and level. */
  readonly alpha?: number;
  /** One for each row from `train` on, in the units and with the sign that the forecast was given in. */
  readonly values: number[];
  /** The position of each value's row, from 0. Present where the data have a `time`, or some of those rows have no value. */
  readonly rows?: number[];
  /** How many of those rows count in its scores. Present where that is not the result's `n`. */
  readonly n?: number;
  /** The forecast's mean score on those of these rows that have an outcome, or `null` if none has. */
  readonly before: number | null;
  /** The mean score of `values` on the same rows. */
  readonly after: number | null;
}

/** What `recalibrate` returns. */
export interface Recalibrated {
  readonly kind: "recalibration";
  /** The score's name. */
  readonly score: string;
  /** The number of first times that were only learnt from. */
  readonly train: number;
  /** The longest horizon. Each row learnt only from outcomes at least its own horizon before it. */
  readonly horizon: number;
  /** The number of later rows that have an outcome, and so count in the scores. */
  readonly n: number;
  /** Present where the rows were changed, weighted or fitted by series. The scores are those of the changed rows. */
  readonly settings?: Omit<SampleSettings, "across"> & { readonly weighted?: true };
  readonly forecasts: RecalibratedForecast[];
  readonly warnings: Warning[];
}
