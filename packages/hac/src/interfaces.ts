import type { Matrix } from "@sdi/linalg";
import type { Combination, PreparedSeries } from "./prepared-series.js";

/** Long-run variances at one bandwidth, for any series of the same length. */
export interface LongRunEstimator {
  /** `null` for an estimator of the user's own. */
  readonly bandwidth: number | null;
  variance(terms: Combination): number;
  covariance(series: readonly PreparedSeries[]): Matrix;
}

/** A way to estimate long-run variances, with the distributions that tests built on them follow. */
export interface VarianceMethod {
  /** For the means of sums of the `pooled` series. A bandwidth, if the method has one, is chosen on them. */
  means(pooled: readonly PreparedSeries[]): MeanErrors;
  /** For the means of several series at once. */
  moments(moments: Moments): MomentErrors;
}

export interface MeanErrors {
  readonly bandwidth: number | null;
  of(terms: Combination): StandardError;
}

export interface StandardError {
  readonly standardError: number;
  /** Those of Student's t, which a mean over this standard error follows. */
  readonly degreesOfFreedom: number;
  /** Under cosines: how likely it is that the series swings too slowly even for the fewest of them. */
  readonly tooSlow?: number;
}

/** Series that a fit has made to average zero: a residual times each of the fit's regressors. */
export interface Moments {
  readonly series: readonly PreparedSeries[];
  /** A lower triangle L. The covariance wanted is that of L⁻¹ times the series. */
  readonly root: Matrix;
  /** The series on which to choose a bandwidth. */
  pooled(): readonly PreparedSeries[];
  /** For each fit that the series come from, its orthonormal regressors, without the constant. */
  regressors(): readonly (readonly PreparedSeries[])[];
}

export interface MomentErrors extends MeanErrors {
  /** The limit of these entries of z = √n L⁻¹ times the means. */
  limit(entries: readonly number[]): JointLimit;
}

export interface JointLimit {
  /** The covariance Π of z. */
  readonly covariance: Matrix;
  /** The probability that zᵀz exceeds the statistic. */
  ratioTail(statistic: number): number;
  /** The probability that zᵀ Π⁻¹ z exceeds the statistic. */
  waldTail(statistic: number): number;
}
