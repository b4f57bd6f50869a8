import { meanProduct } from "./arithmetic.js";

/** A small matrix, by rows. Nothing of the data's length is ever stored this way. */
export type Matrix = number[][];

/** The symmetric matrix with `entry(i, j)` on and below its diagonal. */
export function symmetric(size: number, entry: (i: number, j: number) => number): Matrix {
  const matrix: Matrix = [];
  for (let i = 0; i < size; i++) {
    matrix.push([]);
    for (let j = 0; j <= i; j++) {
      const value = entry(i, j);
      matrix[i][j] = value;
      matrix[j][i] = value;
    }
  }
  return matrix;
}

/** The mean of weights[t] × wₜ wₜᵀ, where wₜ is row t of the columns. */
export function crossProducts(columns: readonly Float64Array[], weights?: Float64Array): Matrix {
  return symmetric(columns.length, (i, j) => meanProduct(columns[i], columns[j], weights));
}

/** The inverse by Gauss–Jordan elimination with row pivoting, or `null` where a pivot is zero. */
export function invert(matrix: Matrix): Matrix | null {
  const size = matrix.length;
  const rows = matrix.map((row) => row.slice());
  const swaps = matrix.map(() => 0);
  for (let j = 0; j < size; j++) {
    let best = j;
    for (let i = j + 1; i < size; i++) if (Math.abs(rows[i][j]) > Math.abs(rows[best][j])) best = i;
    const lead = rows[best];
    rows[best] = rows[j];
    rows[j] = lead;
    swaps[j] = best;
    const pivot = lead[j];
    if (pivot === 0) return null;
    lead[j] = 1;
    for (let c = 0; c < size; c++) lead[c] /= pivot;
    for (const row of rows) {
      if (row === lead) continue;
      const factor = row[j];
      row[j] = 0;
      for (let c = 0; c < size; c++) row[c] -= factor * lead[c];
    }
  }
  for (let j = size - 1; j >= 0; j--) {
    for (let i = 0; i < size; i++) {
      const held = rows[i][j];
      rows[i][j] = rows[i][swaps[j]];
      rows[i][swaps[j]] = held;
    }
  }
  return rows;
}
