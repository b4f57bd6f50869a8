import { extent, mean } from "@sdi/linalg";
import type { Domain, Score, SmoothScore } from "@sdi/scores";

/** The fitted values that minimize a mean score. */
export interface Fit {
  readonly fitted: Float64Array;
  /**
   * `boundary`: the minimum is on the edge of the score's domain, or is a local one while the score falls without
   * bound there.
   * `unbounded`: no minimum was found, as the score falls without bound, and these are the values of a start.
   * `unfinished`: the solver stopped short, and these are the best values that it found.
   */
  readonly status: "converged" | "boundary" | "unbounded" | "unfinished";
}

export function meanLoss(score: Pick<SmoothScore, "losses" | "meanLoss">, x: Float64Array, y: Float64Array): number {
  if (score.meanLoss) return score.meanLoss(x, y);
  const losses = new Float64Array(y.length);
  score.losses(x, y, losses);
  return mean(losses);
}

export function isInside([lower, upper]: Domain, values: Float64Array): boolean {
  const [low, high] = extent(values);
  return low > lower && high < upper;
}

/** The fit with the lowest mean score; the earliest of equals. */
export function bestFit(score: Score, y: Float64Array, fits: readonly Fit[]): Fit {
  if (fits.length === 1) return fits[0];
  const values = fits.map(({ fitted }) => meanLoss(score, fitted, y));
  return fits[values.reduce((best, value, i) => (value < values[best] || Number.isNaN(values[best]) ? i : best), 0)];
}
