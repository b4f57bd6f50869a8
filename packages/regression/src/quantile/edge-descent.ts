import { SdiError } from "@sdi/core";
import { dot, invert, type Matrix, magnitude, predict } from "@sdi/linalg";
import { Crossings } from "./crossings.js";
import type { Problem, Vertex } from "./problem.js";

// The objective is convex and piecewise linear. From a vertex, releasing one of its k rows turns the plane along an
// edge; the best point on that edge is a weighted quantile of the rows crossed, and the next vertex. A vertex from
// which no edge leads down is optimal.
//
// That holds only while no further row lies on the plane. So y is thought of as y + ε·jitter for an infinitesimal ε:
// a row on the plane takes the side, and the place in the order, that its jitter gives it. The jittered problem has
// no ties, every step lowers it, and its optimum is an optimum of the true one. Hence no cycle and no early stop.

/** Marks a place in the vertex that no row holds yet, where θⱼ stays at its starting value. */
const VACANT = -1;

interface Edge {
  /** The place in the vertex whose row is released. */
  readonly place: number;
  readonly direction: readonly number[];
  readonly slope: number;
}

/** The optimal vertex, or `null` if the columns are not independent. */
export function edgeDescent(problem: Problem, start: readonly number[]): Vertex | null {
  return new Walk(problem).from(start);
}

class Walk {
  private readonly problem: Problem;
  private readonly sizes: number[];
  private readonly rows: number[];
  private readonly residuals: Float64Array;
  /** Each row's pull on the plane, and later its rise along the edge. */
  private readonly scratch: Float64Array;
  private readonly crossings: Crossings;
  /** The other rows on the plane, and their residuals in the jitter. */
  private ties: number[] = [];
  private tieResiduals: number[] = [];

  constructor(problem: Problem) {
    const n = problem.y.length;
    this.problem = problem;
    this.sizes = problem.columns.map((column, j) => (j === 0 ? 1 : magnitude(column)));
    this.rows = problem.columns.map(() => VACANT);
    this.residuals = problem.workspace.column(n);
    this.scratch = problem.workspace.column(n);
    this.crossings = new Crossings(n, problem.workspace);
  }

  from(start: readonly number[]): Vertex | null {
    const { rows } = this;
    const { columns, y } = this.problem;
    const matrix = rows.map((_, j) => rows.map((_, i) => Number(i === j)));
    const heights = [...start];
    let seen: Set<string> | undefined;
    for (let step = 0, slack = 8 * Number.EPSILON; slack < 1e-6; step++) {
      const inverse = invert(matrix);
      if (!inverse) return null;
      const theta = times(inverse, heights);
      const tolerance = slack * this.sensitivity(matrix, inverse, theta);
      const edge = this.steepestEdge(inverse, this.gradient(inverse, theta, tolerance));
      if (!edge) return { rows, theta, tolerance };
      const entering = this.follow(edge);
      if (entering === VACANT) return null;
      rows[edge.place] = entering;
      heights[edge.place] = y[entering];
      for (let j = 0; j < columns.length; j++) matrix[edge.place][j] = columns[j][entering];
      if (step < 20) continue;
      seen ??= new Set();
      // Only a residual that rounding puts now inside the tolerance and now outside can bring a vertex back.
      if (seen.size === seen.add(rows.join()).size) {
        slack *= 16;
        seen.clear();
      }
    }
    throw new SdiError(
      "no-convergence",
      "the quantile regression did not settle; are the regressors nearly collinear?",
    );
  }

  /** How much a relative error in the vertex's rows can move a fitted value. */
  private sensitivity(matrix: Matrix, inverse: Matrix, theta: readonly number[]): number {
    let total = 0;
    for (let i = 0; i < theta.length; i++) {
      let height = 0;
      let leverage = 0;
      for (let j = 0; j < theta.length; j++) {
        height += Math.abs(matrix[i][j] * theta[j]);
        leverage += Math.abs(inverse[j][i]) * this.sizes[j];
      }
      total += height * leverage;
    }
    return total;
  }

