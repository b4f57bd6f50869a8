import { type KernelName, kernels, longRunCovariance } from "@sdi/hac";
import { centredHits, type Hits } from "../hits.js";

/** A kernel's weight on each lag, their running totals, and Σ w(|s − t|) over all pairs of days. */
interface Weights {
  readonly byLag: Float64Array;
  readonly upTo: Float64Array;
  readonly total: number;
  /** The last lag that has any weight. */
  readonly reach: number;
}

/** A Fourier transform costs about as much for each day as this many pairs of hits do. */
const PAIRS_PER_DAY = 128;
/** Simulated sequences share a few hundred bandwidths. Their weights are kept for up to this many lags in all (64 MB). */
const MOST_LAGS_KEPT = 4_000_000;

/**
 * The long-run variance of hits over `n` days, Σ w(l/b) Γ(l) over all lags, with no factor for degrees of freedom.
 * With p the hit rate, n times it is Σ w(|s − t|)(Iₛ − p)(Iₜ − p) over all pairs of days. Multiplied out, that is a sum
 * over the pairs of hits and a sum over the hits, so rare hits need no pass over the days.
 */
export function hitVariance(kernel: KernelName, n: number): (hits: Hits, bandwidth: number) => number {
  const kept = new Map<number, Weights>();
  return (hits, bandwidth) => {
    const { days } = hits;
    const count = days.length;
    if ((count * count) / 2 > PAIRS_PER_DAY * n) return overAllDays(hits, kernel, bandwidth);
    const weights = kept.get(bandwidth) ?? weigh(kernel, bandwidth, n);
    if (kept.size * n < MOST_LAGS_KEPT) kept.set(bandwidth, weights);
    const { byLag, upTo, total, reach } = weights;
    let betweenHits = 0;
    let withAnyDay = 0;
    for (let i = 0, first = 0; i < count; i++) {
      const day = days[i];
      while (day - days[first] > reach) first++;
      for (let j = first; j < i; j++) betweenHits += byLag[day - days[j]];
      withAnyDay += 1 + upTo[day] + upTo[n - 1 - day];
    }
    const p = count / n;
    return (count + 2 * betweenHits - 2 * p * withAnyDay + p * p * total) / n;
  };
}

function overAllDays(hits: Hits, kernel: KernelName, bandwidth: number): number {
  return longRunCovariance([centredHits(hits)], { kernel, bandwidth, adjust: false }).covariance[0][0];
}

function weigh(kernel: KernelName, bandwidth: number, n: number): Weights {
  const [byLag, upTo] = [new Float64Array(n), new Float64Array(n)];
  if (bandwidth > 0) kernels[kernel].weights(bandwidth, byLag);
  let total = n;
  for (let lag = 1; lag < n; lag++) {
    upTo[lag] = upTo[lag - 1] + byLag[lag];
    total += 2 * upTo[lag];
  }
  return {
    byLag,
    upTo,
    total,
    reach: Math.max(
      0,
      byLag.findLastIndex((weight) => weight !== 0),
    ),
  };
}
