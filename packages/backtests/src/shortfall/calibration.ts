import { chiSquaredTail } from "@sdi/chisq";
import type { Test } from "@sdi/inference";
import { cholesky, forwardSolve, mean, meanProduct, symmetric } from "@sdi/linalg";
import { NO_TEST } from "../statistics/no-test.js";

/** The two moments count as one when less than this share of the second is new. */
const COLLINEAR = 1e-11;

/**
 * Nolde and Ziegel's (2017) joint test of VaR and ES: n V̄ᵀ Ω⁻¹ V̄ is χ²₂, where V = (α − I, e − x + I (x − y)/α) has
 * mean zero if both are correct, and Ω is the mean of VVᵀ.
 */
export function calibrationTest(y: Float64Array, x: Float64Array, e: Float64Array, alpha: number): Test {
  const moments = [
    y.map((value, t) => alpha - Number(value <= x[t])),
    y.map((value, t) => e[t] - x[t] + Math.max(0, x[t] - value) / alpha),
  ];
  const omega = symmetric(2, (i, j) => meanProduct(moments[i], moments[j]));
  const factor = cholesky(omega, COLLINEAR);
  if (!factor) return NO_TEST;
  const means = moments.map((moment) => mean(moment));
  const statistic = y.length * Math.hypot(...forwardSolve(factor, means)) ** 2;
  return { statistic, pValue: chiSquaredTail(statistic, 2) };
}
