import { SdiError, toColumn } from "@sdi/core";
import { isConstant, mean, meanProduct, multiply, shiftAndScale } from "@sdi/linalg";
import type { Settings } from "../options.js";
import { checkIsVariance, checkOutliers, checkUnits } from "./plausibility.js";
import { toPrices } from "./prices.js";
import { type RangeEstimator, rangeVariance } from "./range-variance.js";
import type { Days, RiskData, Sample } from "./series.js";

/** The realized variance of each day, given or estimated from the range, in the units of the squared returns. */
export function prepareRealized(data: RiskData, days: Days, settings: Settings): Omit<Sample, keyof Days> {
  const { range, rescale } = settings;
  const label = range ? "the range-based variance" : "the realized variance";
  const given = range ? fromRange(data, days, range) : fromColumn(data.realized ?? [], days);
  if (isConstant(given.subarray(0, days.train))) {
    throw new SdiError("invalid-data", `${label} is ${given[0]} throughout the training part`);
  }
  const ratio = sizeRatio(given, days);
  const realizedScale = rescale ? 1 / ratio : 1;
  const warnings = [
    ...(rescale ? [] : checkUnits(label, ratio)),
    ...(range ? [] : checkIsVariance(given, days)),
    ...checkOutliers(`the root of ${label}`, given.map(Math.sqrt), days),
  ];
  return { realized: shiftAndScale(given, 0, realizedScale), realizedScale, warnings };
}

/** The mean of `realized` over that of the squared returns, in the training part. */
function sizeRatio(realized: Float64Array, { returns, train }: Days): number {
  const training = returns.subarray(0, train);
  return mean(realized.subarray(0, train)) / meanProduct(training, training);
}

function fromColumn(series: ArrayLike<number>, { returns, skipped }: Days): Float64Array {
  const realized = toColumn("the realized variance", series, returns.length + skipped);
  const t = realized.findIndex((value) => value < 0);
  if (t < 0) return realized.subarray(skipped);
  const message = `the realized variance is ${realized[t]} in row ${t + 1}, and cannot be negative`;
  throw new SdiError("outside-domain", message, t);
}

function fromRange(data: RiskData, days: Days, range: RangeEstimator): Float64Array {
  const variance = toColumn("the range", rangeVariance(data, { range }), days.returns.length + days.skipped);
  if (data.prices) return (range === "true-range" ? adjustedTrueRange(data) : variance).subarray(1);
  // The range is in per cent. Returns given as fractions make it about 10,000 times their square.
  return sizeRatio(variance, days) > 100 ? shiftAndScale(variance, 0, 1e-4) : variance;
}

/** Where the prices are adjusted for splits and dividends and the bars are not, the close before needs the same. */
function adjustedTrueRange({ prices = [], high = [], low = [], close = [] }: RiskData): Float64Array {
  const factors = toPrices("the price", prices).map((price, t) => price / close[t]);
  const adjust = (series: ArrayLike<number>): Float64Array => multiply(Float64Array.from(series), factors);
  return rangeVariance({ high: adjust(high), low: adjust(low), close: adjust(close) });
}
