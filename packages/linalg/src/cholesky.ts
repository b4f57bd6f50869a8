import type { Matrix } from "./matrix.js";

/**
 * The lower triangle L with L Lᵀ = matrix, or `null` unless the matrix is positive definite, with every pivot above
 * `tolerance` times its diagonal entry. That rule, unlike a test against zero, does not depend on units or rounding.
 */
export function cholesky(matrix: Matrix, tolerance = 1e-14): Matrix | null {
  const factor: Matrix = [];
  for (let i = 0; i < matrix.length; i++) {
    const row = forwardSolve(factor, matrix[i]);
    let pivot = matrix[i][i];
    for (const value of row) pivot -= value * value;
    if (!(pivot > tolerance * Math.abs(matrix[i][i]))) return null;
    row.push(Math.sqrt(pivot));
    factor.push(row);
  }
  return factor;
}

/** L⁻¹ b, for a Cholesky factor L. */
export function forwardSolve(factor: Matrix, b: readonly number[]): number[] {
  const x: number[] = [];
  for (let i = 0; i < factor.length; i++) {
    let rest = b[i];
    for (let j = 0; j < i; j++) rest -= factor[i][j] * x[j];
    x.push(rest / factor[i][i]);
  }
  return x;
}

/** (L Lᵀ)⁻¹ b, for a Cholesky factor L. */
export function choleskySolve(factor: Matrix, b: readonly number[]): number[] {
  const x = forwardSolve(factor, b);
  for (let i = factor.length - 1; i >= 0; i--) {
    x[i] /= factor[i][i];
    for (let j = 0; j < i; j++) x[j] -= factor[i][j] * x[i];
  }
  return x;
}
