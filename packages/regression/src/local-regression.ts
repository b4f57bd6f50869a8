import { checkProbability, cholesky, choleskySolve, orderStatistic, symmetric, toColumn } from "@sdi/linalg";

export interface LocalOptions {
  /** The share of the rows in each neighbourhood. Default 0.75. */
  readonly span?: number;
  /** The variance of y about the curve, if it is known. By default each row's squared residual stands for its own. */
  readonly variance?: number;
}

export interface LocalEstimate {
  readonly estimate: number;
  /** Takes the rows as uncorrelated. */
  readonly standardError: number;
}

/**
 * A local quadratic regression of `y` on `x` with tricube weights (Cleveland 1979), at each of the points `at`.
 * Where a neighbourhood has too few distinct values of `x`, the degree is lowered.
 */
export function localRegression(
  x: Float64Array,
  y: Float64Array,
  at: readonly number[],
  { span = 0.75, variance }: LocalOptions = {},
): LocalEstimate[] {
  toColumn("y", y, toColumn("x", x).length);
  const last = Math.ceil(checkProbability("span", span) * x.length) - 1;
  const u = new Float64Array(x.length);
  const weights = new Float64Array(x.length);
  return at.map((point) => {
    for (let t = 0; t < x.length; t++) u[t] = Math.abs(x[t] - point);
    // A little wider than the neighbourhood, so that rows tied at its edge keep some weight.
    const radius = 1.001 * orderStatistic(u, last) || Number.MIN_VALUE;
    for (let t = 0; t < x.length; t++) {
      u[t] = Math.max(-1, Math.min(1, (x[t] - point) / radius));
      const room = 1 - Math.abs(u[t] * u[t] * u[t]);
      weights[t] = room * room * room;
    }
    return fitAtZero(u, y, weights, variance);
  });
}

function fitAtZero(u: Float64Array, y: Float64Array, weights: Float64Array, variance?: number): LocalEstimate {
  const moments = new Float64Array(5);
  const products = new Float64Array(5);
  for (let t = 0; t < u.length; t++) {
    for (let power = 0, term = weights[t]; power < 5; power++, term *= u[t]) {
      moments[power] += term;
      products[power] += term * y[t];
    }
  }
  const gram = (size: number): number[][] => symmetric(size, (i, j) => moments[i + j]);
  const factor = cholesky(gram(3), 1e-8) ?? cholesky(gram(2), 1e-8) ?? [[Math.sqrt(moments[0])]];
  const [estimate, slope = 0, bend = 0] = choleskySolve(factor, [...products]);
  // The estimate is Σ lₜ yₜ, with lₜ = weightₜ (l0 + l1 u + l2 u²).
  const [l0, l1 = 0, l2 = 0] = choleskySolve(factor, [1, 0, 0]);
  let total = 0;
  for (let t = 0; t < u.length; t++) {
    const share = weights[t] * (l0 + u[t] * (l1 + u[t] * l2));
    const residual = y[t] - (estimate + u[t] * (slope + u[t] * bend));
    total += share * share * (variance ?? residual * residual);
  }
  return { estimate, standardError: Math.sqrt(total) };
}
