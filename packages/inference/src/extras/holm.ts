import { SdiError } from "@sdi/core";
import type { PairResult, ScorePair } from "../results.js";

/**
 * Holm's step-down adjustment: rejecting where an adjusted p-value is below α makes any false rejection at most α
 * likely. A `null` stays `null`, and counts as a test that was made.
 *
 * @example
 * holm([0.01, 0.04, 0.03]); // [0.03, 0.06, 0.06]
 */
export function holm(pValues: readonly (number | null)[]): (number | null)[] {
  const adjusted = [...pValues];
  const known = pValues.flatMap((p, i) => (p === null ? [] : [{ p, i }])).sort((a, b) => a.p - b.p);
  let running = 0;
  known.forEach(({ p, i }, rank) => {
    if (!(p >= 0 && p <= 1)) throw new SdiError("invalid-data", `p-value ${i + 1} must be from 0 to 1, got ${p}`, i);
    running = Math.max(running, Math.min(1, (pValues.length - rank) * p));
    adjusted[i] = running;
  });
  return adjusted;
}

/** The pairs with adjusted p-values: over the pairs, and apart for the score, MCB and DSC. */
export function withHolm<Pair extends ScorePair<null> & Partial<PairResult<null>>>(pairs: readonly Pair[]): Pair[] {
  const parts = (["score", "mcb", "dsc"] as const).filter((part) => pairs[0]?.[part]);
  const adjusted = parts.map((part) => holm(pairs.map((pair) => pair[part]?.pValue ?? null)));
  return pairs.map((pair, i) => ({
    ...pair,
    ...Object.fromEntries(parts.map((part, j) => [part, { ...pair[part], pValueAdjusted: adjusted[j][i] }])),
  }));
}
