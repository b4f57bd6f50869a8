import type { Warning } from "@sdi/linalg";
import type { Target } from "@sdi/scores";

/** `standard` is the paper's method. `refined` has more power near zero, and holds its level better in the tails. */
export type Method = "standard" | "refined";

export type Interval = readonly [lower: number, upper: number];

export interface Estimate {
  readonly estimate: number;
  readonly standardError: number;
}

export interface IntervalEstimate extends Estimate {
  readonly interval: Interval;
}

/** An estimate with the p-value of its being zero, which is `null` where the test cannot be computed. */
export interface TestedEstimate extends IntervalEstimate {
  readonly pValue: number | null;
}

/** A test. Both fields are `null` where it cannot be computed, and a `test-unavailable` warning says why. */
export interface Test {
  readonly statistic: number | null;
  readonly pValue: number | null;
}

/** First minus second. */
export interface Difference extends TestedEstimate {
  /** With `adjust: "holm"`: the p-value adjusted over all the pairs. */
  readonly pValueAdjusted?: number | null;
}

/** A difference in MCB or DSC. Its `pValue` also covers both components being zero. */
export interface ComponentDifference extends Difference {
  /** The p-value that holds when both components are positive. */
  readonly pValueInterior: number;
}

/** The decomposition with the best non-decreasing recalibration. It has estimates only. */
export interface IsotonicDecomposition {
  readonly mcb: { readonly estimate: number };
  readonly dsc: { readonly estimate: number };
  /** The reliability curve: forecasts from `from` to `to` are recalibrated to `value`. */
  readonly steps: readonly { readonly from: number; readonly to: number; readonly value: number }[];
  /** The best straight line in the forecast alone, to draw beside the steps. */
  readonly line: { readonly intercept: number; readonly slope: number };
}

export interface ForecastResult {
  readonly name: string;
  /** The names of the recalibration's regressors: the intercept, the forecast, and any others. */
  readonly regressors: readonly string[];
  /** One for each regressor, in the units given. A regressor that was left out has 0. */
  readonly coefficients: readonly number[];
  readonly score: IntervalEstimate;
  readonly mcb: TestedEstimate;
  readonly dsc: TestedEstimate;
  /** The part of MCB that adding a constant would remove. */
  readonly unconditionalMcb: Estimate;
  readonly conditionalMcb: Estimate;
  /** The score of the recalibrated forecast, UNC − DSC. */
  readonly recalibratedScore: Estimate;
  /** The Wald test that the recalibration is the identity; for quantiles, the VQR test. */
  readonly mincerZarnowitz: Test;
  /** The bandwidth behind the standard errors, or `null` under an estimator of your own. */
  readonly bandwidth: number | null;
  readonly isotonic?: IsotonicDecomposition;
}

export interface PairResult {
  readonly first: string;
  readonly second: string;
  readonly score: Difference;
  readonly mcb: ComponentDifference;
  readonly dsc: ComponentDifference;
  readonly bandwidth: number | null;
}

/** The forecasts that cannot be told from the best, by their scores. */
export interface ConfidenceSet {
  readonly level: number;
  readonly resamples: number;
  /** The mean length of the bootstrap's blocks. */
  readonly blockLength: number;
  readonly seed: number;
  readonly forecasts: readonly { readonly name: string; readonly pValue: number; readonly included: boolean }[];
}

/** Mean elementary scores against the threshold. Every array has one value for each threshold. */
export interface MurphyDiagram {
  readonly thresholds: readonly number[];
  readonly forecasts: readonly { readonly name: string; readonly scores: readonly number[] }[];
  /** First minus second, with a pointwise band at `level`. */
  readonly pairs: readonly {
    readonly first: string;
    readonly second: string;
    readonly difference: readonly number[];
    readonly lower: readonly number[];
    readonly upper: readonly number[];
  }[];
}

/** The options that a comparison ran with, defaults filled in. */
export interface Settings {
  /** The score's name. */
  readonly score: string;
  readonly target: Target;
  readonly method: Method;
  readonly level: number;
  readonly covariates: readonly string[];
  readonly degree: number;
  readonly crossCalibration: boolean;
  readonly hitLags: number;
  readonly standardize: boolean;
  /** `null` under an estimator of your own. */
  readonly kernel: string | null;
  /** `null` where a rule chose it. */
  readonly bandwidth: number | null;
  readonly baseline: string | null;
  readonly adjust: "holm" | "none";
}

export interface Comparison {
  /** The rows used. */
  readonly n: number;
  readonly settings: Settings;
  readonly unc: Estimate;
  readonly forecasts: readonly ForecastResult[];
  /** All pairs in the order given; with a baseline, each other forecast (first) against it (second). */
  readonly pairs: readonly PairResult[];
  readonly confidenceSet?: ConfidenceSet;
  readonly murphy?: MurphyDiagram;
  readonly warnings: readonly Warning[];
}

/** What is left after one forecast's recalibration. A curve away from zero says that the regressors miss something. */
export interface ResidualCheck {
  readonly name: string;
  readonly forecast: Float64Array;
  /** y − f for means, weighted for expectiles, and 1{y ≤ f} − α for quantiles. */
  readonly residuals: Float64Array;
  /** Whether the smoother ran on the logarithm of the forecast, as it does for scores of positive quantities. */
  readonly logScale: boolean;
  /** A local quadratic smoother with its pointwise 95% band. It is empty for a constant forecast. */
  readonly curve: readonly { readonly x: number; readonly estimate: number; readonly interval: Interval }[];
}
