import { seededRandom } from "@sdi/core";
import type { Test } from "@sdi/inference";
import { collectHits, type Hits } from "./hits.js";
import type { Settings } from "./options.js";

/** A test's statistics on sequences of independent hits. Every test sees the same sequences. */
export function simulateNull(test: (hits: Hits) => Test, { n, alpha }: Hits, settings: Settings): Float64Array {
  const random = seededRandom(settings.seed, "hits");
  const draw = (): number => extremity(test(collectHits(n, alpha, () => random.uniform() < alpha)));
  return Float64Array.from({ length: settings.simulations }, draw).filter((value) => !Number.isNaN(value));
}

/**
 * The rank of a statistic among simulated ones. Hits are discrete, so ties are common; breaking them at random
 * makes the test's size exact (Dufour 2006).
 */
export function simulatedPValue(test: Test, simulated: Float64Array, { seed }: Settings): number | null {
  const observed = extremity(test);
  if (Number.isNaN(observed)) return null;
  const random = seededRandom(seed, "ties");
  const ownDraw = random.uniform();
  const rounding = Number.isFinite(observed) ? 1e-9 * Math.abs(observed) + 1e-12 : 0;
  let rank = 1;
  for (const value of simulated) {
    const draw = random.uniform();
    const tied = value === observed || Math.abs(value - observed) <= rounding;
    if (tied ? draw >= ownDraw : value > observed) rank++;
  }
  return rank / (simulated.length + 1);
}

/** The statistic; an end of the scale for a verdict that needs none; NaN where the test cannot be computed. */
function extremity({ statistic, pValue }: Test): number {
  if (pValue === null) return Number.NaN;
  return statistic ?? (pValue === 0 ? Number.POSITIVE_INFINITY : Number.NEGATIVE_INFINITY);
}
