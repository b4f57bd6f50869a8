import { SdiError } from "@sdi/core";
import { type Basis, extent, mean } from "@sdi/linalg";
import { bestConstant, minimizeScore, quantileRegression } from "@sdi/regression";
import { checkLoss, qlikeUnnormalized } from "@sdi/scores";

/** Losses, positive, and the probability `alpha` of their upper tail. */
export interface Tail {
  readonly loss: Float64Array;
  readonly alpha: number;
}

/** A VaR and an Expected Shortfall for each row, both as positive losses. */
export interface Risk {
  readonly valueAtRisk: Float64Array;
  readonly shortfall: Float64Array;
}

export interface RiskFit extends Risk {
  /** `boundary`: the next step would have taken an ES near 0, where the score can fall without bound. */
  readonly status: "converged" | "boundary" | "unfinished";
}

/** A round that lowers the mean score by less than this is the last. Differences in FZ0 have no units. */
const SMALLEST_GAIN = 1e-13;
/** A fitted ES stays above this share of the constant one. */
const LOWEST_SHARE = 0.01;
/** The VaR moves between vertices of a linear program, so a handful of rounds is usual. */
const MOST_ROUNDS = 200;

/** Z = V + (L − V)₊/α. Its mean is the ES, if V is the true VaR. */
export function shortfallProxy({ loss, alpha }: Tail, valueAtRisk: Float64Array): Float64Array {
  const proxy = new Float64Array(loss.length);
  for (let t = 0; t < loss.length; t++) proxy[t] = valueAtRisk[t] + Math.max(0, loss[t] - valueAtRisk[t]) / alpha;
  return proxy;
}

/** Patton, Ziegel and Chen's (2019) score of VaR and ES together, for each row: Z/E + log E − 1. */
export function fz0(tail: Tail, { valueAtRisk, shortfall }: Risk): Float64Array {
  const scores = shortfallProxy(tail, valueAtRisk);
  for (let t = 0; t < scores.length; t++) scores[t] = scores[t] / shortfall[t] + Math.log(shortfall[t]) - 1;
  return scores;
}

/** The constants with the lowest mean FZ0: the quantile of the losses, and the mean of its Z. */
export function bestConstants(tail: Tail): Risk {
  const filled = (value: number): Float64Array => new Float64Array(tail.loss.length).fill(value);
  const valueAtRisk = filled(bestConstant(tail.loss, checkLoss(1 - tail.alpha)));
  return { valueAtRisk, shortfall: filled(mean(shortfallProxy(tail, valueAtRisk))) };
}

/**
 * The VaR in the span of one basis and the ES in that of another, with the lowest mean FZ0. The score is not convex,
 * so it is descended from the forecast and from the constants. The result is never worse than either.
 */
export function minimizeFz0(tail: Tail, bases: Record<keyof Risk, Basis>, forecast: Risk, constants: Risk): RiskFit {
  const floor = LOWEST_SHARE * constants.shortfall[0];
  const [first, second] = [forecast, constants].map((start) => descend(tail, bases, start, floor));
  return mean(fz0(tail, second)) < mean(fz0(tail, first)) ? second : first;
}

/** Given the ES, FZ0 is a weighted check loss of the VaR. Given the VaR, it is the QLIKE of the ES against Z. */
function descend(tail: Tail, bases: Record<keyof Risk, Basis>, start: Risk, floor: number): RiskFit {
  let risk = start;
  let score = mean(fz0(tail, risk));
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const valueAtRisk = bestVar(tail, bases.valueAtRisk, risk.shortfall);
    if (!valueAtRisk) break;
    const proxy = shortfallProxy(tail, valueAtRisk);
    const { fitted, status } = minimizeScore(bases.shortfall, proxy, qlikeUnnormalized(), [risk.shortfall]);
    if (status === "unbounded" || extent(fitted)[0] < floor) {
      return { valueAtRisk, shortfall: risk.shortfall, status: "boundary" };
    }
    risk = { valueAtRisk, shortfall: fitted };
    const before = score;
    score = mean(fz0(tail, risk));
    if (before - score < SMALLEST_GAIN) return { ...risk, status: status === "unfinished" ? status : "converged" };
  }
  return { ...risk, status: "unfinished" };
}

/** There is none to be had where the ES spans so many orders of magnitude that one row has all the weight. */
function bestVar({ loss, alpha }: Tail, basis: Basis, shortfall: Float64Array): Float64Array | undefined {
  const [least] = extent(shortfall);
  try {
    return quantileRegression(basis, loss, 1 - alpha, { weights: shortfall.map((value) => least / value) });
  } catch (error) {
    if (error instanceof SdiError && error.code === "no-convergence") return undefined;
    throw error;
  }
}
