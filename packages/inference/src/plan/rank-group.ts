import { compareScores, type ScoreOptions } from "../compare-scores.js";
import type { ScoreComparison } from "../results.js";
import type { GroupOfRows } from "./group.js";
import { withDates } from "./with-dates.js";

/**
 * `compareScores` for a group of a table's rows, whose "forecasts" are scores.
 *
 * @deprecated Use `run` of `@sdi/run`.
 */
export function rankGroup(group: GroupOfRows, options: ScoreOptions = {}): ScoreComparison<null> {
  const { forecasts: scores, time, weights } = group.series;
  return withDates(compareScores({ scores, time, weights }, options), group);
}
