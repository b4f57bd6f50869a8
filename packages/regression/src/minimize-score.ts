import type { Basis } from "@sdi/linalg";
import type { Score } from "@sdi/scores";
import type { Fit } from "./fit.js";
import { leastSquares } from "./least-squares.js";
import { gplRegression } from "./quantile/gpl-regression.js";
import { quantileRegression } from "./quantile/quantile-regression.js";
import { smoothRegression } from "./smooth/smooth-regression.js";
import { weighted } from "./weights.js";

/**
 * The point in the span of the basis with the lowest mean score, by the solver that suits the score.
 * `starts` are one or more points of the span inside the score's domain. The result is never worse than any of them.
 * `weights` are positive, with mean 1.
 */
export function minimizeScore(
  basis: Basis,
  y: Float64Array,
  score: Score,
  starts: readonly Float64Array[],
  weights?: Float64Array,
): Fit {
  if (score.kind === "quantile") {
    const fitted = quantileRegression(basis, y, score.target.alpha, { weights });
    if (!score.transform) return { fitted, status: "converged" };
    // Its local minima differ most in their slopes, and the fits at other levels supply other slopes to start from.
    const others = [0.03, 0.2, 0.4, 0.6, 0.8, 0.97].map((level) => quantileRegression(basis, y, level, { weights }));
    return gplRegression(basis, y, score, score.transform, [fitted, ...starts, ...others], weights);
  }
  if (score.shape === "quadratic" && basis.weights === weights)
    return { fitted: leastSquares(basis, y), status: "converged" };
  return smoothRegression(basis.columns, y, weighted(score, weights), starts, basis.workspace);
}
