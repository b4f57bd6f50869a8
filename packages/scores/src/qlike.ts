import { POSITIVE } from "./domain.js";
import { logRatio } from "./log-ratio.js";
import type { SmoothScore } from "./score.js";

const normalized = (x: number, y: number): number => (y - x) / x - logRatio(y, x);
const unnormalized = (x: number, y: number): number => y / x + Math.log(x);

/** A sum of logarithms is the logarithm of a product, so one is taken only when the product grows extreme. */
function meanLoss(x: Float64Array, y: Float64Array): number {
  let total = 0;
  let product = 1;
  for (let t = 0; t < x.length; t++) {
    const ratio = y[t] / x[t];
    total += ratio - 1;
    product *= ratio;
    if (product > 1e-20 && product < 1e20) continue;
    total -= Math.log(product);
    product = 1;
  }
  total -= Math.log(product);
  // That leaves an error of about 1e-16 a row, too much for a very small score.
  if (total < 1e-3 * x.length) total = x.reduce((sum, value, t) => sum + normalized(value, y[t]), 0);
  return total / x.length;
}

/** The two forms differ by a term in y alone, so they share their derivatives. */
function derivatives(x: Float64Array, y: Float64Array, first: Float64Array, second: Float64Array): void {
  for (let t = 0; t < x.length; t++) {
    const inverse = 1 / x[t];
    const square = inverse * inverse;
    first[t] = (x[t] - y[t]) * square;
    second[t] = (2 * y[t] * inverse - 1) * square;
  }
}

/** S(x, y) = y/x − log(y/x) − 1, for the mean of a positive outcome such as a variance (Patton 2011). x, y > 0. */
export function qlike(): SmoothScore {
  return {
    kind: "smooth",
    name: "qlike",
    target: { functional: "mean" },
    domain: POSITIVE,
    edgeAdvice: "qlike-unnormalized ranks forecasts the same way and allows an outcome of 0",
    edgeScore: "qlike-unnormalized",
    shape: "general",
    loss: normalized,
    losses(x, y, out) {
      for (let t = 0; t < x.length; t++) out[t] = normalized(x[t], y[t]);
    },
    meanLoss,
    derivatives,
  };
}

/** S(x, y) = y/x + log x: QLIKE without its terms in y alone, so that y may be 0. x > 0, y ≥ 0. */
export function qlikeUnnormalized(): SmoothScore {
  return {
    ...qlike(),
    name: "qlike-unnormalized",
    loss: unnormalized,
    meanLoss: undefined,
    losses(x, y, out) {
      for (let t = 0; t < x.length; t++) out[t] = unnormalized(x[t], y[t]);
    },
  };
}
