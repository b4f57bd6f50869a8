import type { Random } from "@sdi/core";
import type { PreparedSeries } from "@sdi/hac";
import { addScaled, meanProduct, symmetric } from "@sdi/linalg";
import type { NullDraws } from "./elimination.js";

/** Resampled means, with each pair's standard error among them. */
export function bootstrapDraws(
  series: readonly PreparedSeries[],
  resamples: number,
  blockLength: number,
  random: Random,
): NullDraws {
  const draws = bootstrapMeans(series, resamples, blockLength, random);
  const errors = symmetric(series.length, (i, j) => {
    const gap = addScaled(draws[i], -1, draws[j]);
    return Math.sqrt(meanProduct(gap, gap));
  });
  return { draws, errors };
}

/**
 * For each series, its mean in each resample less its own mean. A resample joins blocks of rows, of geometric length
 * and wrapping around the end, the same for all series (Politis and Romano 1994). Running totals make a block O(1).
 */
function bootstrapMeans(
  series: readonly PreparedSeries[],
  resamples: number,
  blockLength: number,
  random: Random,
): Float64Array[] {
  const n = series[0].values.length;
  const m = series.length;
  const totals = new Float64Array((n + 1) * m);
  series.forEach(({ values, mean }, j) => {
    for (let t = 0; t < n; t++) totals[(t + 1) * m + j] = totals[t * m + j] + (values[t] - mean);
  });

  const means = series.map(() => new Float64Array(resamples));
  const sums = new Float64Array(m);
  const decay = Math.log1p(-1 / blockLength);
  for (let b = 0; b < resamples; b++) {
    sums.fill(0);
    for (let left = n; left > 0; ) {
      const start = Math.floor(n * random.uniform());
      const length = Math.min(left, 1 + Math.floor(Math.log(1 - random.uniform()) / decay));
      // The centred values sum to zero, so a block that wraps needs no further term.
      const end = start + length - (start + length >= n ? n : 0);
      for (let j = 0; j < m; j++) sums[j] += totals[end * m + j] - totals[start * m + j];
      left -= length;
    }
    for (let j = 0; j < m; j++) means[j][b] = sums[j] / n;
  }
  return means;
}
