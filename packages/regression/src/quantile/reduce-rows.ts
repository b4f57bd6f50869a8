import { predict, selectInPlace } from "@sdi/linalg";
import { edgeDescent } from "./edge-descent.js";
import type { Problem, Vertex } from "./problem.js";

// Most rows lie well above or below the solution, and only their side matters. After Portnoy and Koenker (1997), a
// pilot fit picks a band of doubtful rows, and the rest are merged into one row above and one below. The loss of a
// merged row is at most that of its parts, and equal when they are on one side. So if the small problem's solution
// leaves every merged row on its side, it solves the whole problem exactly.

/** The optimal vertex, in time about linear in the rows. `start` is a nearby solution, if one is known. */
export function solveByReduction(problem: Problem, start?: readonly number[]): Vertex | null {
  const { columns, y, alpha } = problem;
  const n = y.length;
  // A pilot on m rows misplaces about n √(α(1 − α)k/m) of them; this size balances the pilot against the band.
  let size = Math.ceil((5 * n * Math.sqrt(alpha * (1 - alpha) * columns.length)) ** (2 / 3)) + 10 * columns.length;
  const pays = (rows: number): boolean => 2 * rows + 150 < n;
  let theta =
    start ??
    (pays(size) ? solveByReduction(pick(problem, spread(problem, size)))?.theta : null) ??
    columns.map(() => 0);

  for (; pays(size); size *= 2) {
    const sides = sidesOfBand(problem, theta, size);
    for (let repair = 0; repair < 4; repair++) {
      const { reduced, rows } = merge(problem, sides);
      const vertex = edgeDescent(reduced, theta);
      if (!vertex || vertex.rows.some((row) => row >= rows.length)) break;
      theta = vertex.theta;
      const misplaced = release(problem, sides, vertex);
      if (misplaced === 0) return { ...vertex, rows: vertex.rows.map((row) => rows[row]) };
      if (misplaced > size) break;
    }
  }
  return edgeDescent(problem, theta);
}

/** Rows spread by the golden ratio, which no season in the data can follow. */
function spread({ y, workspace }: Problem, size: number): Float64Array {
  const n = y.length;
  const rows = workspace.column(size);
  for (let i = 0; i < size; i++) {
    const turns = i * 0.6180339887498949;
    rows[i] = Math.floor(n * (turns - Math.floor(turns)));
  }
  return rows;
}

function take(column: Float64Array, rows: Float64Array, out: Float64Array): Float64Array {
  for (let i = 0; i < rows.length; i++) out[i] = column[rows[i] | 0];
  return out;
}

/** The problem on these rows alone, with room for `spare` rows after them. */
function pick(problem: Problem, rows: Float64Array, spare = 0): Problem {
  const { columns, y, weights, alpha, tilt, flat, workspace } = problem;
  const taken = (column: Float64Array): Float64Array => take(column, rows, workspace.column(rows.length + spare));
  return { columns: columns.map(taken), y: taken(y), weights: taken(weights), alpha, tilt, flat, workspace };
}

/** −1 below the band, 1 above it, and 0 for the `size` or so rows whose residuals rank nearest to nα. */
export function sidesOfBand(problem: Problem, theta: readonly number[], size: number): Float64Array {
  const { columns, y, alpha, workspace } = problem;
  const values = predict(columns, theta, workspace.column(y.length));
  // The band's ends need not be exact, so a sample of the residuals sets them.
  const sample = spread(problem, size);
  for (let i = 0; i < size; i++) sample[i] = y[sample[i] | 0] - values[sample[i] | 0];
  const half = size / y.length / 2;
  const [first, last] = [Math.floor(size * (alpha - half)) - 1, Math.ceil(size * (alpha + half))];
  const low = first >= 0 ? selectInPlace(sample, first) : Number.NEGATIVE_INFINITY;
  const high = last < size ? selectInPlace(sample, last) : Number.POSITIVE_INFINITY;
  for (let t = 0; t < values.length; t++) {
    const residual = y[t] - values[t];
    values[t] = Number(residual > high) - Number(residual < low);
  }
  return values;
}

/** The band's rows, followed by the weighted mean of the rows on each side. */
export function merge(problem: Problem, sides: Float64Array): { reduced: Problem; rows: Float64Array } {
  const { columns, y, weights } = problem;
  const rows = rowsInBand(sides, problem.workspace.column(sides.length + 1));
  const [below, above] = sumsBySide(columns[0], weights, sides);
  const reduced = pick(problem, rows, Number(below > 0) + Number(above > 0));
  const append = (column: Float64Array, low: number, high: number): void => {
    if (below > 0) column[rows.length] = low;
    if (above > 0) column[column.length - 1] = high;
  };
  const appendMeans = (to: Float64Array, from: Float64Array): void => {
    const [low, high] = sumsBySide(from, weights, sides);
    append(to, low / below, high / above);
  };
  append(reduced.weights, below, above);
  append(reduced.columns[0], 1, 1);
  appendMeans(reduced.y, y);
  for (let j = 1; j < columns.length; j++) appendMeans(reduced.columns[j], columns[j]);
  return { reduced, rows };
}

/** Every row is written, and kept by moving on: a branch here would often be guessed wrong. */
function rowsInBand(sides: Float64Array, rows: Float64Array): Float64Array {
  let count = 0;
  for (let t = 0; t < sides.length; t++) {
    rows[count] = t;
    count += Number(sides[t] === 0);
  }
  return rows.subarray(0, count);
}

function sumsBySide(column: Float64Array, weights: Float64Array, sides: Float64Array): [number, number] {
  let below = 0;
  let above = 0;
  for (let t = 0; t < column.length; t++) {
    const term = weights[t] * column[t];
    below += term * Number(sides[t] < 0);
    above += term * Number(sides[t] > 0);
  }
  return [below, above];
}

/** Moves the rows that are on the wrong side of the vertex into the band, and counts them. */
export function release({ columns, y }: Problem, sides: Float64Array, { theta, tolerance }: Vertex): number {
  // A fit on one regressor, the usual case, needs no column of fitted values.
  const isLine = columns.length === 2;
  const [offset, slope, column] = isLine ? [theta[0], theta[1], columns[1]] : [0, 1, predict(columns, theta)];
  let count = 0;
  for (let t = 0; t < sides.length; t++) {
    if (sides[t] * (y[t] - (offset + slope * column[t])) >= -tolerance) continue;
    sides[t] = 0;
    count++;
  }
  return count;
}
