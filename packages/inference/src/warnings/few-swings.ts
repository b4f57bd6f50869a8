import { type Warning, warning } from "@sdi/core";
import type { Combination, MeanErrors } from "@sdi/hac";

/** The warning fires when the series is at least this likely to be too slow for the fewest cosines. */
const LIKELY = 0.5;

/** Warns where even the robust method fails: when the sample holds only a few swings of a slow signal. */
export function fewSwings(label: string, terms: Combination, errors: MeanErrors): Warning[] {
  if (terms.length === 0 || (errors.of(terms).tooSlow ?? 0) < LIKELY) return [];
  const message = `${label} swing so slowly that the sample holds only a few swings, so even the robust p-values may be too small`;
  return [warning("few-swings", message)];
}
