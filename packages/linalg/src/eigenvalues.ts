import { EigenvalueDecomposition } from "ml-matrix";
import type { Matrix } from "./matrix.js";

/** The eigenvalues of a symmetric matrix, in no particular order. */
export function eigenvalues(matrix: Matrix): number[] {
  if (matrix.length < 2) return matrix.flat();
  return Array.from(new EigenvalueDecomposition(matrix, { assumeSymmetric: true }).realEigenvalues);
}
