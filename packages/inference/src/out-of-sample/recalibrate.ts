import { checkInteger, checkOptionNames } from "@sdi/core";
import type { Score } from "@sdi/scores";
import type { Design } from "../fits/regressors.js";
import type { CompareOptions } from "../options.js";
import { checkSize, rowsNeeded } from "../sample/rows.js";
import { resolveOptions } from "../settings.js";
import { targetWarnings } from "../warnings/target.js";
import { checkData, type RecalibrationData } from "./data.js";
import { type History, knownHits, schedule, take } from "./history.js";
import { inOnePass } from "./one-pass.js";
import { byRefitting } from "./refit.js";
import type { Recalibrated } from "./results.js";
import { checkFirstFit, checkTiming } from "./timing.js";
import { fitWarnings, gapWarnings, rangeWarnings } from "./warnings.js";

const SHARED = ["score", "degree", "crossCalibration", "hitLags", "varSign"] as const;
const OWN = ["train", "horizon", "window", "refitEvery"] as const;

export interface RecalibrateOptions extends Pick<CompareOptions, (typeof SHARED)[number]> {
  /** The number of first rows that are only learnt from. */
  readonly train: number;
  /** A row learns only from outcomes at least this many rows before it. Default 1. */
  readonly horizon?: number;
  /** Learn from this many of the latest outcomes. Default: all. */
  readonly window?: number;
  /** The rows from one fit to the next. Default: 1 under squared error, else 2% of the rows in the fit. */
  readonly refitEvery?: number;
}

/**
 * Recalibrates each forecast out of sample. Each row after the first `train` gets Wθ, with the regressors W of
 * `compare`, and with θ and the standardization taken only from rows at least `horizon` earlier.
 *
 * @example
 * const [{ values, before, after }] = recalibrate({ outcome, forecasts: { model } }, { train: 100 }).forecasts;
 */
export function recalibrate(data: RecalibrationData, options: RecalibrateOptions): Recalibrated {
  checkOptionNames(options, [...SHARED, ...OWN]);
  const { score, settings } = resolveOptions(options, {}, OWN);
  const { degree, crossCalibration, hitLags } = settings;
  const sign = settings.varSign ? -1 : 1;
  const { y, given, covariates } = checkData(data, score, sign);
  const regressors = degree + covariates.length + (crossCalibration ? given.length - 1 : 0) + hitLags;
  checkSize(y.length, given.length, regressors);
  const timing = checkTiming(options, hitLags, y.length, rowsNeeded(regressors));
  const refitEvery = options.refitEvery === undefined ? null : checkInteger("refitEvery", options.refitEvery, 1);
  const rows = schedule(y, timing);
  checkFirstFit(rows, timing, rowsNeeded(regressors));

  const { train, horizon } = timing;
  const alpha = "alpha" in score.target ? score.target.alpha : 0;
  const withHits = given.map((one) => ({ ...one, pastHits: knownHits(one.values, y, alpha, timing) }));
  const design: Design = { forecasts: withHits, covariates, degree, crossCalibration };
  const isLeastSquares = score.kind === "smooth" && score.shape === "quadratic" && (refitEvery ?? 1) === 1;
  const known = given.map(({ name, values }) => ({ name, values: take(values, rows.usable) }));
  const warnings = [...gapWarnings(y), ...targetWarnings(known, take(y, rows.usable), score)];
  const forecasts = withHits.map((forecast) => {
    const history: History = { ...rows, forecast, design };
    const { values, unfinished } = isLeastSquares
      ? { values: inOnePass(history), unfinished: 0 }
      : byRefitting(history, score, refitEvery);
    const x = forecast.values.subarray(train);
    const replaced = fallBack(values, x, score);
    warnings.push(...fitWarnings(history, score, replaced, unfinished), ...rangeWarnings(forecast, y, values));
    const [before, after] = [x, values].map((one) => meanKnownScore(one, y.subarray(train), score));
    return { name: forecast.name, values: Array.from(values, (value) => sign * value), before, after };
  });
  const n = y.subarray(train).filter(Number.isFinite).length;
  return { kind: "recalibration", score: score.name, train, horizon, n, forecasts, warnings };
}

/** The mean score over the rows whose outcome is known. */
export function meanKnownScore(x: ArrayLike<number>, y: ArrayLike<number>, score: Score): number | null {
  let [total, count] = [0, 0];
  for (let t = 0; t < y.length; t++) {
    if (Number.isNaN(y[t])) continue;
    total += score.loss(x[t], y[t]);
    count++;
  }
  return count === 0 ? null : total / count;
}

/** Puts the forecast in the place of each value that the score cannot take, and counts those. */
function fallBack(values: Float64Array, x: Float64Array, { domain: [lower, upper] }: Score): number {
  let replaced = 0;
  for (let t = 0; t < values.length; t++) {
    if (values[t] > lower && values[t] < upper) continue;
    values[t] = x[t];
    replaced++;
  }
  return replaced;
}
