import { seededRandom } from "@sdi/core";

/** GJR returns with their true variances. `nu` must be whole; without it the shocks are normal. */
export function simulateGjr(n, { omega = 0.02, alpha = 0.08, gamma = 0, beta = 0.9, nu = 0 } = {}, seed = 1) {
  const random = seededRandom(seed, "returns");
  const shock = () => {
    if (!nu) return random.normal();
    let chiSquared = 0;
    for (let i = 0; i < nu; i++) chiSquared += random.normal() ** 2;
    return random.normal() * Math.sqrt((nu - 2) / chiSquared);
  };
  const [returns, variances] = [[], []];
  let variance = omega / (1 - alpha - gamma / 2 - beta);
  for (let t = 0; t < n; t++) {
    const value = Math.sqrt(variance) * shock();
    returns.push(value);
    variances.push(variance);
    variance = omega + (alpha + (value < 0 ? gamma : 0)) * value * value + beta * variance;
  }
  return { returns, variances };
}

/** A realized variance whose root has the mean `next(lags)`, latest lag first, and returns of that variance. */
export function simulateRoots(n, next, seed = 1) {
  const random = seededRandom(seed, "roots");
  const roots = new Array(22).fill(1);
  while (roots.length < n) roots.push(next(roots.slice(-22).reverse()) * (0.6 + 0.8 * random.uniform()));
  return { returns: roots.map((root) => root * random.normal()), realized: roots.map((root) => root * root) };
}

/** A market in which each day is a random walk of `steps` steps, the first of them overnight. */
export function simulateMarket(n, seed = 1, steps = 26) {
  const random = seededRandom(seed, "market");
  const market = { returns: [], realized: [], open: [], high: [], low: [], close: [] };
  let [logPrice, logVolatility] = [Math.log(100), 0];
  for (let t = 0; t < n; t++) {
    logVolatility = 0.98 * logVolatility + 0.09 * random.normal();
    const moves = Array.from({ length: steps }, () => (Math.exp(logVolatility) * random.normal()) / Math.sqrt(steps));
    const path = moves.map((move) => {
      logPrice += move / 100;
      return Math.exp(logPrice);
    });
    market.returns.push(sum(moves));
    market.realized.push(sum(moves.map((move) => move * move)));
    market.open.push(path[0]);
    market.high.push(Math.max(...path));
    market.low.push(Math.min(...path));
    market.close.push(path.at(-1));
  }
  return market;
}

export const sum = (values) => values.reduce((total, value) => total + value, 0);
export const average = (values) => sum(values) / values.length;

export function largestRelativeGap(actual, expected) {
  if (actual.length !== expected.length || actual.length === 0) return Number.POSITIVE_INFINITY;
  return actual.reduce((gap, value, i) => Math.max(gap, Math.abs(value / expected[i] - 1)), 0);
}
