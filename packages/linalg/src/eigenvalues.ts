import { EigenvalueDecomposition } from "ml-matrix";
import type { Matrix } from "./matrix.js";

/** The eigenvalues of a symmetric matrix. */
export function eigenvalues(matrix: Matrix): number[] {
  if (matrix.length < 2) return matrix.map(([value]) => value);
  return new EigenvalueDecomposition(matrix, { assumeSymmetric: true }).realEigenvalues;
}
