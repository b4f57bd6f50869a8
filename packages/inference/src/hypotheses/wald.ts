import { chiSquaredTail } from "@sdi/chisq";
import { addScaled, type Basis, cholesky, eigenvalues, forwardSolve, type Matrix, project } from "@sdi/linalg";
import type { Test } from "../results.js";
import type { Sandwich } from "./sandwich.js";

export const NO_TEST: Test = { statistic: null, pValue: null };

/**
 * The Wald test, with V = Υ⁻¹ Π Υ⁻¹ / n, that `fitted` and `hypothesis` have the same coefficients from position
 * `from` on: 0 for all of them, 1 for the slopes. Lᵀθ has the covariance L⁻¹ Π L⁻ᵀ / n, and as Lᵀ is upper
 * triangular, its later entries depend on the later coefficients alone.
 */
export function waldTest(
  { root, whitened }: Sandwich,
  basis: Basis,
  fitted: Float64Array,
  hypothesis: Float64Array,
  from: 0 | 1,
): Test {
  const covariance = trailing(whitened, from);
  const scale = Math.max(...whitened.map((row, i) => row[i]));
  // The eigenvalues, unlike a factorization's pivots, show a singular matrix in whatever basis it is written.
  const factor = Math.min(...eigenvalues(covariance)) > 1e-11 * scale && cholesky(covariance);
  if (!factor) return NO_TEST;

  const gap = project(basis, addScaled(fitted, -1, hypothesis));
  const turned = gap.map((_, j) => gap.reduce((total, value, i) => (i < j ? total : total + root[i][j] * value), 0));
  const statistic = fitted.length * forwardSolve(factor, turned.slice(from)).reduce((total, z) => total + z * z, 0);
  return { statistic, pValue: chiSquaredTail(statistic, covariance.length) };
}

/** The matrix without its first `from` rows and columns. */
export function trailing(matrix: Matrix, from: number): Matrix {
  return matrix.slice(from).map((row) => row.slice(from));
}
