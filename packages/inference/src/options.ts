import type { LongRunOptions } from "@sdi/hac";
import type { Workspace } from "@sdi/linalg";
import type { Score } from "@sdi/scores";
import type { Method } from "./results.js";
import type { SampleOptions } from "./sample/inputs.js";
import type { Conditions } from "./when/types.js";

/** Every function of this package takes these options, with these defaults, and uses those that concern it. */
export interface CompareOptions extends LongRunOptions, SampleOptions {
  /** Default: `squaredError()`. */
  readonly score?: Score;
  /** Default "standard"; with `cosines`, or data that have a `time` or `weights`, "robust". */
  readonly method?: Method;
  /** For `robust`: use this many cosines, from 2 to one less than the times. By default each test chooses. */
  readonly cosines?: number;
  /** Add the results of `robust` beside those of another method. Default false. */
  readonly crossCheck?: boolean;
  /** For quantiles: "loss" negates the forecasts, for a VaR quoted as a positive number. Default "quantile". */
  readonly varSign?: "quantile" | "loss";
  /** The level of the intervals. Default 0.95. */
  readonly level?: number;
  /** Recalibrate with a polynomial of this degree in the forecast. Default 1. */
  readonly degree?: number;
  /** Recalibrate each forecast with all the others too. Default false. */
  readonly crossCalibration?: boolean;
  /** For quantiles: recalibrate with this many of the forecast's past hits, and drop as many first rows. Default 0. */
  readonly hitLags?: number;
  /** Choose bandwidths on standardized regressors, which frees the p-values of the data's units. Default true. */
  readonly standardize?: boolean;
  /** Test each other forecast against this one, in place of all pairs. */
  readonly baseline?: string;
  /** "holm" adds p-values adjusted for the number of pairs. Default "none". */
  readonly adjust?: "holm" | "none";
  /** Add the isotonic decomposition. Default false. */
  readonly isotonic?: boolean;
  /** Add the model confidence set. Default false. */
  readonly confidenceSet?: boolean;
  /** Add the Murphy diagram. Default false. */
  readonly murphy?: boolean;
  /** Test whether each pair was equally good at every date, in windows of this share of the times, such as 0.3. */
  readonly fluctuation?: number;
  /** Under squared error: the forecast whose model is nested in the others', for Clark and West's test. */
  readonly nested?: string;
  /** Test whether each pair's difference in score depends on these series, or on its own "last" known value. */
  readonly dependsOn?: Conditions | "last";
  /** Add a p-value for each pair's difference in score that may be looked at as often as one likes. Default false. */
  readonly monitor?: boolean;
  /** Give differences in score and in DSC wider intervals, which hold better on slow, skewed data. Default false. */
  readonly skewedIntervals?: boolean;
  /** Add each forecast's score in each row. Default false. */
  readonly rowScores?: boolean;
  /** Take NaN in a forecast as a gap: each forecast, and each pair, is judged on the rows that it has. Default false. */
  readonly keepGaps?: boolean;
  /** Add the data of the figures, made from the fits that were tested. Default false. */
  readonly diagnostics?: boolean;
  /** For `compare`: memory to use again, which speeds up many comparisons in a row. It changes no result. */
  readonly workspace?: Workspace | undefined;
  /** Seeds the draws of the confidence set and of the fluctuation test. Default 1. */
  readonly seed?: number;
}
