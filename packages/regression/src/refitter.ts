import type { Score } from "@sdi/scores";
import { quantileRefitter } from "./quantile/refit.js";
import { smoothRefitter } from "./smooth/refit.js";
import type { Refitter, Stretch } from "./stretch.js";

/** Fits again and again on rows that change a few at a time, each time from the last fit. */
export function refitter(stretch: Stretch, score: Score): Refitter {
  if (score.kind === "smooth") return smoothRefitter(stretch, score);
  return score.transform ? () => null : quantileRefitter(stretch, score.target.alpha);
}
