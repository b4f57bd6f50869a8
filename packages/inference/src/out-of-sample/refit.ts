import { addScaled, coefficients, extent } from "@sdi/linalg";
import type { Score } from "@sdi/scores";
import { prepareOutcome } from "../fits/outcome.js";
import { bestFit } from "../fits/recalibration.js";
import { buildRegressors, regressorColumns, scaleOf } from "../fits/regressors.js";
import { buildTimeline } from "../sample/timeline.js";
import { type History, onRows, rowsBetween, take } from "./history.js";

/**
 * By default a fit serves until this share of its rows is new. The fits then cost about 50 passes over the rows in
 * all, however many there are, and none is more than 2% out of date.
 */
const STALE = 0.02;

/** A fitted recalibration, to apply to any rows. */
type Rule = (rows: Uint32Array) => Float64Array;

/** Recalibrates each row from `train` on by the latest of a run of fits, each made as `compare` makes its own. */
export function byRefitting(
  history: History,
  score: Score,
  refitEvery: number | null,
): { values: Float64Array; unfinished: number } {
  const { train, usable, outcome } = history;
  const values = new Float64Array(outcome.length - train);
  let rule: Rule | undefined;
  let unfinished = 0;
  for (let row = train; row < outcome.length; ) {
    const [from, to] = history.sampleFor(row);
    const fit = fitRule(history, usable.subarray(from, to), score, rule);
    const next = Math.min(outcome.length, row + (refitEvery ?? Math.max(1, Math.floor(STALE * (to - from)))));
    values.set(fit.rule(rowsBetween(row, next)), row - train);
    if (!fit.isMinimum) unfinished += next - row;
    [row, rule] = [next, fit.rule];
  }
  return { values, unfinished };
}

function fitRule(
  history: History,
  rows: Uint32Array,
  score: Score,
  previous: Rule | undefined,
): { rule: Rule; isMinimum: boolean } {
  const [forecast, design] = onRows(history, rows);
  const outcome = prepareOutcome(take(history.outcome, rows), score, buildTimeline(rows.length));
  const regressors = buildRegressors(forecast, design, outcome);
  const warm = previous ? [previous(rows)].filter((start) => isInside(start, score)) : [];
  const { fitted, status } = bestFit(regressors, outcome, [...warm, forecast.values, outcome.reference.values]);
  const [intercept, ...slopes] = coefficients(regressors.basis, fitted);
  const scale = scaleOf(forecast.values);
  const rule: Rule = (others) =>
    regressorColumns(...onRows(history, others), scale).reduce<Float64Array>(
      (sum, { values }, j) => addScaled(sum, slopes[j], values, sum),
      new Float64Array(others.length).fill(intercept),
    );
  return { rule, isMinimum: status === "converged" || status === "boundary" };
}

function isInside(values: Float64Array, { domain: [lower, upper] }: Score): boolean {
  const [low, high] = extent(values);
  return low > lower && high < upper;
}
