import type { Warning } from "@sdi/core";
import type { ModelName } from "./options.js";

/** One model's fit and its forecasts. */
export interface ModelForecast {
  readonly name: ModelName;
  /** In the units of the data. */
  readonly parameters: Readonly<Record<string, number>>;
  /** If false, the parameters are the best that the search found, and a warning says so. */
  readonly converged: boolean;
  /** A variance, or with `alpha` a quantile of the return, for each row after the training part. */
  readonly values: number[];
  /** With `es`: the Expected Shortfall, the mean return beyond that quantile. */
  readonly shortfall?: number[];
}

/** Forecasts beside what they forecast. Position i of each series is position `train + i` of the data. */
export interface RiskForecasts {
  readonly train: number;
  /** The level of the quantile, or `null` for variances. */
  readonly alpha: number | null;
  /** What `outcome` holds: returns for quantiles; for variances, the realized variance if there is one. */
  readonly outcomeKind: "return" | "squared-return" | "realized-variance" | "range-variance";
  readonly outcome: number[];
  /** The factor by which `rescale` multiplied the realized variance; 1 without it. */
  readonly realizedScale: number;
  readonly forecasts: ModelForecast[];
  readonly warnings: Warning[];
}
