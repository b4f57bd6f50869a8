import { type Basis, predict, project } from "@sdi/linalg";

/** The fitted values of the least-squares regression of `y` on the basis, under the basis's weights if it has any. */
export function leastSquares(basis: Basis, y: Float64Array): Float64Array {
  return predict(basis.columns, project(basis, y), basis.workspace?.column(y.length));
}
