import type { Matrix } from "./matrix.js";

/**
 * The eigenvalues of a symmetric matrix, in no particular order. Jacobi's rotations each zero one entry off the
 * diagonal, until none is left that could change the diagonal.
 */
export function eigenvalues(matrix: Matrix): number[] {
  const a = matrix.map((row) => row.slice());
  for (let sweep = 0, turned = true; turned && sweep < 100; sweep++) {
    turned = false;
    for (let p = 1; p < a.length; p++) {
      for (let q = 0; q < p; q++) {
        if (Math.abs(a[p][q]) <= 1e-17 * (Math.abs(a[p][p]) + Math.abs(a[q][q]))) continue;
        rotate(a, p, q);
        turned = true;
      }
    }
  }
  return a.map((row, i) => row[i]);
}

function rotate(a: Matrix, p: number, q: number): void {
  const cotangent = (a[q][q] - a[p][p]) / (2 * a[p][q]);
  // The smaller of the two angles that serve.
  const tan = (cotangent < 0 ? -1 : 1) / (Math.abs(cotangent) + Math.sqrt(cotangent * cotangent + 1));
  const cos = 1 / Math.sqrt(tan * tan + 1);
  a[p][p] -= tan * a[p][q];
  a[q][q] += tan * a[p][q];
  a[p][q] = a[q][p] = 0;
  for (let i = 0; i < a.length; i++) {
    if (i === p || i === q) continue;
    const [withP, withQ] = [a[i][p], a[i][q]];
    a[i][p] = a[p][i] = cos * (withP - tan * withQ);
    a[i][q] = a[q][i] = cos * (withQ + tan * withP);
  }
}
