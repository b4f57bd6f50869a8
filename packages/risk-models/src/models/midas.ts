import { crossProducts, isConstant, type Matrix, mean, shiftAndScale } from "@sdi/linalg";
import type { Sample } from "../data/series.js";
import { type Evaluation, minimize, type Problem } from "../fitting/minimize.js";
import { fitRoots, lagsOf, realizedRoots } from "../fitting/root-regression.js";
import type { Settings } from "../options.js";
import { type ModelFit, toForecasts } from "./model.js";

const LAGS = 20;
/** The search measures lag k as k/20, so that its two parameters are of like size. */
const POSITIONS = Array.from({ length: LAGS }, (_, k) => (k + 1) / LAGS);
const BOUND = [-400, 400] as const;
/** Weights that decay slowly, that decay fast, that are hollow, and that peak at every other lag. */
const STARTS = [[-4, 0], [-20, 0], [-20, 18], ...POSITIONS.filter((_, k) => k % 2).map((peak) => [200 * peak, -100])];

/** √RV on a constant and a weighted mean of its last 20 values, with weights in proportion to exp(θ₁k + θ₂k²). */
export function midas(sample: Sample, settings: Settings): ModelFit {
  const roots = realizedRoots(sample);
  const { x, converged } = minimize(unexplainedShare(roots, sample.train), STARTS, settings.maxIterations);
  const { coefficients, variances, warnings } = fitRoots(roots, sample.train, [almonWeights(x)]);
  const [constant, slope] = coefficients;
  const parameters = { constant, slope, theta1: x[0] / LAGS, theta2: x[1] / LAGS ** 2 };
  return { parameters, converged, ...toForecasts(variances, settings), warnings };
}

function almonWeights([linear, quadratic]: readonly number[]): number[] {
  const exponents = POSITIONS.map((position) => position * (linear + quadratic * position));
  const highest = Math.max(...exponents);
  const weights = exponents.map((exponent) => Math.exp(exponent - highest));
  const total = weights.reduce((sum, weight) => sum + weight);
  return weights.map((weight) => weight / total);
}

/**
 * 1 − R² at the best constant and slope for the weights w, which is 1 − (w·c)² / (wᵀCw), with C the covariances of
 * the lags and c their covariances with the day's own value, in units of its variance. So the data are read only once.
 */
function unexplainedShare(roots: Float64Array, train: number): Problem {
  const bounds = [BOUND, BOUND];
  const today = roots.subarray(LAGS, train);
  if (isConstant(today)) return { bounds, evaluate: () => ({ value: 0, gradient: [0, 0] }) };
  const [[variance, ...withToday], ...rows] = covariances([today, ...lagsOf(roots, LAGS, LAGS, train)]);
  const amongLags = rows.map((row) => row.slice(1));
  const evaluate = (x: readonly number[]): Evaluation => {
    const weights = almonWeights(x);
    const weigh = (values: readonly number[]): number => values.reduce((sum, value, k) => sum + weights[k] * value, 0);
    const withSum = amongLags.map(weigh);
    const slope = weigh(withSum) > 0 ? weigh(withToday) / weigh(withSum) : 0;
    const pull = withToday.map((covariance, k) => (-2 * slope * (covariance - slope * withSum[k])) / variance);
    const gradient = [POSITIONS, POSITIONS.map((position) => position * position)].map((term) => {
      const centre = weigh(term);
      return weigh(pull.map((value, k) => value * (term[k] - centre)));
    });
    return { value: 1 - (slope * weigh(withToday)) / variance, gradient };
  };
  return { bounds, evaluate };
}

function covariances(columns: readonly Float64Array[]): Matrix {
  return crossProducts(columns.map((column) => shiftAndScale(column, -mean(column), 1)));
}
