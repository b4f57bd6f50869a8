import { chiSquaredTail, generalizedChiSquaredTail } from "@sdi/chisq";
import { eigenvalues, forwardSolve, type Matrix, type Workspace } from "@sdi/linalg";
import { estimatorWith, type LongRunOptions } from "./estimator.js";
import type { JointLimit, LongRunEstimator, MeanErrors, VarianceMethod } from "./interfaces.js";
import type { PreparedSeries } from "./prepared-series.js";
import { roomFor } from "./window.js";

/**
 * Kernel estimates for series of length n, taken to be exact: a mean has Student's t with n − 1 degrees of freedom,
 * and quadratic forms have their χ² limits. With a `workspace`, the series keep transforms that are lent from it.
 */
export function kernelMethod(n: number, options: LongRunOptions = {}, workspace?: Workspace): VarianceMethod {
  // Fresh memory costs more than a pass over it, so this method's estimators take turns with one working column.
  const room = roomFor(n, workspace);
  const estimatorOn = (pooled: readonly PreparedSeries[]): LongRunEstimator =>
    estimatorWith(room, pooled, options, pooled.length);
  const errors = (estimator: LongRunEstimator): MeanErrors => ({
    bandwidth: estimator.bandwidth,
    of: (terms) => ({
      standardError: terms.length === 0 ? 0 : Math.sqrt(estimator.variance(terms) / n),
      degreesOfFreedom: n - 1,
    }),
  });
  return {
    means: (pooled) => errors(estimatorOn(pooled)),
    moments({ series, root, pooled }) {
      const estimator = estimatorOn(pooled());
      const whitened = whiten(estimator.covariance(series), root);
      const { bandwidth, of } = errors(estimator);
      return { bandwidth, of, limit: (entries) => normalLimit(entries.map((i) => entries.map((j) => whitened[i][j]))) };
    },
  };
}

/** L⁻¹ Π L⁻ᵀ. */
function whiten(covariance: Matrix, root: Matrix): Matrix {
  const half = covariance.map((row) => forwardSolve(root, row));
  const column = (j: number): number[] => half.map((row) => row[j]);
  return half.map((_, j) => forwardSolve(root, column(j)));
}

/** For a normal z, zᵀz is Σ λⱼ χ²₁, where λ are the eigenvalues of its covariance. */
function normalLimit(covariance: Matrix): JointLimit {
  const weights = (): number[] => eigenvalues(covariance).map((weight) => Math.max(0, weight));
  return {
    covariance,
    ratioTail: (statistic) => generalizedChiSquaredTail(statistic, weights()),
    waldTail: (statistic) => chiSquaredTail(statistic, covariance.length),
  };
}
