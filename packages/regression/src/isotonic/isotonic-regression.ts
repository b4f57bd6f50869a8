import { toColumn } from "@sdi/core";
import { extent } from "@sdi/linalg";
import type { Target } from "@sdi/scores";
import { poolAdjacent } from "./pool-adjacent.js";

/** The outcomes in order of their forecasts. Group g, of equal forecasts, is from starts[g] up to starts[g + 1]. */
interface Groups {
  readonly y: Float64Array;
  readonly starts: readonly number[];
}

/**
 * The best non-decreasing function of `x` for predicting the target of `y`, at each row, in O(n log n). It is the
 * same for every score of that target (Jordan, Mühlemann and Ziegel 2022). Equal values of `x` share one value.
 * For a quantile it is the lowest of the solutions.
 */
export function isotonicRegression(x: Float64Array, y: Float64Array, target: Target): Float64Array {
  toColumn("y", y, toColumn("x", x).length);
  const order = Uint32Array.from(x.keys()).sort((s, t) => x[s] - x[t]);
  const starts: number[] = [];
  order.forEach((t, i) => {
    if (i === 0 || x[t] !== x[order[i - 1]]) starts.push(i);
  });
  const count = starts.length;
  starts.push(x.length);
  const groups = { y: Float64Array.from(order, (t) => y[t]), starts };

  const values = target.functional === "mean" ? pool(groups, 0, count, () => 1, ...extent(y)) : bisect(groups, target);
  const fitted = new Float64Array(x.length);
  for (let g = 0; g < count; g++) for (let i = starts[g]; i < starts[g + 1]; i++) fitted[order[i]] = values[g];
  return fitted;
}

/** Weighted means of the groups `from` up to `to`, made non-decreasing and kept within [low, high]. */
function pool(
  { y, starts }: Groups,
  from: number,
  to: number,
  weight: (y: number) => number,
  low: number,
  high: number,
): number[] {
  const level = Math.min(high, Math.max(low, 0));
  const sums: number[] = [];
  const weights: number[] = [];
  for (let g = from; g < to; g++) {
    let [sum, total] = [0, 0];
    for (let i = starts[g]; i < starts[g + 1]; i++) {
      sum += weight(y[i]) * (y[i] - level);
      total += weight(y[i]);
    }
    sums.push(sum);
    weights.push(total);
  }
  return poolAdjacent(sums, weights).map((value) => Math.min(high, Math.max(low, value + level)));
}

/**
 * The groups fitted above a threshold are the final stretch whose scores fall most as their value passes it. Halving
 * the sorted outcomes so places each group between two neighbours. There a quantile is the upper one, and an
 * expectile is a weighted mean, since it is known which outcomes lie on which side.
 */
function bisect(groups: Groups, { functional, alpha }: Exclude<Target, { functional: "mean" }>): number[] {
  const { y, starts } = groups;
  const sorted = y.toSorted();
  const values: number[] = starts.slice(1);

  function firstAbove(from: number, to: number, threshold: number): number {
    let [first, lowest, below, above] = [to, 0, 0, 0];
    for (let g = to - 1; g >= from; g--) {
      for (let i = starts[g]; i < starts[g + 1]; i++) {
        const size = functional === "quantile" ? 1 : Math.abs(y[i] - threshold);
        if (y[i] <= threshold) below += size;
        else above += size;
      }
      const slope = (1 - alpha) * below - alpha * above;
      if (slope < lowest - 1e-14 * (below + above)) [first, lowest] = [g, slope];
    }
    return first;
  }

  /** The groups `from` up to `to` have values above sorted[low − 1] and at most sorted[high]. */
  function place(from: number, to: number, low: number, high: number): void {
    if (from === to) return;
    if (low < high) {
      const middle = (low + high) >> 1;
      const split = firstAbove(from, to, sorted[middle]);
      place(from, split, low, middle);
      place(split, to, middle + 1, high);
    } else if (functional === "quantile") {
      values.fill(sorted[high], from, to);
    } else {
      const weight = (value: number): number => (value < sorted[high] ? 1 - alpha : alpha);
      const pooled = pool(groups, from, to, weight, sorted[Math.max(low - 1, 0)], sorted[high]);
      for (let g = from; g < to; g++) values[g] = pooled[g - from];
    }
  }

  place(0, values.length, 0, sorted.length - 1);
  return values;
}
