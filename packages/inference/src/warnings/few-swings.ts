import { type Warning, warning } from "@sdi/core";
import type { Combination, MeanErrors } from "@sdi/hac";

/**
 * For a single series: the odds, of its being too slow for even the fewest cosines, from which it gets the warning.
 * They were chosen so that about 3% of well-behaved samples do. docs/validity.md gives the hit rate.
 */
const ODDS = 0.4;

/** The check of where even the robust method fails: when the sample holds only a few swings of a slow signal. */
export function fewSwingsCheck(
  forecasts: number,
): (label: string, terms: Combination, errors: MeanErrors) => Warning[] {
  // Every forecast and every pair is checked. On noise, the chance of passing given odds falls about as their square,
  // so this keeps the false alarms level however many forecasts there are.
  const odds = ODDS * Math.sqrt((forecasts * (forecasts + 1)) / 2);
  return (label, terms, errors) => {
    if (terms.length === 0 || (errors.of(terms).tooSlow ?? 0) < odds / (1 + odds)) return [];
    const message = `${label} swing so slowly that the sample holds only a few swings, so even the robust p-values may be too small`;
    return [warning("few-swings", message)];
  };
}
