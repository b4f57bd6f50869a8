import { dot } from "@sdi/linalg";

// How many cosines can estimate the long-run variance? Too many reach frequencies at which a slow signal has died
// away, and understate it. The rule weighs a family of spectra by how well each fits the powers, and averages the
// counts that would be safe under them.

/** With fewer, the t test would have next to no power. */
const FEWEST = 4;
const MOST = 64;
/** A count is safe if its cosines see this share of the long-run variance. */
const SAFE_SHARE = 0.9;
/** The heights of the slow part, as multiples of the noise. */
const STRENGTHS = [1, 3, 10, 30, 100, 1000];

export interface CountRule {
  /** How many powers `choose` needs. */
  readonly needs: number;
  choose(powers: Float64Array): CosineCount;
}

export interface CosineCount {
  readonly count: number;
  /** The weight of the spectra under which not even the fewest cosines are safe. */
  readonly tooSlow: number;
}

/** White noise plus a slow part: fⱼ = 1 + strength / (1 + (j / cutoff)²). */
interface Spectrum {
  readonly inverse: Float64Array;
  /** log prior − ½ Σ log fⱼ. */
  readonly logWeight: number;
  /** The largest safe count, which may be below the fewest allowed. */
  readonly safe: number;
}

/** The rule for series of this length. */
export function countRule(length: number): CountRule {
  // The choice of Lazarus, Lewis, Stock and Watson (2018), with a cap.
  const top = Math.max(FEWEST, Math.min(MOST, Math.floor(0.4 * length ** (2 / 3) + 1e-9)));
  const needs = Math.min(length - 1, 4 * top);
  const cutoffs = Array.from({ length: Math.floor(Math.log2(needs)) }, (_, i) => 2 << i);
  const prior = 0.5 / (STRENGTHS.length * cutoffs.length);
  const spectra = [
    spectrum(0, 1, 0.5, needs, top),
    ...cutoffs.flatMap((cutoff) => STRENGTHS.map((strength) => spectrum(strength, cutoff, prior, needs, top))),
  ];

  function choose(powers: Float64Array): CosineCount {
    if (!powers.some((power) => power > 0)) return { count: top, tooSlow: 0 };
    // Whittle's likelihood, with the scale taken out.
    const fits = spectra.map(({ inverse, logWeight }) => logWeight - (needs / 2) * Math.log(dot(powers, inverse)));
    const best = Math.max(...fits);
    let [total, reciprocals, tooSlow] = [0, 0, 0];
    spectra.forEach(({ safe }, i) => {
      const weight = Math.exp(fits[i] - best);
      total += weight;
      reciprocals += weight / Math.max(FEWEST, safe);
      if (safe < FEWEST) tooSlow += weight;
    });
    return { count: Math.round(total / reciprocals), tooSlow: tooSlow / total };
  }
  return { needs, choose };
}

/** The rule that always gives `count`. */
export function fixedCount(count: number): CountRule {
  return { needs: count, choose: () => ({ count, tooSlow: 0 }) };
}

function spectrum(strength: number, cutoff: number, prior: number, needs: number, top: number): Spectrum {
  const inverse = new Float64Array(needs);
  let [logs, product, sum, safe] = [0, 1, 0, 0];
  for (let j = 1; j <= needs; j++) {
    const height = 1 + strength / (1 + (j * j) / (cutoff * cutoff));
    inverse[j - 1] = 1 / height;
    sum += height;
    if (j <= top && sum / j >= SAFE_SHARE * (1 + strength)) safe = j;
    // One logarithm serves many factors.
    product *= height;
    if (product > 1e200) [logs, product] = [logs + Math.log(product), 1];
  }
  return { inverse, logWeight: Math.log(prior) - (logs + Math.log(product)) / 2, safe };
}
