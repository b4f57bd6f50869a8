import { normalTail } from "@sdi/chisq";
import { longRunEstimator, PreparedSeries } from "@sdi/hac";
import type { Test } from "@sdi/inference";
import { mean, meanProduct, multiply } from "@sdi/linalg";
import { type Hits, isUniform } from "../hits.js";

/** Nolde and Ziegel's (2017) one-sided test against too many hits. */
export function noldeZiegel(hits: Hits): Test {
  if (isUniform(hits)) return { statistic: null, pValue: hits.count === 0 ? 1 : 0 };
  const v = new PreparedSeries(hits.excess);
  const longRun = longRunEstimator([v], { kernel: "parzen", bandwidth: Math.ceil(2 * Math.sqrt(hits.n)) }, 0);
  const statistic = v.mean / Math.sqrt(longRun.variance([[1, v]]) / hits.n);
  return { statistic, pValue: normalTail(statistic) };
}

/** Their conditional test, on the moments v and v·|x|, joined by Hommel's rule. The statistic is the larger z. */
export function conditionalNoldeZiegel({ n, excess }: Hits, x: Float64Array): Test {
  const z = [excess, multiply(excess, x.map(Math.abs))].map((moment) => {
    const square = meanProduct(moment, moment);
    return square > 0 ? mean(moment) * Math.sqrt(n / square) : 0;
  });
  const statistic = Math.max(...z);
  return { statistic, pValue: Math.min(1, 3 * normalTail(statistic), 1.5 * normalTail(Math.min(...z))) };
}
