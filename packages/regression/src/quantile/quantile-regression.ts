import { checkProbability, SdiError, toColumn } from "@sdi/core";
import { type Basis, extent, mean, predict, project, shiftAndScale, Workspace } from "@sdi/linalg";
import { tiltedProblem } from "./problem.js";
import { solveByReduction } from "./reduce-rows.js";

export interface QuantileOptions {
  /** A positive weight for each row. Default: all equal. */
  readonly weights?: Float64Array;
  /** Fitted values near the solution, such as those at a nearby α. They save time and do not change the result. */
  readonly start?: Float64Array;
}

/**
 * The fitted values that minimize the check loss at `alpha` (Koenker and Bassett 1978). The solution is exact:
 * a vertex of the linear program, which passes through as many rows as the basis has columns.
 *
 * @example
 * const basis = orthonormalize([x], y.length);
 * coefficients(basis, quantileRegression(basis, y, 0.05));
 */
export function quantileRegression(
  basis: Basis,
  y: Float64Array,
  alpha: number,
  { weights, start }: QuantileOptions = {},
): Float64Array {
  checkProbability("alpha", alpha);
  const { columns, workspace = new Workspace() } = basis;
  const [ones] = columns;
  // Taking out a typical value keeps a high level from costing digits. The mean would follow an outlier.
  const head = toColumn("y", y, ones.length).subarray(0, 15);
  const level = [...head].sort((a, b) => a - b)[head.length >> 1];
  const pilot = start && project(basis, start).map((value, j) => (j === 0 ? value - level : value));
  const vertex = workspace.lend(() => {
    const centred = shiftAndScale(y, -level, 1, workspace.column(y.length));
    const problem = tiltedProblem(columns, centred, weights ? unitMean(weights, y) : ones, alpha, workspace);
    return solveByReduction(problem, pilot);
  });
  if (!vertex) throw new SdiError("no-convergence", "the quantile regression's regressors are collinear");

  const fitted = predict(columns, vertex.theta.with(0, vertex.theta[0] + level), basis.workspace?.column(y.length));
  for (const row of vertex.rows) fitted[row] = y[row];
  return fitted;
}

function unitMean(weights: Float64Array, y: Float64Array): Float64Array {
  const [least] = extent(toColumn("weights", weights, y.length));
  if (least <= 0) throw new SdiError("invalid-data", `weights must be positive, got ${least}`, weights.indexOf(least));
  return shiftAndScale(weights, 0, 1 / mean(weights));
}
