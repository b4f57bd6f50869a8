import { cosineMethod, PreparedSeries } from "@sdi/hac";
import { addScaled } from "@sdi/linalg";
import type { Difference } from "../results.js";
import type { ScoreSeries } from "../series.js";
import { agreeWithTest } from "../tests/intervals.js";
import type { TestMethod } from "../tests/method.js";

// Both numbers were chosen by simulation, and confirmed on fresh samples in docs/validity.md.
/** Only the slowest swings give the standard error. */
const COSINES = 3;
/** The skewness comes from moving sums over this share of the times. */
const BLOCK_SHARE = 1 / 25;

/**
 * Gives a difference, the mean of `first` less `second`, an interval that allows for a slow and skewed series. A sample
 * that missed the rare large swings has both a low mean and a low standard error, so Student's interval ends too soon.
 * Hall (1992) removes the skewness κ of the mean from the t statistic by g(t) = t + κt²/3 + κ²t³/27 + κ/6, and the
 * interval is the estimate less the standard error times g⁻¹ of the two critical values.
 */
export function skewedIntervals(
  method: TestMethod,
): <D extends Difference<null>>(difference: D, first: ScoreSeries, second: ScoreSeries) => D {
  const errors = method.variance && cosineMethod(method.times, COSINES).means([]);
  return (difference, first, second) => {
    const { estimate, standardError, pValue } = difference;
    if (!errors || !standardError) return difference;
    const series = new PreparedSeries(addScaled(first.losses.values, -1, second.losses.values));
    const [error, skewness] = [errors.of([[1, series]]).standardError, skewnessOfMean(series)];
    const end = (critical: number): number => {
      // g⁻¹ = 3 (root − 1)/κ, in a form that holds at κ = 0 too.
      const shifted = critical - skewness / 6;
      const root = Math.cbrt(1 + skewness * shifted);
      return estimate - (error * 3 * shifted) / (root * root + root + 1);
    };
    const critical = method.critical(COSINES);
    const ends = [Math.min(estimate, end(critical)), Math.max(estimate, end(-critical))] as const;
    return { ...difference, interval: agreeWithTest(ends, estimate, pValue, method.level) };
  };
}

/** That of the sums over every block, wrapping round the end, divided by the root of the number of blocks that fit. */
function skewnessOfMean({ values, mean }: PreparedSeries): number {
  const times = values.length;
  const block = Math.max(1, Math.round(times * BLOCK_SHARE));
  const sums = new Float64Array(times);
  for (let t = 0; t < block; t++) sums[0] += values[t] - mean;
  for (let t = 1; t < times; t++) sums[t] = sums[t - 1] + values[(t + block - 1) % times] - values[t - 1];
  const spread = Math.sqrt(sums.reduce((total, sum) => total + sum * sum, 0) / times);
  if (spread === 0) return 0;
  return (sums.reduce((total, sum) => total + (sum / spread) ** 3, 0) / times) * Math.sqrt(block / times);
}
