import { SdiError } from "@sdi/core";
import { PreparedSeries } from "@sdi/hac";
import { meanAbsolute } from "@sdi/linalg";
import type { Score } from "@sdi/scores";

/** The rounding error of a mean score, as a share of its size. */
export const MEAN_ROUNDING = 1e-13;

/** A forecast, given or fitted, with its score in each row. */
export interface Scored {
  readonly values: Float64Array;
  readonly losses: PreparedSeries;
  /** The mean absolute score, against which differences are judged to be rounding. */
  readonly size: number;
}

/** `label` names the forecast in an error. */
export function scored(label: string, values: Float64Array, y: Float64Array, score: Score): Scored {
  const losses = new Float64Array(y.length);
  score.losses(values, y, losses);
  const size = meanAbsolute(losses);
  // Variances square the scores, and must stay finite too.
  if (!(size < 1e140)) {
    const t = losses.findIndex((loss) => !(Math.abs(loss) < 1e140));
    const cause = `${label} has a ${score.name} score of ${losses[t]} at the value ${values[t]} and outcome ${y[t]}`;
    throw new SdiError("outside-domain", `${cause}, which cannot be averaged`);
  }
  return { values, losses: new PreparedSeries(losses), size };
}

/** How much lower the mean score of `better` is, where a gain within rounding of zero is zero. */
export function gain(worse: Scored, better: Scored): number {
  const difference = worse.losses.mean - better.losses.mean;
  return difference > MEAN_ROUNDING * worse.size ? difference : 0;
}
