// Checks that each series is what it is said to be. Every yardstick comes from the training part.
import { option, phrase, SdiError, type Warning, warning } from "@sdi/core";
import {
  isConstant,
  lowerQuantile,
  mean,
  meanAbsolute,
  meanProduct,
  multiply,
  standardDeviation,
  standardize,
} from "@sdi/linalg";
import type { Days } from "./series.js";

/** Refuses "returns" that look like prices, and warns if their mean is far from the zero that the models assume. */
export function checkReturns({ returns, train, skipped }: Days): Warning[] {
  const training = returns.subarray(0, train);
  if (isConstant(training)) {
    throw new SdiError("invalid-data", `the return is ${training[0]} throughout the training part`);
  }
  const sign = skipped === 0 ? signOfPrices(training) : undefined;
  if (sign) {
    throw new SdiError(
      "invalid-data",
      phrase`the returns look like prices or other levels: ${sign}; if so, give them as ${option("prices")}`,
    );
  }
  const drift = Math.abs(mean(training)) / standardDeviation(training);
  const message = `the mean return is ${rounded(drift)} standard deviations from the zero that the models assume`;
  return drift > 0.5 ? [{ code: "suspect-values", message }] : [];
}

function signOfPrices(training: Float64Array): string | undefined {
  if (training.every((value) => value >= 0)) return "none in the training part is negative";
  const standard = standardize(training);
  const correlation = meanProduct(standard.subarray(1), standard.subarray(0, -1));
  return correlation > 0.8 ? `their correlation with the day before is ${correlation.toFixed(2)}` : undefined;
}

/** In mean absolute values. A two-for-one split of a share that moves 2% a day is at about 40. */
const OUTLIER = 30;

export function checkOutliers(label: string, series: Float64Array, { train, skipped }: Days): Warning[] {
  const usual = meanAbsolute(series.subarray(0, train));
  const isOutlier = (value: number): boolean => Math.abs(value) > OUTLIER * usual;
  const t = series.findIndex(isOutlier);
  if (t < 0) return [];
  const others = series.filter(isOutlier).length - 1;
  const message =
    `${label} is ${rounded(series[t])} in row ${t + skipped + 1}, over ${OUTLIER} times its usual size` +
    `${others > 0 ? ` (as on ${others} more days)` : ""}; check for a split, a change of units or a code for "missing"`;
  return [{ code: "suspect-values", message, index: t + skipped }];
}

/** Judges the mean realized variance over the mean squared return. Trading hours alone give 0.5 or more. */
export function checkUnits(label: string, ratio: number): Warning[] {
  const factor = Math.max(ratio, 1 / ratio);
  const finding = `in the training part ${label} is ${rounded(ratio)} times the squared return on average`;
  if (factor > 10) {
    const remedy = phrase`give a daily variance (not a volatility) in the units of the squared returns, or use ${option("rescale")}`;
    throw new SdiError("invalid-data", phrase`${finding}; ${remedy}`);
  }
  const message = phrase`${finding}, so forecasts of the one are biased for the other; check the units, or use ${option("rescale")}`;
  return factor > 2 ? [warning("suspect-values", message)] : [];
}

/**
 * A volatility in per cent is about as large as its square, and passes `checkUnits`. But from calm days to turbulent
 * ones a variance grows as the squared returns do, and a volatility only as their root.
 */
export function checkIsVariance(realized: Float64Array, { returns, train }: Days): Warning[] {
  const before = realized.subarray(0, train - 1);
  const [calm, turbulent] = [lowerQuantile(before, 1 / 3), lowerQuantile(before, 2 / 3)];
  const growth = (series: Float64Array): { size: number; error: number } => {
    const days = series.subarray(1, train);
    const parts = [days.filter((_, t) => before[t] <= calm), days.filter((_, t) => before[t] >= turbulent)];
    const errors = parts.map((part) => standardDeviation(part) / mean(part) / Math.sqrt(part.length));
    return { size: Math.log(mean(parts[1]) / mean(parts[0])), error: Math.hypot(...errors) };
  };
  const [given, squared] = [growth(realized), growth(multiply(returns, returns))];
  if (!(squared.size > 1.5 * given.size && squared.size - given.size > 3 * squared.error)) return [];
  const message = "the realized variance moves like the root of the squared returns; if it is a volatility, square it";
  return [{ code: "suspect-values", message }];
}

function rounded(value: number): number {
  return Number(value.toPrecision(3));
}
