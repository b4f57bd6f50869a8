import { extent } from "@sdi/linalg";
import type { PooledData } from "../data.js";
import type { CompareOptions } from "../options.js";
import type { ReliabilityBand } from "../results.js";
import { prepareSample, type Sample } from "../sample/sample.js";
import { type LocalNoise, localNoise } from "./local-noise.js";

/** This many points are evenly spaced by rank, and as many by value, so that both the bulk and the tails have some. */
const POINTS = 24;

/**
 * A pointwise 95% consistency band around the diagonal of each forecast's reliability diagram (Dimitriadis, Gneiting
 * and Jordan 2021). It rests on large-sample theory, and is a guide and not a test.
 *
 * Under calibration, the isotonic fit at x errs by (4σ²/nf)^⅓ times Chernoff's variable, where σ² is the variance of
 * the noise and f the density of the forecasts (Wright 1981). That variable's 97.5% point is 0.998, so the band's
 * half-width δ solves δ = 1.99 σ/√N, in which N = nfδ counts the forecasts between x and x + δ. This form needs no
 * density. It also serves at the ends of the range, and for N tied forecasts it is the usual normal interval.
 */
export function reliabilityBands(data: PooledData, options: CompareOptions = {}): ReliabilityBand[] {
  return reliabilityOf(prepareSample(data, { ...options, isotonic: true }));
}

export function reliabilityOf({ outcome, forecasts }: Sample): ReliabilityBand[] {
  const { y } = outcome;
  const [least, most] = extent(y);
  return forecasts.map(({ name, values }) => {
    const sorted = values.toSorted();
    const noiseAt = localNoise(values, sorted, y, outcome.score.target);
    const points = places(sorted).map((x) => {
      const noise = noiseAt(x);
      // No fit leaves the range of the outcomes.
      const lower = Math.max(Math.min(least, x), x - halfWidth(sorted, x, -1, noise));
      const upper = Math.min(Math.max(most, x), x + halfWidth(sorted, x, 1, noise));
      return { x, interval: [lower, upper] as const };
    });
    return { name, points };
  });
}

function places(sorted: Float64Array): number[] {
  const last = sorted.length - 1;
  const chosen = Array.from({ length: POINTS }, (_, i) => i / (POINTS - 1)).flatMap((share) => {
    const value = sorted[0] + share * (sorted[last] - sorted[0]);
    return [sorted[Math.round(share * last)], sorted[firstWhere(last, (i) => sorted[i] >= value)]];
  });
  return [...new Set(chosen)].sort((a, b) => a - b);
}

/** The least δ that the forecasts from x to x + side × δ are enough to tell from noise. */
function halfWidth(sorted: Float64Array, x: number, side: 1 | -1, noise: LocalNoise): number {
  const n = sorted.length;
  const start = side > 0 ? firstWhere(n, (i) => sorted[i] >= x) : firstWhere(n, (i) => sorted[i] > x) - 1;
  const available = side > 0 ? n - start : start + 1;
  const distance = (i: number): number => Math.abs(sorted[start + side * i] - x);
  // The nearest i + 1 forecasts leave a margin that shrinks as their distance grows. δ is where the two meet.
  const i = firstWhere(available, (j) => distance(j) > noise(j + 1, side));
  return i === available ? noise(available, side) : Math.min(distance(i), noise(i, side));
}

/** The first position below `length` at which a condition that then stays true holds, or `length`. */
function firstWhere(length: number, holds: (i: number) => boolean): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (holds(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
