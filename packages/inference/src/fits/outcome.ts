import { SdiError } from "@sdi/core";
import { magnitude, meanAbsolute, ROUNDING } from "@sdi/linalg";
import { bestConstant } from "@sdi/regression";
import type { Score } from "@sdi/scores";
import type { Timeline } from "../sample/timeline.js";
import type { RowScores } from "../series.js";

/** A forecast, given or fitted, with its scores. */
export interface Scored extends RowScores {
  readonly values: Float64Array;
}

/** What happened and how forecasts of it are scored: what all the fits share. */
export interface Outcome {
  readonly y: Float64Array;
  readonly score: Score;
  readonly timeline: Timeline;
  /** The best constant forecast. Its mean score is UNC. */
  readonly reference: Scored;
  /** Forecasts closer than this differ by rounding alone. */
  readonly resolution: number;
}

export function prepareOutcome(y: Float64Array, score: Score, timeline: Timeline): Outcome {
  const constant = new Float64Array(y.length).fill(bestConstant(y, score, timeline.weights));
  const reference = scored("the best constant", constant, { y, score, timeline });
  return { y, score, timeline, reference, resolution: resolutionOf(y) };
}

export function resolutionOf(y: Float64Array): number {
  return 2 * ROUNDING * magnitude(y);
}

/** Variances square the scores, and must stay finite too. */
const LARGEST_SCORE = 1e140;

/** `label` names the forecast in an error. */
export function scored(
  label: string,
  values: Float64Array,
  { y, score, timeline }: Pick<Outcome, "y" | "score" | "timeline">,
): Scored {
  const losses = lossesOf(values, y, score);
  const size = meanAbsolute(losses, timeline.weights);
  if (!(size < LARGEST_SCORE)) {
    const t = losses.findIndex((loss) => !(Math.abs(loss) < LARGEST_SCORE));
    const cause = `${label} has a ${score.name} score of ${losses[t]} at the value ${values[t]} and outcome ${y[t]}`;
    throw new SdiError("outside-domain", `${cause}, which cannot be averaged`);
  }
  return { values, losses: timeline.byTime(losses), size, byRow: () => lossesOf(values, y, score) };
}

function lossesOf(values: Float64Array, y: Float64Array, score: Score): Float64Array {
  const losses = new Float64Array(y.length);
  score.losses(values, y, losses);
  return losses;
}
