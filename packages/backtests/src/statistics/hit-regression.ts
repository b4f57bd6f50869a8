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
import { centredHits, type Hits } from "../hits.js";
import type { Settings } from "../options.js";
import { fittedSquares } from "./fitted-squares.js";
import { NO_TEST } from "./no-test.js";

/**
 * Regresses v = hit − α on a constant, the instruments and its own lags, and tests that every coefficient is zero: that
 * nothing known the day before predicts a hit (Engle and Manganelli 2004). The first rows, which have no lags, are dropped.
 */
export function hitRegression(
  n: number,
  lags: number,
  instruments: readonly Float64Array[],
  covariance: Settings["covariance"],
): (hits: Hits) => Test {
  const rows = n - lags;
  if (rows < lags + instruments.length + 3) return () => NO_TEST;
  const fixed = instruments
    .map((column) => column.subarray(lags))
    .filter((column) => !isConstant(column))
    .map(standardize);
  if (covariance === "hac") return (hits) => sandwichTest(hits, lags, fixed);
  const fit = fittedSquares(orthonormalize(fixed, rows).columns, lags);
  return (hits) => {
    const { squares, rank } = fit(hits);
    const statistic = squares / (hits.alpha * (1 - hits.alpha));
    return { statistic, pValue: chiSquaredTail(statistic, rank) };
  };
}

/** The Wald test with an estimated long-run covariance, over the rank, against F. */
function sandwichTest(hits: Hits, lags: number, fixed: readonly Float64Array[]): Test {
  const { n } = hits;
  const rows = n - lags;
  const all = centredHits(hits);
  const v = all.subarray(lags);
  const regressors = [...fixed, ...Array.from({ length: lags }, (_, i) => all.subarray(lags - i - 1, n - i - 1))];
  const basis = orthonormalize(regressors, rows);
  const rank = basis.columns.length;
  const theta = project(basis, v);
  const residuals = addScaled(v, -1, predict(basis.columns, theta));
  if (magnitude(residuals) < 1e-12) return NO_TEST;
  const moment = (column: Float64Array): PreparedSeries => new PreparedSeries(multiply(residuals, column));
  const moments = basis.columns.map(moment);
  const pooled = rank === 1 ? moments : regressors.filter((_, j) => basis.kept[j]).map(moment);
  const variance = longRunEstimator(pooled, {}, rank).covariance(moments);
  const factor = cholesky(variance, 1e-11);
  if (!factor || variance.some((row, j) => row[j] < 1e-20 * variance[0][0])) return NO_TEST;
  const wald = rows * forwardSolve(factor, theta).reduce((total, value) => total + value * value, 0);
  return { statistic: wald / rank, pValue: fisherTail(wald / rank, rank, rows - rank) };
}
