import { SdiError } from "@sdi/core";
import type { PairResult, ScoreDifference, ScorePair } from "../results.js";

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

/** Each p-value of a pair that is adjusted over the pairs, apart from the others. */
const FAMILIES = [
  ["score", "pValue"],
  ["score", "pValueAnytime"],
  ["mcb", "pValue"],
  ["dsc", "pValue"],
  ["dependsOn", "pValue"],
] as const;

/** The pairs, with an adjusted p-value beside each of those that they have. */
export function withHolm<Pair extends ScorePair<null> & Partial<PairResult<null>>>(pairs: readonly Pair[]): Pair[] {
  let result = [...pairs];
  for (const [part, key] of FAMILIES) {
    const pValues = result.map((pair) => (pair[part] as ScoreDifference<null> | undefined)?.[key]);
    const adjusted = holm(pValues.map((p) => p ?? null));
    result = result.map((pair, i) =>
      pValues[i] === undefined ? pair : { ...pair, [part]: { ...pair[part], [`${key}Adjusted`]: adjusted[i] } },
    );
  }
  return result;
}
