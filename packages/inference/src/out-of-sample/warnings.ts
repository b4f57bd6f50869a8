import { type NamedColumn, type Warning, warning } from "@sdi/core";
import type { Score } from "@sdi/scores";
import { buildRegressors } from "../fits/regressors.js";
import { buildTimeline } from "../sample/timeline.js";
import { type History, onRows } from "./history.js";

/** Unknown outcomes at the end are the future. One before a known outcome is a gap. */
export function gapWarnings(y: Float64Array): Warning[] {
  const gaps = y.subarray(0, y.findLastIndex(Number.isFinite) + 1).filter(Number.isNaN).length;
  if (gaps === 0) return [];
  const message = `${gaps} of the past rows had no outcome, so nothing was learnt from them`;
  return [{ code: "unknown-outcomes", message, index: y.findIndex(Number.isNaN) }];
}

/** A straight line knows no bounds, so it can turn probabilities or counts into values that they cannot have. */
export function rangeWarnings({ name, values: x }: NamedColumn, y: Float64Array, mended: Float64Array): Warning[] {
  if (x.some((value) => value < 0) || y.some((value) => value < 0)) return [];
  const isProbability = x.every((value) => value <= 1) && !y.some((value) => value > 0 && value !== 1);
  const outside = mended.filter((value) => value < 0 || (isProbability && value > 1)).length;
  if (outside === 0) return [];
  const where = isProbability ? "outside 0 to 1" : "negative";
  const message = `the recalibration of "${name}" is ${where} in ${outside} of ${mended.length} rows, though no outcome or forecast is`;
  return [warning("outside-range", message)];
}

export function fitWarnings(history: History, score: Score, replaced: number, unfinished: number): Warning[] {
  const { forecast, usable, outcome, train } = history;
  const timeline = buildTimeline(usable.length);
  const warnings = [...buildRegressors(...onRows(history, usable), { score, timeline }).warnings];
  const inRows = (count: number): string => `in ${count} of ${outcome.length - train} rows`;
  const subject = `the recalibration of "${forecast.name}"`;
  if (replaced > 0) {
    const message = `${subject} left the domain of ${score.name} ${inRows(replaced)}, where the forecast itself stands`;
    warnings.push(warning("outside-domain", message));
  }
  if (unfinished > 0) {
    warnings.push(warning("no-convergence", `${subject} uses a fit that reached no minimum ${inRows(unfinished)}`));
  }
  return warnings;
}
