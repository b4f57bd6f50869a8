// What the fits hand to the tests. Nothing here knows which score it came from.
import type { Moments, PreparedSeries } from "@sdi/hac";
import type { Matrix } from "@sdi/linalg";

/** The rounding error of a mean score, as a share of its size. */
export const MEAN_ROUNDING = 1e-13;

/** The scores of one forecast, given or fitted. */
export interface ScoreSeries {
  /** One for each time. */
  readonly losses: PreparedSeries;
  /** The mean absolute score, against which differences are judged to be rounding. */
  readonly size: number;
  /** Under `within`, for a fit: by how much its mean score is too low, for being fitted to the same rows. */
  readonly optimism?: number | undefined;
}

/** Scores that can also be had for each row. */
export interface RowScores extends ScoreSeries {
  /** One for each row used. They may be worked out anew in each call, and must not be changed. */
  byRow(): Float64Array;
}

/** One forecast's decomposition: MCB is the mean of a − c, DSC that of e − c, and UNC that of e. */
export interface Decomposed {
  readonly name: string;
  /** a: the scores of the forecast. */
  readonly forecast: RowScores;
  /** c: those of its recalibration. */
  readonly fit: RowScores;
  /** e: those of the best constant. */
  readonly reference: RowScores;
}

/** What the tests of zero need of one recalibration. A set of quantiles has one for each level. */
export interface Boundary {
  readonly mcb: number;
  readonly dsc: number;
  /** For a quantile, how many outcomes are expected beyond it. A smooth score has `null`. */
  readonly tailPoints: number | null;
  readonly local: LocalFit | Unavailable;
}

/**
 * The mean score near the fit, on an orthonormal basis W whose first column is constant. The series are gradient × W,
 * and the root is L, with L Lᵀ = Υ, the mean of curvature × W Wᵀ.
 */
export interface LocalFit extends Moments {
  /** Lᵀ times the fit's coefficients less those of the forecast, and less those of the best constant. */
  readonly fromForecast: readonly number[];
  fromConstant(): readonly number[];
  /** For each coefficient in the units given, its weights on the entries of Lᵀθ. */
  readonly coefficientWeights: Matrix;
}

/** Why a fit has no tests of zero, and the p-values that hold without them. */
export interface Unavailable {
  readonly cause: string;
  readonly ifZero: 1 | null;
  readonly ifPositive: 0 | null;
}

/** The usual case: a component of exactly zero is still no evidence against zero. */
export function unavailable(cause: string): Unavailable {
  return { cause, ifZero: 1, ifPositive: null };
}

/** The mean score, corrected for its optimism if it has any. */
export function meanOf({ losses, optimism = 0 }: ScoreSeries): number {
  return losses.mean + optimism;
}

/** How much lower the mean score of `better` is. A gain within rounding of zero is zero, and only a corrected one can be negative. */
export function gain(worse: ScoreSeries, better: ScoreSeries): number {
  const difference = meanOf(worse) - meanOf(better);
  return (better.optimism === undefined ? difference : Math.abs(difference)) > MEAN_ROUNDING * worse.size
    ? difference
    : 0;
}
