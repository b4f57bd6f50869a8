import { SdiError } from "@sdi/core";
import type { Domain, Score } from "./score.js";

export const REAL: Domain = [Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY];
export const POSITIVE: Domain = [0, Number.POSITIVE_INFINITY];

/**
 * Throws at the first value that `score` cannot take in this role. `label` names the series in the error.
 * Rows of weight 0 are passed over.
 */
export function checkDomain(
  score: Score,
  role: "outcome" | "forecast",
  label: string,
  values: Float64Array,
  weights?: Float64Array,
): void {
  const [lower, upper] = score.domain;
  for (let t = 0; t < values.length; t++) {
    const value = values[t];
    if ((value > lower && value < upper) || weights?.[t] === 0) continue;
    const outcomeOnEdge = role === "outcome" && (value === lower || value === upper);
    if (outcomeOnEdge && scoresEdge(score, value)) continue;
    const bound = value <= lower ? lower : upper;
    const closed = role === "outcome" && scoresEdge(score, bound);
    const [strict, loose] = value <= lower ? ["above", "of at least"] : ["below", "of at most"];
    const rule = `${score.name} needs ${role}s ${closed ? loose : strict} ${bound}`;
    const advice = outcomeOnEdge && score.edgeAdvice ? `; ${score.edgeAdvice}` : "";
    const suggestion = outcomeOnEdge && score.edgeScore ? { options: { score: score.edgeScore } } : undefined;
    throw new SdiError("outside-domain", `${label} is ${value} in row ${t + 1}, but ${rule}${advice}`, t, suggestion);
  }
}

/** Whether an outcome at this end of the domain has a finite score. */
function scoresEdge(score: Score, edge: number): boolean {
  const [lower, upper] = score.domain;
  const step = Math.min(Math.max(1, Math.abs(edge)), (upper - lower) / 2);
  return Number.isFinite(score.loss(edge === lower ? edge + step : edge - step, edge));
}
