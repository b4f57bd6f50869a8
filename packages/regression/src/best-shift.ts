import { addScaled, columnFrom, orthonormalize, shiftAndScale, type Workspace, weightedMean } from "@sdi/linalg";
import type { Score } from "@sdi/scores";
import type { Fit } from "./fit.js";
import { gplRegression } from "./quantile/gpl-regression.js";
import { smoothRegression } from "./smooth/smooth-regression.js";
import { weighted, weightedQuantile } from "./weights.js";

/** x + b, for the constant b that minimizes the mean score. `weights` are positive, with mean 1. */
export function bestShift(
  x: Float64Array,
  y: Float64Array,
  score: Score,
  weights?: Float64Array,
  workspace?: Workspace,
): Fit {
  if (score.kind === "smooth" && score.shape !== "quadratic") {
    return smoothRegression([columnFrom(workspace, y.length).fill(1)], y, weighted(score, weights), [x], workspace);
  }
  const errors = addScaled(y, -1, x, workspace?.column(y.length));
  const shift =
    score.kind === "smooth" ? weightedMean(errors, weights) : weightedQuantile(errors, score.target.alpha, weights);
  const fitted = shiftAndScale(x, shift, 1, errors);
  if (score.kind === "smooth" || !score.transform) return { fitted, status: "converged" };
  return gplRegression(orthonormalize([], y.length), y, score, score.transform, [fitted, x], weights);
}
