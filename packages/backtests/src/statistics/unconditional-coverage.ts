import { fisherTail } from "@sdi/chisq";
import { kernels } from "@sdi/hac";
import type { Test } from "@sdi/inference";
import { type Hits, isUniform, successivePairs } from "../hits.js";
import { hitVariance } from "./hit-variance.js";
import { NO_TEST } from "./no-test.js";

const KERNEL = "quadratic-spectral";

/** The squared t statistic of the hit rate less α, with a long-run variance wherever there is one to estimate. */
export function unconditionalCoverage(n: number): (hits: Hits) => Test {
  const longRunVariance = hitVariance(KERNEL, n);
  return (hits) => {
    const { alpha, days } = hits;
    const variance = isUniform(hits) ? alpha * (1 - alpha) : (longRunVariance(hits, bandwidth(hits)) * n) / (n - 1);
    if (!(variance > 0)) return NO_TEST;
    const statistic = (n * (days.length / n - alpha) ** 2) / variance;
    return { statistic, pValue: fisherTail(statistic, 1, n - 1) };
  };
}

/** Andrews' rule for one series, c (4nρ²/(1 − ρ)⁴)^(1/5). The slope ρ of a hit on the day before follows from counts. */
function bandwidth(hits: Hits): number {
  const { from, to, both } = successivePairs(hits);
  const pairs = hits.n - 1;
  const slope = from === 0 || from === pairs ? 0 : (both * pairs - from * to) / (from * (pairs - from));
  return Math.min(hits.n, kernels[KERNEL].constant * ((4 * hits.n * slope ** 2) / (1 - slope) ** 4) ** 0.2);
}
