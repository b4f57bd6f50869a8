// What HAR and MIDAS share: the root of the realized variance, regressed on weighted sums of its own past.
import type { Warning } from "@sdi/core";
import { coefficients, combine, extent, orthonormalize } from "@sdi/linalg";
import { leastSquares } from "@sdi/regression";
import type { Sample } from "../data/series.js";

export interface RootFit {
  /** The intercept, then a slope for each sum. */
  readonly coefficients: number[];
  /** For each day after the training part. */
  readonly variances: Float64Array;
  readonly warnings: Warning[];
}

/** The options have made sure that a model which calls this has a realized variance. */
export function realizedRoots({ realized }: Sample): Float64Array {
  return (realized as Float64Array).map(Math.sqrt);
}

/** Lags 1 to `count` of the series, as views, for the days from `from` up to `to`. */
export function lagsOf(series: Float64Array, count: number, from: number, to: number): Float64Array[] {
  return Array.from({ length: count }, (_, k) => series.subarray(from - k - 1, to - k - 1));
}

/** Least squares on the training days that have every lag. Each of `sums` lists its weights on lags 1, 2, and so on. */
export function fitRoots(roots: Float64Array, train: number, sums: readonly (readonly number[])[]): RootFit {
  const regressors = (from: number, to: number): Float64Array[] =>
    sums.map((weights) => combine(lagsOf(roots, weights.length, from, to), weights));
  const first = Math.max(...sums.map((weights) => weights.length));
  const basis = orthonormalize(regressors(first, train), train - first);
  const [intercept, ...slopes] = coefficients(basis, leastSquares(basis, roots.subarray(first, train)));
  const forecasts = combine(regressors(train, roots.length), slopes).map((sum) => intercept + sum);
  return { coefficients: [intercept, ...slopes], ...square(forecasts, roots.subarray(0, train)) };
}

/** Squaring a negative root would turn a forecast of less than no risk into a positive one, unseen. */
function square(forecasts: Float64Array, training: Float64Array): Omit<RootFit, "coefficients"> {
  const [floor] = extent(training.filter((root) => root > 0));
  const count = forecasts.filter((root) => root <= 0).length;
  const message =
    `the forecast of the root is not positive on ${count} of ${forecasts.length} days, ` +
    "where the smallest positive variance of the training part stands in";
  return {
    variances: forecasts.map((root) => (root > 0 ? root : floor) ** 2),
    warnings: count > 0 ? [{ code: "forecast-floored", message }] : [],
  };
}