  /** The gradient in θ of all but the vertex's own rows. It records the residuals and the ties on the way. */
  private gradient(inverse: Matrix, theta: readonly number[], tolerance: number): number[] {
    const { columns, y, weights, alpha, tilt } = this.problem;
    const { residuals, scratch: pull, rows } = this;
    predict(columns, theta, residuals);
    for (let j = 0; j < rows.length; j++) if (rows[j] !== VACANT) residuals[rows[j]] = y[rows[j]];
    if (this.ties.length > 0) [this.ties, this.tieResiduals] = [[], []];
    for (let t = 0; t < y.length; t++) {
      const residual = y[t] - residuals[t];
      residuals[t] = residual;
      pull[t] = weights[t] * (Number(residual < 0) - alpha);
      if (Math.abs(residual) > tolerance) continue;
      residuals[t] = pull[t] = 0;
      if (!rows.includes(t)) this.ties.push(t);
    }
    if (this.ties.length > 0) this.breakTies(times(inverse, rows.map(jitter)));
    const gradient = tilt.slice();
    for (let j = 0; j < columns.length; j++) gradient[j] += dot(pull, columns[j]);
    return gradient;
  }

  /** Puts each further row on the plane on the side of its residual in the jitter. */
  private breakTies(jitterTheta: readonly number[]): void {
    const { columns, weights, alpha } = this.problem;
    this.tieResiduals = this.ties.map((t) => {
      let residual = jitter(t);
      for (let j = 0; j < columns.length; j++) residual -= columns[j][t] * jitterTheta[j];
      this.scratch[t] = weights[t] * (Number(residual < 0) - alpha);
      return residual;
    });
  }

  /** The edge to follow: one that fills a vacant place, else the steepest that leads down, else none. */
  private steepestEdge(inverse: Matrix, gradient: readonly number[]): Edge | null {
    const { weights, alpha, flat } = this.problem;
    let best: Edge | null = null;
    let bestSteepness = -flat;
    for (let place = 0; place < this.rows.length; place++) {
      let along = 0;
      let squares = 0;
      for (let j = 0; j < gradient.length; j++) {
        along += gradient[j] * inverse[j][place];
        squares += inverse[j][place] * inverse[j][place];
      }
      const vacant = this.rows[place] === VACANT;
      const weight = vacant ? 0 : weights[this.rows[place]];
      const up = weight * (1 - alpha) + along;
      const down = weight * alpha - along;
      const slope = Math.min(up, down);
      if (!vacant && !(slope / Math.sqrt(squares) < bestSteepness)) continue;
      best = { place, slope, direction: inverse.map((row) => (up <= down ? row[place] : -row[place])) };
      bestSteepness = slope / Math.sqrt(squares);
      if (vacant) break;
    }
    return best;
  }

  /** The row at which the objective stops falling along the edge. */
  private follow({ direction, slope }: Edge): number {
    const { columns, weights } = this.problem;
    const { crossings, residuals, ties, tieResiduals } = this;
    const { distance, mass, row } = crossings;
    const rise = predict(columns, direction, this.scratch);
    // A row that hardly rises depends on those that stay, and would make the vertex singular.
    const level = 1e-11 * direction.reduce((total, value, j) => total + Math.abs(value) * this.sizes[j], 0);

    // Rows on the plane are crossed first, at a distance of order ε.
    let count = 0;
    for (let i = 0; i < ties.length; i++) {
      const t = ties[i];
      distance[count] = tieResiduals[i] / rise[t];
      mass[count] = weights[t] * Math.abs(rise[t]);
      row[count] = t;
      count += Number(tieResiduals[i] < 0 === rise[t] < 0 && Math.abs(rise[t]) > level);
    }
    crossings.count = count;
    const needed = -slope - crossings.totalMass();
    if (count > 0 && needed <= 0) return crossings.select(-slope);
    const lastTie = count > 0 ? crossings.select(Number.POSITIVE_INFINITY) : VACANT;

    count = 0;
    for (let t = 0; t < rise.length; t++) {
      const size = Math.abs(rise[t]);
      const ratio = residuals[t] / rise[t];
      distance[count] = ratio;
      mass[count] = weights[t] * size;
      row[count] = t;
      count += Number(ratio > 0) & Number(size > level);
    }
    crossings.count = count;
    return count > 0 ? crossings.select(needed) : lastTie;
  }
}

function times(matrix: Matrix, vector: readonly number[]): number[] {
  const product = vector.slice();
  for (let i = 0; i < matrix.length; i++) {
    let total = 0;
    for (let j = 0; j < vector.length; j++) total += matrix[i][j] * vector[j];
    product[i] = total;
  }
  return product;
}

/** A fixed number in (−½, ½) for each row, with no pattern that data could share. */
function jitter(row: number): number {
  let bits = Math.imul(row + 2, 0x9e3779b1);
  bits = Math.imul(bits ^ (bits >>> 15), 0x85ebca77);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae3d);
  return (bits ^ (bits >>> 16)) / 2 ** 32;
}
