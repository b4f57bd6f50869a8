import { type NamedColumn, type Warning, warning } from "@sdi/core";
import type { Score } from "@sdi/scores";
import { buildRegressors } from "../fits/regressors.js";
import type { SampleSettings } from "../sample/results.js";
import { buildTimeline } from "../sample/timeline.js";
import { type History, onRows } from "./history.js";

/** Unknown outcomes at the end are the future. One before a known outcome is a gap. */
export function gapWarnings(y: Float64Array, steps: Float64Array): Warning[] {
  const last = steps.reduce(
    (latest, step, t) => (Number.isNaN(y[t]) ? latest : Math.max(latest, step)),
    Number.NEGATIVE_INFINITY,
  );
  const isGap = (value: number, t: number): boolean => Number.isNaN(value) && steps[t] < last;
  const gaps = y.filter(isGap).length;
  if (gaps === 0) return [];
  const message = `${gaps} of the past rows had no outcome, so nothing was learnt from them`;
  return [{ code: "unknown-outcomes", message, index: y.findIndex(isGap) }];
}

export function blankWarnings(
  name: string,
  blank: number,
  rows: number,
  { relativeTo, scale }: SampleSettings,
): Warning[] {
  if (blank === 0) return [];
  const needs = ["a forecast", relativeTo && "the series that it is relative to", scale && "a scale"].filter(Boolean);
  return [
    warning("rows-dropped", `"${name}" has no value in ${blank} of ${rows} rows, which lack ${needs.join(" or ")}`),
  ];
}

/** A straight line knows no bounds, so it can turn probabilities or counts into values that they cannot have. */
export function rangeWarnings({ name, values: x }: NamedColumn, y: Float64Array, mended: Float64Array): Warning[] {
  if (x.some((value) => value < 0) || y.some((value) => value < 0)) return [];
  const isProbability = !x.some((value) => value > 1) && !y.some((value) => value > 0 && value !== 1);
  const outside = mended.filter((value) => value < 0 || (isProbability && value > 1)).length;
  if (outside === 0) return [];
  const where = isProbability ? "outside 0 to 1" : "negative";
  const message = `the recalibration of "${name}" is ${where} in ${outside} of ${mended.length} rows, though no outcome or forecast is`;
  return [warning("outside-range", message)];
}

/** Names the regressors that are constant or collinear over all the rows that were learnt from. */
export function regressorWarnings(
  history: Pick<History, "forecast" | "design">,
  rows: Uint32Array,
  score: Score,
): readonly Warning[] {
  if (rows.length === 0) return [];
  return buildRegressors(...onRows(history, rows), { score, timeline: buildTimeline(rows.length) }).warnings;
}

/** `counts` are of the `rows` that had too little to learn from, left the domain, or used an unfinished fit. */
export function fitWarnings(
  name: string,
  score: Score,
  counts: Readonly<Record<"early" | "outside" | "unfinished", number>>,
  rows: number,
): Warning[] {
  const stands = ", where the forecast itself stands";
  const say = (code: string, count: number, fault: string, effect = ""): Warning[] =>
    count === 0 ? [] : [warning(code, `the recalibration of "${name}" ${fault} in ${count} of ${rows} rows${effect}`)];
  return [
    ...say("short-series", counts.early, "had too few earlier outcomes to learn from", stands),
    ...say("outside-domain", counts.outside, `left the domain of ${score.name}`, stands),
    ...say("no-convergence", counts.unfinished, "uses a fit that reached no minimum"),
  ];
}
