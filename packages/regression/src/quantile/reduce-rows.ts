import { addScaled, allocate, combine, orderStatistic } from "@sdi/linalg";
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
  let theta = start ?? (2 * size < n ? solveByReduction(sample(problem, size))?.theta : null) ?? columns.map(() => 0);

  for (; 2 * size < n; size *= 2) {
    const sides = sidesOfBand(problem, theta, size);
    for (let repair = 0; repair < 4; repair++) {
      const { reduced, rows } = merge(problem, sides);
      const vertex = edgeDescent(reduced, theta);
      if (!vertex || vertex.rows.some((row) => row >= rows.length)) break;
      theta = vertex.theta;
      const misplaced = release(sides, residuals(problem, theta), vertex.tolerance);
      if (misplaced === 0) return { ...vertex, rows: vertex.rows.map((row) => rows[row]) };
      if (misplaced > size) break;
    }
  }
  return edgeDescent(problem, theta);
}

function residuals({ columns, y }: Problem, theta: readonly number[]): Float64Array {
  const fitted = combine(columns, theta);
  return addScaled(y, -1, fitted, fitted);
}

/** Rows spread by the golden ratio, which no season in the data can follow. */
function sample(problem: Problem, size: number): Problem {
  return pick(problem, spread(problem.y.length, size), 0);
}

function spread(n: number, size: number): number[] {
  const rows: number[] = [];
  for (let i = 0; i < size; i++) rows.push(Math.floor(n * ((i * 0.6180339887498949) % 1)));
  return rows;
}

/** The problem on these rows alone, with `spare` rows of zeros after them. */
function pick(problem: Problem, rows: readonly number[], spare: number): Problem {
  const take = (column: Float64Array): Float64Array => {
    const out = allocate(rows.length + spare);
    for (let i = 0; i < rows.length; i++) out[i] = column[rows[i]];
    return out;
  };
  return { ...problem, columns: problem.columns.map(take), y: take(problem.y), weights: take(problem.weights) };
}

/** −1 below the band, 1 above it, and 0 for the `size` or so rows whose residuals rank nearest to nα. */
function sidesOfBand(problem: Problem, theta: readonly number[], size: number): Float64Array {
  const values = residuals(problem, theta);
  const centre = values.length * problem.alpha;
  const [first, last] = [Math.floor(centre - size / 2), Math.ceil(centre + size / 2)];
  const low = first > 0 ? orderStatistic(values, first) : Number.NEGATIVE_INFINITY;
  const high = last < values.length ? orderStatistic(values, last) : Number.POSITIVE_INFINITY;
  for (let t = 0; t < values.length; t++) values[t] = Number(values[t] > high) - Number(values[t] < low);
  return values;
}

/** The band's rows, followed by the weighted mean of the rows on each side. */
function merge(problem: Problem, sides: Float64Array): { reduced: Problem; rows: number[] } {
  const rows: number[] = [];
  for (let t = 0; t < sides.length; t++) if (sides[t] === 0) rows.push(t);
  const occupied = [-1, 1].filter((side) => sides.includes(side));
  const reduced = pick(problem, rows, occupied.length);
  occupied.forEach((side, i) => {
    const at = rows.length + i;
    const sum = (column: Float64Array): number => sumOnSide(column, problem.weights, sides, side);
    // The first column is all ones.
    const weight = sum(problem.columns[0]);
    reduced.weights[at] = weight;
    reduced.y[at] = sum(problem.y) / weight;
    for (let j = 0; j < problem.columns.length; j++) reduced.columns[j][at] = j ? sum(problem.columns[j]) / weight : 1;
  });
  return { reduced, rows };
}

function sumOnSide(column: Float64Array, weights: Float64Array, sides: Float64Array, side: number): number {
  let total = 0;
  for (let t = 0; t < column.length; t++) total += Number(sides[t] === side) * weights[t] * column[t];
  return total;
}

/** Moves the rows that are on the wrong side into the band, and counts them. */
function release(sides: Float64Array, residuals: Float64Array, tolerance: number): number {
  let count = 0;
  for (let t = 0; t < sides.length; t++) {
    if (sides[t] * residuals[t] >= -tolerance) continue;
    sides[t] = 0;
    count++;
  }
  return count;
}
