import { lowerQuantile, mean } from "@sdi/linalg";
import type { Score } from "@sdi/scores";
import { bestShift } from "./best-shift.js";

/** The constant forecast with the lowest mean score: the mean, the expectile, or the order statistic number ⌈nα⌉. */
export function bestConstant(y: Float64Array, score: Score): number {
  if (score.target.functional === "quantile") return lowerQuantile(y, score.target.alpha);
  if (score.target.functional === "mean") return mean(y);
  return bestShift(new Float64Array(y.length).fill(mean(y)), y, score).fitted[0];
}
