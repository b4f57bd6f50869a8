import { chiSquaredTail, fisherTail } from "@sdi/chisq";
import { longRunEstimator, PreparedSeries } from "@sdi/hac";
import type { Test } from "@sdi/inference";
import {
  addScaled,
  cholesky,
  forwardSolve,
  isConstant,
  magnitude,
  multiply,
  orthonormalize,
  predict,
  project,
  standardize,
} from "@sdi/linalg";
import { type Hits, isUniform } from "../hits.js";
import type { Settings } from "../options.js";

const NO_TEST: Test = { statistic: null, pValue: null };

/**
 * Regresses v on a constant, the instruments and its own lags, and tests that every coefficient is zero: that nothing
 * known the day before predicts a hit (Engle and Manganelli 2004). The first rows, which have no lags, are dropped.
 */
export function hitRegression(
  { n, alpha, excess }: Hits,
  lags: number,
  instruments: readonly Float64Array[],
  covariance: Settings["covariance"],
): Test {
  const rows = n - lags;
  if (rows < lags + instruments.length + 3) return NO_TEST;
  const v = excess.subarray(lags);
  const regressors = [
    ...instruments
      .map((column) => column.subarray(lags))
      .filter((column) => !isConstant(column))
      .map(standardize),
    ...Array.from({ length: lags }, (_, i) => excess.subarray(lags - i - 1, n - i - 1)),
  ];
  const basis = orthonormalize(regressors, rows);
  const rank = basis.columns.length;
  const theta = project(basis, v);
  if (covariance === "null") {
    const statistic = (rows * sumOfSquares(theta)) / (alpha * (1 - alpha));
    return { statistic, pValue: chiSquaredTail(statistic, rank) };
  }

  const residuals = addScaled(v, -1, predict(basis.columns, theta));
  if (magnitude(residuals) < 1e-12) return NO_TEST;
  const moment = (column: Float64Array): PreparedSeries => new PreparedSeries(multiply(residuals, column));
  const moments = basis.columns.map(moment);
  const pooled = rank === 1 ? moments : regressors.filter((_, j) => basis.kept[j]).map(moment);
  const variance = longRunEstimator(pooled, {}, rank).covariance(moments);
  const factor = cholesky(variance, 1e-11);
  if (!factor || variance.some((row, j) => row[j] < 1e-20 * variance[0][0])) return NO_TEST;
  const statistic = (rows * sumOfSquares(forwardSolve(factor, theta))) / rank;
  return { statistic, pValue: fisherTail(statistic, rank, rows - rank) };
}

/** The regression on a constant alone, with a long-run variance wherever there is one to estimate. */
export function unconditionalCoverage(hits: Hits): Test {
  if (!isUniform(hits)) return hitRegression(hits, 0, [], "hac");
  const { n, alpha, excess } = hits;
  const statistic = (n * excess[0] ** 2) / (alpha * (1 - alpha));
  return { statistic, pValue: fisherTail(statistic, 1, n - 1) };
}

function sumOfSquares(values: readonly number[]): number {
  return values.reduce((total, value) => total + value * value, 0);
}
