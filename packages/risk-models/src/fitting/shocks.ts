import { logGamma } from "@sdi/chisq";
import type { Evaluation, Problem } from "./minimize.js";

/** A distribution with mean 0 and variance 1 for a return over its standard deviation. */
export interface Shocks {
  /** For the parameters of its shape, if it has any. */
  readonly bounds: Problem["bounds"];
  readonly start: readonly number[];
  /**
   * Minus the log-likelihood, up to a constant, and its gradient in `shape`.
   * Its derivative in each day's variance is written to `slopes`.
   */
  misfit(squares: Float64Array, variances: Float64Array, shape: readonly number[], slopes: Float64Array): Evaluation;
}

export const normalShocks: Shocks = {
  bounds: [],
  start: [],
  misfit(squares, variances, _shape, slopes): Evaluation {
    let total = 0;
    for (let t = 0; t < squares.length; t++) {
      const ratio = squares[t] / variances[t];
      total += Math.log(variances[t]) + ratio;
      slopes[t] = (1 - ratio) / (2 * variances[t]);
    }
    return { value: total / 2, gradient: [] };
  },
};

/** The variance exists above 2 degrees of freedom, and by 500 the distribution is as good as normal. */
export const DEGREES = { fewest: 2.1, most: 500 } as const;

/** The shape is 1/ν, in which the likelihood does not flatten out as the tails get thin. */
export const studentShocks: Shocks = {
  bounds: [[1 / DEGREES.most, 1 / DEGREES.fewest]],
  start: [1 / 8],
  misfit(squares, variances, [shape], slopes): Evaluation {
    const nu = 1 / shape;
    let logVariances = 0;
    let logKernels = 0;
    let shares = 0;
    for (let t = 0; t < squares.length; t++) {
      const ratio = squares[t] / ((nu - 2) * variances[t]);
      const share = ratio / (1 + ratio);
      logVariances += Math.log(variances[t]);
      logKernels += Math.log1p(ratio);
      shares += share;
      slopes[t] = (1 - (nu + 1) * share) / (2 * variances[t]);
    }
    const n = squares.length;
    const constant = logGamma(nu / 2) - logGamma((nu + 1) / 2) + Math.log(nu - 2) / 2;
    const constantSlope = digamma(nu / 2) - digamma((nu + 1) / 2) + 1 / (nu - 2);
    const slope = (n * constantSlope + logKernels - ((nu + 1) / (nu - 2)) * shares) / 2;
    return { value: n * constant + (logVariances + (nu + 1) * logKernels) / 2, gradient: [-nu * nu * slope] };
  },
};

/** The derivative of log Γ, by its recurrence and its asymptotic series. */
function digamma(x: number): number {
  if (x < 15) return digamma(x + 1) - 1 / x;
  const s = 1 / (x * x);
  return Math.log(x) - 1 / (2 * x) - s * (1 / 12 - s * (1 / 120 - s * (1 / 252 - s * (1 / 240 - s / 132))));
}
