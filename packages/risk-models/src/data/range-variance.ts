import { checkChoice, checkOptionNames, option, phrase, SdiError } from "@sdi/core";
import { logChange, toPrices } from "./prices.js";

/** Daily prices, oldest first. `parkinson` needs no `close`, and only `garman-klass` needs `open`. */
export interface Bars {
  readonly open?: ArrayLike<number>;
  readonly high?: ArrayLike<number>;
  readonly low?: ArrayLike<number>;
  readonly close?: ArrayLike<number>;
}

const ESTIMATORS = ["true-range", "parkinson", "garman-klass"] as const;

/** Of the three, only `true-range` covers the move overnight, as a return from close to close does. */
export type RangeEstimator = (typeof ESTIMATORS)[number];

/** The expected squared range of a Brownian motion with variance 1. */
const SQUARED_RANGE = 4 * Math.LN2;

/** How far an open or a close may lie outside the range, as a share of the price: single precision's rounding. */
const SLACK = 1e-6;

/**
 * Each day's variance estimated from its range, in squared per cent. With O, H, L and C the logs of the prices × 100:
 *
 * - `parkinson`: (H − L)² / (4 log 2).
 * - `garman-klass`: (H − L)² / 2 − (2 log 2 − 1)(C − O)².
 * - `true-range`, the default: Parkinson's, with the range stretched to the close of the day before, if there is one.
 *
 * @example rangeVariance({ high: [101, 103], low: [99, 102], close: [100, 102.5] })
 */
export function rangeVariance(bars: Bars, options: { readonly range?: RangeEstimator } = {}): Float64Array {
  checkOptionNames(options, ["range"]);
  const range = checkChoice("range", options.range ?? "true-range", ESTIMATORS);
  const read = (name: keyof Bars, length?: number): Float64Array => {
    if (bars?.[name] === undefined)
      throw new SdiError("invalid-option", phrase`${option("range", range)} needs each day's ${name}`);
    return toPrices(`the ${name}`, bars[name], length);
  };
  const high = read("high");
  const low = read("low", high.length);
  checkOrder("low", low, "high", high, 0);
  if (range === "parkinson") return high.map((_, t) => logChange(low[t], high[t]) ** 2 / SQUARED_RANGE);

  const readInside = (name: "open" | "close"): Float64Array => {
    const prices = read(name, high.length);
    checkOrder("low", low, name, prices, SLACK);
    checkOrder(name, prices, "high", high, SLACK);
    return prices.map((price, t) => Math.min(Math.max(price, low[t]), high[t]));
  };
  const close = readInside("close");
  if (range === "garman-klass") {
    return readInside("open").map(
      (open, t) => logChange(low[t], high[t]) ** 2 / 2 - (2 * Math.LN2 - 1) * logChange(open, close[t]) ** 2,
    );
  }
  return high.map((_, t) => {
    const before = close[Math.max(t - 1, 0)];
    return logChange(Math.min(low[t], before), Math.max(high[t], before)) ** 2 / SQUARED_RANGE;
  });
}

function checkOrder(lowName: string, low: Float64Array, highName: string, high: Float64Array, slack: number): void {
  const t = low.findIndex((price, t) => price > high[t] * (1 + slack));
  if (t < 0) return;
  const message = `the ${lowName} (${low[t]}) is above the ${highName} (${high[t]}) in row ${t + 1}`;
  const hint = slack > 0 ? "; either adjust all of a day's prices or none, or use the parkinson range" : "";
  throw new SdiError("invalid-data", message + hint, t);
}
