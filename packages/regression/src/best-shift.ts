import { addScaled, lowerQuantile, mean, orthonormalize, shiftAndScale } from "@sdi/linalg";
import type { Score } from "@sdi/scores";
import type { Fit } from "./fit.js";
import { gplRegression } from "./quantile/gpl-regression.js";
import { smoothRegression } from "./smooth/smooth-regression.js";

/** x + b, for the constant b that minimizes the mean score. */
export function bestShift(x: Float64Array, y: Float64Array, score: Score): Fit {
  if (score.kind === "smooth" && score.shape !== "quadratic") {
    return smoothRegression(orthonormalize([], y.length).columns, y, score, [x]);
  }
  const errors = addScaled(y, -1, x);
  const shift = score.kind === "smooth" ? mean(errors) : lowerQuantile(errors, score.target.alpha);
  const fitted = shiftAndScale(x, shift, 1, errors);
  if (score.kind === "smooth" || !score.transform) return { fitted, status: "converged" };
  return gplRegression(orthonormalize([], y.length), y, score, score.transform, [fitted, x]);
}
