import { type Matrix, meanProduct, symmetric } from "@sdi/linalg";

/** The mean score around a fit, as a quadratic in the coefficients. */
export interface LocalModel {
  /** Minus the gradient. */
  readonly downhill: number[];
  readonly hessian: Matrix;
  /** The mean of |S′ (f − y)|. */
  readonly scale: number;
}

/**
 * From each row's S′ and S″. Most fits have the column of ones and at most one more, so all the sums on those two
 * are taken in a single pass.
 */
export function localModel(
  columns: readonly Float64Array[],
  first: Float64Array,
  second: Float64Array,
  fitted: Float64Array,
  y: Float64Array,
): LocalModel {
  const n = y.length;
  const x = columns[1] ?? columns[0];
  let g0 = 0;
  let g1 = 0;
  let h00 = 0;
  let h01 = 0;
  let h11 = 0;
  let scale = 0;
  for (let t = 0; t < n; t++) {
    const slope = first[t];
    const bend = second[t];
    const value = x[t];
    g0 += slope;
    g1 += slope * value;
    h00 += bend;
    h01 += bend * value;
    h11 += bend * value * value;
    scale += Math.abs(slope * (fitted[t] - y[t]));
  }
  const gradient = [g0, g1];
  const corner = [h00, h01, h11];
  return {
    downhill: columns.map((column, j) => -(j < 2 ? gradient[j] / n : meanProduct(first, column))),
    hessian: symmetric(columns.length, (i, j) =>
      i < 2 ? corner[i + j] / n : meanProduct(columns[i], columns[j], second),
    ),
    scale: scale / n,
  };
}
