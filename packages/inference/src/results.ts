import type { Warning } from "@sdi/core";
import type { Target } from "@sdi/scores";
import type { Dropped, SampleSettings, SeriesResult } from "./sample/results.js";
import type { Dependence, Look } from "./when/types.js";

// Rows pooled over fewer than 8 times give estimates but no standard errors, intervals or tests. The parameter `None`
// says whether that can happen: it is `null` for data that have a `time` or units, and `never` for a plain series.
// A plain series loses its tests too if its weights are so uneven that its rows count as under 8.

/**
 * `standard` is the paper's method. `refined` has more power near zero, and holds its level better in the tails.
 * `robust` has the statistics of `refined`, with variances and distributions that hold on persistent data.
 */
export type Method = "standard" | "refined" | "robust";

export type Interval = readonly [lower: number, upper: number];

export interface Estimate<None = never> {
  readonly estimate: number;
  readonly standardError: number | None;
  /** Under `robust`: the number of cosines behind the standard error. */
  readonly degreesOfFreedom?: number;
}

export interface IntervalEstimate<None = never> extends Estimate<None> {
  readonly interval: Interval | None;
}

/** An estimate with the p-value of its being zero, which is `null` where the test cannot be computed. */
export interface TestedEstimate<None = never> extends IntervalEstimate<None> {
  readonly pValue: number | null;
}

/** A test. Both fields are `null` where it cannot be computed, and a `test-unavailable` warning says why. */
export interface Test {
  readonly statistic: number | null;
  readonly pValue: number | null;
}

/** First minus second. */
export interface Difference<None = never> extends TestedEstimate<None> {
  /** With `adjust: "holm"`: the p-value adjusted over all the pairs. */
  readonly pValueAdjusted?: number | null;
}

/** A difference in score. */
export interface ScoreDifference<None = never> extends Difference<None> {
  /** With `monitor`: a p-value that holds however often one has looked before. */
  readonly pValueAnytime?: number | null;
  /** With `adjust: "holm"` too: that p-value, adjusted over all the pairs. */
  readonly pValueAnytimeAdjusted?: number | null;
}

