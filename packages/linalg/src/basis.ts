import { addScaled, meanProduct, shiftAndScale } from "./arithmetic.js";
import { ROUNDING } from "./rounding.js";
import { columnFrom, type Workspace } from "./workspace.js";

/** A regressor is left out when less than this share of its spread is new. */
const COLLINEAR = 1e-9;

/** The span of an intercept and some regressors, in the form that keeps a fit accurate. */
export interface Basis {
  /** A column of ones, then one column for each regressor kept. They are orthogonal, with mean square 1. */
  readonly columns: readonly Float64Array[];
  /** For each regressor given: whether it adds to the span of those before it. */
  readonly kept: readonly boolean[];
  /** For the intercept and each regressor kept: its coordinates on the columns up to its own. */
  readonly triangle: readonly (readonly number[])[];
  /** The weights, of mean 1, under which the columns are orthonormal. */
  readonly weights: Float64Array | undefined;
  /** Where its columns came from, if they are lent. Fits on the basis take theirs from there too. */
  readonly workspace?: Workspace | undefined;
}

/**
 * An orthonormal basis for an intercept and `regressors` of length `n`, which leaves out any regressor that is in the
 * span of earlier ones. Gram–Schmidt, run twice, stays orthogonal to rounding however collinear the regressors are.
 */
export function orthonormalize(
  regressors: readonly Float64Array[],
  n: number,
  weights?: Float64Array,
  workspace?: Workspace,
): Basis {
  const columns: Float64Array[] = [columnFrom(workspace, n).fill(1)];
  const triangle = [[1]];
  // The rounding error in each column, as a share of its size. Later regressors inherit it.
  const noise = [0];
  const kept = regressors.map((regressor) => {
    const rest = columnFrom(workspace, n);
    rest.set(regressor);
    const coordinates = removeSpan(rest, columns, weights);
    const size = Math.sqrt(meanProduct(rest, rest, weights));
    const spread = Math.hypot(size, ...coordinates.slice(1));
    const ownError = ROUNDING * Math.hypot(coordinates[0], spread);
    const error = coordinates.reduce((total, value, j) => total + Math.abs(value) * noise[j], ownError);
    if (size <= COLLINEAR * spread + error) return false;
    columns.push(shiftAndScale(rest, 0, 1 / size, rest));
    triangle.push([...coordinates, size]);
    noise.push(ownError / size);
    return true;
  });
  return { columns, kept, triangle, weights, ...(workspace && { workspace }) };
}

/** The coordinates of the point in the span that is nearest to `values`. */
export function project({ columns, weights }: Basis, values: Float64Array): number[] {
  // Only a high level can cost digits here, so it is taken out first.
  const level = meanProduct(values, columns[0], weights);
  return columns.map((column, j) => productAbout(level, values, column, weights ?? columns[0]) + (j === 0 ? level : 0));
}

/** The mean of (values − level) × column × weights. */
function productAbout(level: number, values: Float64Array, column: Float64Array, weights: Float64Array): number {
  let total = 0;
  for (let t = 0; t < values.length; t++) total += (values[t] - level) * (column[t] * weights[t]);
  return total / values.length;
}

/** The intercept and the slopes that give `fitted`, a column in the span. A regressor left out has slope 0. */
export function coefficients(basis: Basis, fitted: Float64Array): number[] {
  return toCoefficients(basis, project(basis, fitted));
}

/** The intercept and the slopes of the point with these coordinates on the basis. */
export function toCoefficients(basis: Basis, coordinates: readonly number[]): number[] {
  const solved = [...coordinates];
  for (let j = solved.length - 1; j >= 0; j--) {
    solved[j] /= basis.triangle[j][j];
    for (let i = 0; i < j; i++) solved[i] -= solved[j] * basis.triangle[j][i];
  }
  let next = 1;
  return [solved[0], ...basis.kept.map((kept) => (kept ? solved[next++] : 0))];
}

/** Takes the columns out of `rest`, in place, and returns how much of each it took. */
function removeSpan(rest: Float64Array, columns: readonly Float64Array[], weights?: Float64Array): number[] {
  const coordinates = columns.map(() => 0);
  for (let pass = 0; pass < 2; pass++) {
    for (let j = 0; j < columns.length; j++) {
      const part = meanProduct(rest, columns[j], weights);
      addScaled(rest, -part, columns[j], rest);
      coordinates[j] += part;
    }
  }
  return coordinates;
}
