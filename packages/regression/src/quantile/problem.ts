import { Workspace } from "@sdi/linalg";

/** Minimize Σ weights[t] ρ(y[t] − wₜ·θ) + tilt·θ, where ρ(r) = r (α − 1{r < 0}) and wₜ is row t of the columns. */
export interface Problem {
  readonly columns: readonly Float64Array[];
  readonly y: Float64Array;
  readonly weights: Float64Array;
  readonly alpha: number;
  /** A slope too small to matter, except where many θ are optimal: there it picks one, whatever the rounding. */
  readonly tilt: readonly number[];
  /** Slopes of the objective below this are rounding. */
  readonly flat: number;
  readonly workspace: Workspace;
}

/** A solution: the plane through as many rows as there are columns. */
export interface Vertex {
  readonly rows: readonly number[];
  readonly theta: readonly number[];
  /** Residuals below this are rounding. */
  readonly tolerance: number;
}

/** The problem for orthonormal columns. Of several optimal planes it prefers the one further into the tail. */
export function tiltedProblem(
  columns: readonly Float64Array[],
  y: Float64Array,
  weights: Float64Array,
  alpha: number,
  workspace: Workspace = new Workspace(),
): Problem {
  // The weights have mean 1, so the objective's slopes are sums of n terms of order 1.
  const unit = Math.sqrt(y.length);
  const lean = Math.min(1e-8 * unit, 1e-3 * Math.min(alpha, 1 - alpha));
  const tilt = columns.map((_, j) => (j > 0 ? (0.03 * lean) / Math.sqrt(j + Math.E) : alpha <= 0.5 ? lean : -lean));
  return { columns, y, weights, alpha, tilt, flat: 1e-13 * unit, workspace };
}
