import { normalTail } from "@sdi/chisq";
import type { Test } from "@sdi/inference";
import { mean, meanProduct, multiply } from "@sdi/linalg";
import { centredHits, type Hits, isUniform } from "../hits.js";
import { hitVariance } from "./hit-variance.js";

/** Nolde and Ziegel's (2017) one-sided test against too many hits. */
export function noldeZiegel(n: number): (hits: Hits) => Test {
  const longRunVariance = hitVariance("parzen", n);
  const bandwidth = Math.ceil(2 * Math.sqrt(n));
  return (hits) => {
    const count = hits.days.length;
    if (isUniform(hits)) return { statistic: null, pValue: count === 0 ? 1 : 0 };
    const statistic = (count / n - hits.alpha) / Math.sqrt(longRunVariance(hits, bandwidth) / n);
    return { statistic, pValue: normalTail(statistic) };
  };
}

/** Their conditional test, on the moments v and v·|x|, joined by Hommel's rule. The statistic is the larger z. */
export function conditionalNoldeZiegel(hits: Hits, x: Float64Array): Test {
  const v = centredHits(hits);
  const z = [v, multiply(v, x.map(Math.abs))].map((moment) => {
    const square = meanProduct(moment, moment);
    return square > 0 ? mean(moment) * Math.sqrt(hits.n / square) : 0;
  });
  const statistic = Math.max(...z);
  return { statistic, pValue: Math.min(1, 3 * normalTail(statistic), 1.5 * normalTail(Math.min(...z))) };
}
