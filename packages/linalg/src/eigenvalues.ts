import { EigenvalueDecomposition } from "ml-matrix";
import type { Matrix } from "./matrix.js";

/** The eigenvalues of a symmetric matrix, in no particular order. */
export function eigenvalues(matrix: Matrix): number[] {
  if (matrix.length < 2) return matrix.flat();
  // A fit on one regressor has this case, for which the general routine's set-up costs far more than its work.
  if (matrix.length === 2) {
    const [[a, b], [, c]] = matrix;
    const [centre, radius] = [(a + c) / 2, Math.hypot((a - c) / 2, b)];
    return [centre - radius, centre + radius];
  }
  return Array.from(new EigenvalueDecomposition(matrix, { assumeSymmetric: true }).realEigenvalues);
}
