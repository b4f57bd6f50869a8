// The recursion of GARCH and GJR: σ²ₜ = ω + Σⱼ weightⱼ newsⱼ(Rₜ₋₁) + β σ²ₜ₋₁.
import type { Warning } from "@sdi/core";
import { dot, meanProduct, multiply, shiftAndScale } from "@sdi/linalg";
import type { Days } from "../data/series.js";
import { type Evaluation, minimize, type Problem } from "./minimize.js";
import type { Shocks } from "./shocks.js";

/** A function of the return whose expectation is the variance, so that the weights and β sum to the persistence. */
type News = (value: number) => number;

interface Recursion {
  readonly omega: number;
  readonly weights: readonly number[];
  readonly beta: number;
}

export interface RecursionFit extends Recursion {
  readonly shape: readonly number[];
  readonly converged: boolean;
  /** For each day after the training part. */
  readonly variances: Float64Array;
  readonly warnings: Warning[];
}

const MOST_PERSISTENCE = 1 - 1e-6;
const LOG_OMEGA = [-25, 5] as const;
/** The weight of all news, and β. The likelihood of a short or calm sample can have a maximum near each. */
const STARTS = [
  [0.08, 0.9],
  [0.01, 0.985],
  [0.15, 0.6],
  [0.2, 0.05],
  [0.8, 0.05],
] as const;

/** Maximum likelihood on the training part, whose mean square is also the first day's variance. */
export function fitRecursion(days: Days, kinds: readonly News[], shocks: Shocks, maxIterations: number): RecursionFit {
  const training = days.returns.subarray(0, days.train);
  // The search sees returns with a mean square of 1, whatever their units.
  const unit = meanProduct(training, training);
  const returns = shiftAndScale(days.returns, 0, 1 / Math.sqrt(unit));
  const news = kinds.map((kind) => returns.map(kind));
  const problem = likelihood(returns.subarray(0, days.train), news, shocks);
  const starts = STARTS.map(([weight, beta]) => [...toPoint(weight, beta, kinds.length), ...shocks.start]);
  const { x, converged } = minimize(problem, starts, maxIterations);
  const recursion = toRecursion(x, kinds.length);
  const variances = filter(recursion, news, new Float64Array(returns.length));
  return {
    ...recursion,
    omega: recursion.omega * unit,
    shape: x.slice(kinds.length + 2),
    converged,
    variances: shiftAndScale(variances.subarray(days.train), 0, unit),
    warnings: cautions(recursion, days.train),
  };
}

/** Fills `variances` by the recursion, from a first variance of 1. */
function filter({ omega, weights, beta }: Recursion, news: Float64Array[], variances: Float64Array): Float64Array {
  variances[0] = 1;
  for (let t = 1; t < variances.length; t++) {
    let variance = omega + beta * variances[t - 1];
    for (let j = 0; j < news.length; j++) variance += weights[j] * news[j][t - 1];
    variances[t] = variance;
  }
  return variances;
}

/** Minus the mean log-likelihood at a point: log ω, a share for each weight and for β, and the shocks' shape. */
function likelihood(returns: Float64Array, news: Float64Array[], shocks: Shocks): Problem {
  const n = returns.length;
  const squares = multiply(returns, returns);
  const [variances, slopes] = [new Float64Array(n), new Float64Array(n)];
  const terms = [...news, variances];
  const evaluate = (x: readonly number[]): Evaluation => {
    const recursion = toRecursion(x, news.length);
    const misfit = shocks.misfit(squares, filter(recursion, news, variances), x.slice(terms.length + 1), slopes);
    // A day's variance also moves every later one, so the slopes add up backwards through the recursion.
    let omegaSlope = slopes[n - 1];
    for (let t = n - 2; t > 0; t--) {
      slopes[t] += recursion.beta * slopes[t + 1];
      omegaSlope += slopes[t];
    }
    const partSlopes = terms.map((term) => dot(slopes.subarray(1), term));
    const shares = x.slice(1, terms.length + 1);
    const gradient = [recursion.omega * omegaSlope, ...shareSlopes(shares, partSlopes), ...misfit.gradient];
    return { value: misfit.value / n, gradient: gradient.map((slope) => slope / n) };
  };
  return { evaluate, bounds: [LOG_OMEGA, ...terms.map(() => [0, 1] as const), ...shocks.bounds] };
}

/** Each weight, then β, takes a share of the persistence still left. That turns the constraints into a box. */
function toRecursion(x: readonly number[], kinds: number): Recursion {
  const shares = x.slice(1, kinds + 2);
  const parts = shares.map((share, j) => share * leftAfter(shares, j));
  return { omega: Math.exp(x[0]), weights: parts.slice(0, kinds), beta: parts[kinds] };
}

function leftAfter(shares: readonly number[], count: number): number {
  return shares.slice(0, count).reduce((left, share) => left * (1 - share), MOST_PERSISTENCE);
}

/** The chain rule through `toRecursion`: a larger share adds to its own part, and takes from all later ones. */
function shareSlopes(shares: readonly number[], partSlopes: readonly number[]): number[] {
  const slopes: number[] = [];
  let later = 0;
  for (let j = shares.length - 1; j >= 0; j--) {
    slopes[j] = leftAfter(shares, j) * (partSlopes[j] - later);
    later += shares[j] * (partSlopes[j] - later);
  }
  return slopes;
}

/** The point with `weight` split evenly over the kinds of news, and a long-run variance of 1. */
function toPoint(weight: number, beta: number, kinds: number): number[] {
  const shares = Array.from({ length: kinds }, (_, j) => weight / (kinds - j * weight));
  return [Math.log(1 - weight - beta), ...shares, beta / (1 - weight)];
}

function cautions({ weights, beta }: Recursion, train: number): Warning[] {
  const warnings: Warning[] = [];
  const weight = weights.reduce((total, part) => total + part);
  if (weight === 0) {
    const message = "the training part shows no clustering of volatility, so the forecasts ignore the returns";
    warnings.push({ code: "fit-on-boundary", message });
  } else if (weight + beta > MOST_PERSISTENCE - 1e-9) {
    const message = "the persistence is at its limit of 1; the level of volatility may shift in the training part";
    warnings.push({ code: "fit-on-boundary", message });
  }
  if (train < 500) {
    warnings.push({ code: "small-sample", message: `a fit on ${train} returns is unreliable; 500 or more are better` });
  }
  return warnings;
}
