import { type Warning, warning } from "@sdi/core";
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

export function fitWarnings(history: History, score: Score, replaced: number, unfinished: number): Warning[] {
  const { forecast, usable, outcome, train } = history;
  const timeline = buildTimeline(usable.length, undefined, undefined);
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
