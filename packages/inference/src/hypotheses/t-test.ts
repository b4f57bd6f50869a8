import { studentQuantile, studentTail } from "@sdi/chisq";
import type { LongRunEstimator } from "@sdi/hac";
import { type Component, withStandardError } from "../decomposition/component.js";
import { MEAN_ROUNDING } from "../decomposition/scored.js";
import type { Estimate } from "../results.js";

/** A difference below this share of the series in it is rounding. */
export const NEGLIGIBLE = 1e-9;

/** The estimate and standard error of a difference, with exact zeros where its series is constant, or 0, throughout. */
export function estimateDifference(difference: Component, estimator: LongRunEstimator): Estimate {
  const plain = withStandardError(difference, estimator);
  let [size, n] = [0, 0];
  for (const [weight, scored] of difference.terms) {
    size = Math.max(size, Math.abs(weight) * scored.size);
    n = scored.values.length;
  }
  const varies = plain.standardError * Math.sqrt(n) > NEGLIGIBLE * size;
  const nonzero = Math.abs(plain.estimate) > (varies ? MEAN_ROUNDING : NEGLIGIBLE) * size;
  return { estimate: nonzero ? plain.estimate : 0, standardError: varies ? plain.standardError : 0 };
}

/** The two-sided p-value of an estimate's being zero, from Student's t with n − 1 degrees of freedom. */
export function tTest({ estimate, standardError }: Estimate, n: number): number {
  return estimate === 0 ? 1 : 2 * studentTail(Math.abs(estimate) / standardError, n - 1);
}

let last = { level: 0, n: 0, value: 0 };

/** The critical value of that test. Callers ask for the same one again and again, so the last is kept. */
export function criticalValue(level: number, n: number): number {
  if (last.level !== level || last.n !== n) last = { level, n, value: -studentQuantile((1 - level) / 2, n - 1) };
  return last.value;
}
