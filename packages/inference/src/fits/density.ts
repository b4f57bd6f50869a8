import { normalDensity, normalQuantile } from "@sdi/chisq";
import { addScaled, type Basis, weightedMean } from "@sdi/linalg";
import { quantileRegression } from "@sdi/regression";

const NORMAL_975 = 1.959963984540054;

/**
 * The density of each outcome at its α-quantile, after Hendricks and Koenker: the probability between the fits at
 * α ± h over their distance. `null` where those fits are on average no more than `tolerance` apart.
 */
export function quantileDensity(
  basis: Basis,
  y: Float64Array,
  alpha: number,
  fitted: Float64Array,
  tolerance: number,
  weights: Float64Array | undefined,
): Float64Array | null {
  const h = hallSheather(y.length, alpha);
  const above = quantileRegression(basis, y, alpha + h, { start: fitted, weights });
  const below = quantileRegression(basis, y, alpha - h, { start: fitted, weights });
  const spread = addScaled(above, -1, below, above);
  const average = weightedMean(spread, weights);
  if (!(average > tolerance)) return null;
  // The two fits may cross, and the floor keeps such rows from dominating.
  for (let t = 0; t < spread.length; t++) spread[t] = (2 * h) / Math.max(spread[t], average / 4);
  return spread;
}

/** Hall and Sheather's bandwidth, halved until α ± h is inside (0, 1). */
function hallSheather(n: number, alpha: number): number {
  const q = normalQuantile(alpha);
  let h = Math.cbrt((NORMAL_975 ** 2 * 1.5 * normalDensity(q) ** 2) / (2 * q * q + 1) / n);
  while (alpha - h <= 0 || alpha + h >= 1) h /= 2;
  return h;
}
