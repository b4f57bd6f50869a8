import { SdiError } from "@sdi/core";
import { columnFrom, magnitude, meanAbsolute, ROUNDING, type Workspace } from "@sdi/linalg";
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
  /** Where the fits take their columns from, if those are lent. */
  readonly workspace?: Workspace | undefined;
}

export function prepareOutcome(y: Float64Array, score: Score, timeline: Timeline, workspace?: Workspace): Outcome {
  const constant = columnFrom(workspace, y.length).fill(bestConstant(y, score, timeline.weights));
  const reference = scored("the best constant", constant, { y, score, timeline, workspace });
  return { y, score, timeline, reference, resolution: resolutionOf(y), workspace };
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
  { y, score, timeline, workspace }: Omit<Outcome, "reference" | "resolution">,
): Scored {
  const losses = lossesOf(values, y, score, workspace);
  const size = meanAbsolute(losses, timeline.weights);
  if (!(size < LARGEST_SCORE)) {
    const t = losses.findIndex((loss) => !(Math.abs(loss) < LARGEST_SCORE));
    const cause = `${label} has a ${score.name} score of ${losses[t]} at the value ${values[t]} and outcome ${y[t]}`;
    throw new SdiError("outside-domain", `${cause}, which cannot be averaged`);
  }
  return { values, losses: timeline.byTime(losses), size, byRow: () => lossesOf(values, y, score) };
}

function lossesOf(values: Float64Array, y: Float64Array, score: Score, workspace?: Workspace): Float64Array {
  const losses = columnFrom(workspace, y.length);
  score.losses(values, y, losses);
  return losses;
}
