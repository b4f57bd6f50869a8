import { weightedMean } from "@sdi/linalg";
import type { Score } from "@sdi/scores";
import { bestShift } from "./best-shift.js";
import { weightedQuantile } from "./weights.js";

/**
 * The constant forecast with the lowest mean score: the mean, the expectile, or the order statistic number ⌈nα⌉.
 * `weights` are positive, with mean 1.
 */
export function bestConstant(y: Float64Array, score: Score, weights?: Float64Array): number {
  if (score.target.functional === "quantile") return weightedQuantile(y, score.target.alpha, weights);
  const average = weightedMean(y, weights);
  if (score.target.functional === "mean") return average;
  return bestShift(new Float64Array(y.length).fill(average), y, score, weights).fitted[0];
}
