import { longRunEstimator, PreparedSeries } from "@sdi/hac";
import { agree, cholesky, crossProducts, forwardSolve, type Matrix, multiply, standardize } from "@sdi/linalg";
import type { Recalibration } from "../decomposition/recalibrate.js";
import type { Study } from "../study.js";
import { localShape, type Unavailable } from "./local-shape.js";
import { warnIfBandwidthShort, warnIfPersistent } from "./persistence.js";

/**
 * Υ, the mean of curvature × W Wᵀ, and Π, the long-run covariance of gradient × W. They are taken on the orthonormal
 * basis in place of W: no test changes, and nearly collinear regressors cost no digits.
 */
export interface Sandwich {
  /** L, with L Lᵀ = Υ. */
  readonly root: Matrix;
  /** L⁻¹ Π L⁻ᵀ, which is symmetric and has the eigenvalues of Υ⁻¹Π. Without its first row and column, those of DΠ. */
  readonly whitened: Matrix;
}

export const PERFECT_FIT: Unavailable = { cause: "the recalibrated forecast has no error" };

export function sandwich(recalibration: Recalibration, study: Study): Sandwich | Unavailable {
  if (agree(recalibration.fit.values, study.y, study.resolution)) return PERFECT_FIT;
  const shape = localShape(recalibration, study);
  if ("cause" in shape) return shape;
  const { basis, columns } = recalibration.regressors;
  const root = cholesky(crossProducts(basis.columns, shape.curvature), 1e-12);
  if (!root) return { cause: "the mean score is flat or not at a minimum around the fit" };

  // Only the bandwidth depends on how W is written, so it is chosen on W itself.
  const intercept = new PreparedSeries(shape.gradient);
  const moments = (slopes: readonly Float64Array[]): PreparedSeries[] => [
    intercept,
    ...slopes.map((column) => new PreparedSeries(multiply(shape.gradient, column))),
  ];
  const kept = columns.filter((_, j) => basis.kept[j]).map(({ values }) => values);
  const estimator = longRunEstimator(moments(study.settings.standardize ? kept.map(standardize) : kept), study.longRun);
  warnIfPersistent(estimator, study);
  warnIfBandwidthShort(`the errors of "${recalibration.name}"`, [[1, intercept]], estimator, study);
  const covariance = estimator.covariance(moments(basis.columns.slice(1)));

  const half = covariance.map((row) => forwardSolve(root, row));
  const whitened = half.map((_, j) =>
    forwardSolve(
      root,
      half.map((row) => row[j]),
    ),
  );
  if (!whitened.every((row) => row.every(Number.isFinite)))
    return { cause: "the score has no finite slope at the fit" };
  return { root, whitened };
}
