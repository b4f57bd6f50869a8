import type { JointLimit } from "@sdi/hac";
import { cholesky, eigenvalues, forwardSolve } from "@sdi/linalg";
import type { Test } from "../results.js";

export const NO_TEST: Test = { statistic: null, pValue: null };

/** A covariance is singular if an eigenvalue is below this share of the largest variance. */
const SINGULAR = 1e-11;

/**
 * The Wald test that `gap`, of which √n times has this limit, is zero. `scale` is the largest variance among the
 * moments that the limit was taken from.
 */
export function waldTest(gap: readonly number[], n: number, limit: JointLimit, scale: number): Test {
  // The eigenvalues, unlike a factorization's pivots, show a singular matrix in whatever basis it is written.
  const factor = Math.min(...eigenvalues(limit.covariance)) > SINGULAR * scale && cholesky(limit.covariance);
  if (!factor) return NO_TEST;
  const statistic = n * forwardSolve(factor, gap).reduce((total, z) => total + z * z, 0);
  return { statistic, pValue: limit.waldTail(statistic) };
}
