import { SdiError } from "@sdi/core";
import { addScaled, type Basis, meanAbsolute, multiply, shiftAndScale } from "@sdi/linalg";
import type { QuantileScore } from "@sdi/scores";
import { bestFit, type Fit, isInside, meanLoss } from "../fit.js";
import { weighted } from "../weights.js";
import { quantileRegression } from "./quantile-regression.js";

type Transform = NonNullable<QuantileScore["transform"]>;

/**
 * Minimizes a GPL score over a start plus the span of the basis. It need not be convex in the coefficients, so every
 * start is descended. With g linearized at the current fit, the way down is a weighted quantile regression.
 */
export function gplRegression(
  basis: Basis,
  y: Float64Array,
  score: QuantileScore,
  transform: Transform,
  starts: readonly Float64Array[],
  rowWeights?: Float64Array,
): Fit {
  const objective = weighted(score, rowWeights);
  const [lower, upper] = score.domain;
  // A start on the edge of the domain cannot be descended, but it may be the best fit.
  const fits = starts
    .filter((start) => start.every((value) => value >= lower && value <= upper))
    .map((start): Fit => {
      if (isInside(score.domain, start)) return descend(basis, y, objective, transform, start, rowWeights);
      return { fitted: start, status: "boundary" };
    });
  return bestFit(objective, y, fits);
}

function descend(
  basis: Basis,
  y: Float64Array,
  score: QuantileScore,
  transform: Transform,
  start: Float64Array,
  rowWeights?: Float64Array,
): Fit {
  const transformed = y.map((value) => transform.g(value));
  const objective = (fitted: Float64Array): number =>
    isInside(score.domain, fitted) ? meanLoss(score, fitted, y) : Number.POSITIVE_INFINITY;
  let fitted = start;
  let value = objective(start);
  let blocked = false;

  for (let iteration = 0; iteration < 200 && value > 0; iteration++) {
    const slopes = fitted.map((x) => transform.derivative(x));
    const scale = meanAbsolute(slopes);
    // g may be flat at a point, as a cube is at 0.
    const weights = shiftAndScale(slopes, 0, 1 / scale).map((weight) => Math.max(weight, 1e-12));
    const residuals = fitted.map((x, t) => (transformed[t] - transform.g(x)) / (weights[t] * scale));
    if (!residuals.every(Number.isFinite)) return { fitted, status: "unfinished" };
    const move = linearizedStep(
      basis,
      residuals,
      score.target.alpha,
      rowWeights ? multiply(weights, rowWeights) : weights,
    );
    if (!move) return { fitted, status: "unfinished" };
    blocked = !isInside(score.domain, addScaled(fitted, 1, move));

    const from = fitted;
    const [length, reached] = lineSearch((step) => objective(addScaled(from, step, move)), value);
    const gain = value - reached;
    // Near a vertex a full step squares the error, so it is taken even when its gain is lost in rounding.
    if (gain > 0 || length === 1) [fitted, value] = [addScaled(from, length, move), reached];
    if (!(gain > 1e-13 * value))
      return { fitted, status: blocked && nearEdge(score, fitted, move) ? "boundary" : "converged" };
  }
  return { fitted, status: value === 0 ? "converged" : blocked ? "boundary" : "unfinished" };
}

/**
 * `null` where g is so flat along the fit that too few rows keep any weight to fix a plane. That ends the descent from
 * one start, and the others go on.
 */
function linearizedStep(
  basis: Basis,
  residuals: Float64Array,
  alpha: number,
  weights: Float64Array,
): Float64Array | null {
  try {
    return quantileRegression(basis, residuals, alpha, { weights, start: new Float64Array(residuals.length) });
  } catch (error) {
    if (error instanceof SdiError) return null;
    throw error;
  }
}

function nearEdge(score: QuantileScore, fitted: Float64Array, move: Float64Array): boolean {
  return !isInside(score.domain, addScaled(fitted, 1e-6, move));
}

/** The full step if the score is still falling there, else the best shorter one by golden section. */
function lineSearch(along: (step: number) => number, atZero: number): [length: number, value: number] {
  const full = along(1);
  if (full <= atZero * (1 + 1e-14) && full <= along(0.9) * (1 + 1e-14)) return [1, full];
  let [low, high] = [0, 1];
  let [best, value] = [0, atZero];
  while (high - low > 1e-12) {
    const upper = high - best > best - low;
    const trial = best + 0.382 * ((upper ? high : low) - best);
    const reached = along(trial);
    if (reached < value) {
      [low, high] = upper ? [best, high] : [low, best];
      [best, value] = [trial, reached];
    } else [low, high] = upper ? [low, trial] : [trial, high];
  }
  return [best, value];
}
