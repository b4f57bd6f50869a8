import { chiSquaredTail } from "@sdi/chisq";
import { option, phrase, type Suggestion, type Warning, warning } from "@sdi/core";
import { type Combination, kernelMethod, type MeanErrors } from "@sdi/hac";
import type { CompareOptions } from "../options.js";

/** How often the check for a short bandwidth should fire on a sample whose bandwidths are long enough. */
const FALSE_ALARMS = 0.01;
/** A variance that is understated by less than this factor moves no p-value much. */
const HARMFUL_RATIO = 1.5;
/** The robust method has no kernel and no bandwidth. */
const TO_ROBUST: Suggestion = { options: { method: "robust", kernel: null, bandwidth: null } };

/** The check of whether a bandwidth suits a series of n rows. With no terms, it looks at the bandwidth alone. */
export function bandwidthCheck(
  { bandwidth: given, crossCheck, workspace }: CompareOptions,
  n: number,
  forecasts: number,
): (label: string, terms: Combination, errors: MeanErrors) => Warning[] {
  const root = Math.sqrt(n);
  const checks = (forecasts * (forecasts + 1)) / 2;
  let wide: MeanErrors | undefined;

  /**
   * Andrews' rule sees lag 1 alone, and so misses a slow signal under much noise, as when a variance forecast lags the
   * volatility. The variance is then clearly larger at the bandwidth √n. Were the rule's bandwidth enough, their ratio
   * would be about a χ² over its √n degrees of freedom.
   */
  function isShort(terms: Combination, errors: MeanErrors): boolean {
    wide ??= kernelMethod(n, { bandwidth: root }, workspace).means([terms[0][1]]);
    const ratio = (wide.of(terms).standardError / errors.of(terms).standardError) ** 2;
    return ratio > HARMFUL_RATIO && chiSquaredTail(ratio * root, root) < FALSE_ALARMS / checks;
  }

  return (label, terms, errors) => {
    const { bandwidth } = errors;
    if (bandwidth === null) return [];
    if (bandwidth > n / 4) return [given === undefined ? persistentScores() : longBandwidth(bandwidth, n)];
    // A cross-check shows what a short bandwidth does, so the warning would add nothing.
    if (given !== undefined || crossCheck || terms.length === 0 || bandwidth > root || !isShort(terms, errors))
      return [];
    const message = phrase`${label} stay correlated for longer than the automatic bandwidth allows for, so p-values may be far too small; use ${option("method", "robust")}`;
    return [warning("short-bandwidth", message, TO_ROBUST)];
  };
}

function persistentScores(): Warning {
  const message =
    "the scores are very persistent (a bandwidth exceeds a quarter of the rows), " +
    "so the paper's standard errors and p-values may be too small; the tests assume stationary series";
  return warning("persistent-scores", message);
}

function longBandwidth(bandwidth: number, n: number): Warning {
  const message = phrase`the bandwidth used, ${Number(bandwidth.toPrecision(6))}, is over a quarter of the ${n} rows, which makes standard errors and p-values too small; for persistent data use ${option("method", "robust")} in its place`;
  return warning("long-bandwidth", message, TO_ROBUST);
}