/** A difference in MCB or DSC. Its `pValue` also covers both components being zero. */
export interface ComponentDifference<None = never> extends Difference<None> {
  /** The p-value that holds when both components are positive. */
  readonly pValueInterior: number | None;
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

export interface ForecastResult<None = never> {
  readonly name: string;
  /** The names of the recalibration's regressors: the intercept, the forecast, and any others. */
  readonly regressors: readonly string[];
  /** One for each regressor, in the units given. A regressor that was left out has 0. Empty under `within`. */
  readonly coefficients: readonly number[];
  /** Their standard errors, from the covariance of the Mincer–Zarnowitz test. Absent where there is none. */
  readonly coefficientErrors?: readonly number[];
  readonly score: IntervalEstimate<None>;
  readonly mcb: TestedEstimate<None>;
  readonly dsc: TestedEstimate<None>;
  /** The part of MCB that adding a constant would remove. */
  readonly unconditionalMcb: Estimate<None>;
  readonly conditionalMcb: Estimate<None>;
  /** The score of the recalibrated forecast, UNC − DSC. */
  readonly recalibratedScore: Estimate<None>;
  /** The Wald test that the recalibration is the identity; for quantiles, the VQR test. */
  readonly mincerZarnowitz: Test;
  /** The bandwidth behind the standard errors, or `null` under `robust` or an estimator of your own. */
  readonly bandwidth: number | null;
  readonly isotonic?: IsotonicDecomposition;
  /** Under `within`: each series' own figures, in the same order for every forecast. */
  readonly series?: readonly SeriesResult[];
  /** The geometric mean of its score's ratios to all the forecasts', on shared rows. Absent unless all are positive. */
  readonly relativeSkill?: number;
  /** With `keepGaps`: the rows that it has, and UNC on those rows. */
  readonly n?: number;
  readonly unc?: Estimate<None>;
}

export interface PairResult<None = never> {
  readonly first: string;
  readonly second: string;
  readonly score: ScoreDifference<None>;
  readonly mcb: ComponentDifference<None>;
  readonly dsc: ComponentDifference<None>;
  readonly bandwidth: number | null;
  readonly fluctuation?: Fluctuation;
  /** With `nested`, for its pairs: the one-sided test that the other forecast is better than the nested one. */
  readonly clarkWest?: Test;
  readonly dependsOn?: Dependence;
  /** With `monitor`: the evidence at up to 100 past times, the last of which is the present. */
  readonly evidence?: readonly Look[];
  /** With `keepGaps`: the rows that both have. If there are none, the estimates are 0 and mean nothing. */
  readonly n?: number;
  /** With `keepGaps`: the two mean scores on those rows, if there are any. */
  readonly meanScores?: readonly [first: number, second: number];
}

/** The test that two forecasts are equally good at every date. Rows are positions in the data as given, from 0. */
export interface Fluctuation extends Test {
  /** The window's share of the times, and the number of times in it. */
  readonly share: number;
  readonly window: number;
  /** The band at the comparison's level: a path that leaves ± this rejects. */
  readonly criticalValue: number | null;
  /** The window in which the forecasts differ most. `difference` is its mean score, first minus second. */
  readonly extreme: {
    readonly firstRow: number;
    readonly lastRow: number;
    readonly difference: number;
    /** The times of those rows as the file has them, which the apps add. */
    readonly from?: string;
    readonly to?: string;
  };
  /** Each window's last row and signed statistic. A long path is thinned to about 400 points, and keeps its peaks. */
  readonly path: readonly { readonly row: number; readonly value: number }[];
}

/** The forecasts that cannot be told from the best, by their scores. */
export interface ConfidenceSet {
  readonly level: number;
  readonly resamples: number;
  /** The mean length of the bootstrap's blocks. It is 0 under `robust`, which draws rotations and no blocks. */
  readonly blockLength: number;
  /** Under `robust`: the number of cosines. */
  readonly degreesOfFreedom?: number;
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
export interface Settings extends SampleSettings {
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
  /** `null` under `robust` or an estimator of your own. */
  readonly kernel: string | null;
  /** `null` where a rule chose it. */
  readonly bandwidth: number | null;
  readonly baseline: string | null;
  readonly adjust: "holm" | "none";
  /** The number of cosines, where it was fixed. */
  readonly cosines?: number;
  /** The forecast of the smaller model, for Clark and West's test. */
  readonly nested?: string;
  /** Present where the forecasts were negated. */
  readonly varSign?: "loss";
  /** Present where the rows had weights. */
  readonly weighted?: true;
  /** The names of the variables of that test, or "last". */
  readonly dependsOn?: readonly string[] | "last";
  readonly monitor?: true;
  readonly keepGaps?: true;
  readonly skewedIntervals?: true;
  /** From `compareSamples`: the fewest and the most draws for an outcome. */
  readonly draws?: readonly [fewest: number, most: number];
}

/** The same forecasts and pairs, in the same order and with the same estimates, under the robust method. */
export interface CrossCheck<Forecast = ForecastResult, Pair = PairResult> {
  readonly forecasts: readonly Forecast[];
  readonly pairs: readonly Pair[];
  readonly confidenceSet?: ConfidenceSet;
}

/** The series given to `relativeTo`, scored as a forecast. In a set of quantiles it stands at every level. */
export interface Benchmark<None = never> {
  readonly score: IntervalEstimate<None>;
  /** Each forecast's score less the benchmark's, so a positive estimate means that the forecast is worse. */
  readonly forecasts: readonly { readonly name: string; readonly difference: Difference<None> }[];
}

/** One forecast's score in each row used, and the positions of those rows in the data as given, from 0. */
export interface ScoresByRow {
  readonly rows: Uint32Array;
  readonly scores: Float64Array;
}

export interface Comparison<None = never> {
  readonly kind: "comparison";
  /** The rows used. */
  readonly n: number;
  /** The distinct times among them, where the data have a `time`. */
  readonly times?: number;
  /** Present where `relativeTo`, `scale` or `within` left rows out. */
  readonly dropped?: Dropped;
  readonly settings: Settings;
  readonly unc: Estimate<None>;
  readonly forecasts: readonly ForecastResult<None>[];
  /** All pairs in the order given; with a baseline, each other forecast (first) against it (second). */
  readonly pairs: readonly PairResult<None>[];
  readonly confidenceSet?: ConfidenceSet;
  readonly murphy?: MurphyDiagram;
  /** With `relativeTo`. */
  readonly benchmark?: Benchmark<None>;
  /** With `diagnostics`. It holds typed arrays and Maps, so leave it out of JSON. */
  readonly diagnostics?: Diagnostics;
  /** With `rowScores`, by forecast. Leave this out of JSON too. */
  readonly rowScores?: ReadonlyMap<string, ScoresByRow>;
  /** With `crossCheck`, unless the method is robust anyway. */
  readonly robust?: CrossCheck;
  readonly warnings: readonly Warning[];
}

/** One model's set of quantiles, under the weighted interval score. */
export interface QuantileForecastResult
  extends Pick<ForecastResult<null>, "name" | "score" | "mcb" | "dsc" | "relativeSkill" | "n" | "unc" | "series"> {
  /** Where the levels are symmetric, three parts that sum to the score, as scoringutils splits it. */
  readonly dispersion?: number;
  readonly overprediction?: number;
  readonly underprediction?: number;
}

/** One level of a set of quantiles, under its check loss, which is not doubled here. */
export interface QuantileLevel {
  readonly alpha: number;
  readonly forecasts: readonly {
    readonly name: string;
    /** The share of outcomes at or below the forecast. */
    readonly coverage: number;
    readonly score: { readonly estimate: number };
    readonly mcb: { readonly estimate: number };
    readonly dsc: { readonly estimate: number };
  }[];
}

/** What `compareQuantiles` gives. Its `n` counts outcomes, and its score is named "wis". */
export interface QuantileComparison
  extends Omit<Comparison<null>, "kind" | "settings" | "forecasts" | "murphy" | "robust"> {
  readonly kind: "quantiles";
  readonly settings: Omit<Settings, "target"> & {
    readonly target: { readonly functional: "quantiles"; readonly alphas: readonly number[] };
  };
  readonly forecasts: readonly QuantileForecastResult[];
  /** By rising level. */
  readonly quantiles: readonly QuantileLevel[];
}

export type ScoreResult<None = never> = Pick<ForecastResult<None>, "name" | "score" | "relativeSkill" | "n">;
export type ScorePair<None = never> = Omit<PairResult<None>, "mcb" | "dsc" | "clarkWest">;

/** What `compareScores` gives: mean scores and their differences, with no decomposition. */
export interface ScoreComparison<None = never>
  extends Pick<Comparison, "n" | "times" | "confidenceSet" | "rowScores" | "diagnostics" | "warnings"> {
  readonly kind: "scores";
  readonly settings: Pick<
    Settings,
    | "horizon"
    | "across"
    | "method"
    | "level"
    | "kernel"
    | "bandwidth"
    | "baseline"
    | "adjust"
    | "cosines"
    | "weighted"
    | "dependsOn"
    | "monitor"
    | "keepGaps"
    | "skewedIntervals"
  >;
  readonly forecasts: readonly ScoreResult<None>[];
  readonly pairs: readonly ScorePair<None>[];
  readonly robust?: CrossCheck<ScoreResult, ScorePair>;
}

/** Running sums over time, divided so that each ends at its estimate. Subtract two forecasts' for a pair's. */
export interface CumulativeScores {
  /** For each time, the position of its last row in the data as given, from 0. */
  readonly rows: Uint32Array;
  readonly forecasts: readonly {
    readonly name: string;
    readonly score: Float64Array;
    readonly mcb: Float64Array;
    readonly dsc: Float64Array;
  }[];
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

/** Where the isotonic curve of a calibrated forecast would lie, at some of the forecast's values. */
export interface ReliabilityBand {
  readonly name: string;
  readonly points: readonly { readonly x: number; readonly interval: Interval }[];
}

/** The data of the figures: the rows as they were analysed, and what the tested fits show of them. */
export interface Diagnostics {
  /** For each row used, its position in the data as given, from 0. */
  readonly rows: Uint32Array;
  /** After `varSign`, `transform`, `relativeTo` and `scale`. Empty for scores of one's own. */
  readonly outcome: Float64Array;
  /** Likewise; for scores of one's own, the scores. Empty for a set of quantiles. */
  readonly forecasts: ReadonlyMap<string, Float64Array>;
  /** For a set of quantiles: each model's series, by rising level. */
  readonly quantiles?: ReadonlyMap<string, readonly Float64Array[]>;
  /** As `cumulativeScores` gives them, where there are pairs and times. Scores of one's own have no MCB and DSC. */
  readonly cumulative?: {
    readonly rows: Uint32Array;
    readonly forecasts: readonly {
      readonly name: string;
      readonly score: Float64Array;
      readonly mcb?: Float64Array;
      readonly dsc?: Float64Array;
    }[];
  };
  /** From `compare`. */
  readonly residuals?: readonly ResidualCheck[];
  /** From `compare` with `isotonic`. */
  readonly reliability?: readonly ReliabilityBand[];
}
