import type { Target } from "@sdi/scores";

// The elementary score at the threshold θ charges a forecast only when θ separates it from the outcome:
// min(x, y) ≤ θ < max(x, y). The charge is |1{y < x} − α| for a quantile, that times 2|y − θ| for an expectile, and
// 2|y − θ| for a mean. So the area over θ is the check loss, the expectile score or the squared error.

function rate(target: Target, x: number, y: number): number {
  if (target.functional === "mean") return 2;
  return Math.abs(Number(y < x) - target.alpha) * (target.functional === "quantile" ? 1 : 2);
}

/** Each row's elementary score at one threshold. */
export function elementaryScores(x: Float64Array, y: Float64Array, target: Target, threshold: number): Float64Array {
  const scores = new Float64Array(y.length);
  const [under, over] = [rate(target, 0, 1), rate(target, 1, 0)];
  const isFlat = target.functional === "quantile";
  // Which side a row is on cannot be predicted, so arithmetic stands in for a branch.
  for (let t = 0; t < y.length; t++) {
    const side = Number(threshold < x[t]) - Number(threshold < y[t]);
    const charge = over * Number(side > 0) + under * Number(side < 0);
    scores[t] = isFlat ? charge : charge * Math.abs(y[t] - threshold);
  }
  return scores;
}

/**
 * The mean elementary score at each of the sorted thresholds, in O(n log m). A row's score is linear in θ over a run
 * of thresholds, so it adds its line where the run starts and takes it off where it ends, and one sweep sums them.
 */
export function murphyCurve(
  x: Float64Array,
  y: Float64Array,
  target: Target,
  thresholds: readonly number[],
  weights?: Float64Array,
): number[] {
  const origin = y[0];
  const [intercepts, slopes, counts] = [0, 1, 2].map(() => new Float64Array(thresholds.length + 1));
  for (let t = 0; t < y.length; t++) {
    const start = countBelow(thresholds, Math.min(x[t], y[t]));
    const end = countBelow(thresholds, Math.max(x[t], y[t]));
    if (start === end) continue;
    const charge = rate(target, x[t], y[t]) * (weights ? weights[t] : 1);
    const slope = target.functional === "quantile" ? 0 : y[t] < x[t] ? charge : -charge;
    const intercept = target.functional === "quantile" ? charge : -slope * (y[t] - origin);
    intercepts[start] += intercept;
    intercepts[end] -= intercept;
    slopes[start] += slope;
    slopes[end] -= slope;
    counts[start]++;
    counts[end]--;
  }
  let [intercept, slope, count] = [0, 0, 0];
  return thresholds.map((threshold, i) => {
    count += counts[i];
    // Where no row is charged, the rounding left in the sums is cleared.
    [intercept, slope] = count === 0 ? [0, 0] : [intercept + intercepts[i], slope + slopes[i]];
    return Math.max(0, intercept + slope * (threshold - origin)) / y.length;
  });
}

function countBelow(sorted: readonly number[], value: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
