import { compareWithGaps } from "./gaps/keep-gaps.js";
import type { AnyComparison } from "./gaps/merge.js";
import { withRelativeSkill } from "./gaps/relative-skill.js";
import type { Comparer } from "./gaps/shared-rows.js";
import type { CompareOptions } from "./options.js";
import type { ScoresByRow } from "./results.js";
import type { Rows } from "./sample/rows.js";
import { rowsBetween } from "./sample/take.js";
import type { Contender } from "./tests/test-equal.js";

/** The comparison of all the rows at once, or with `keepGaps` of each forecast's and each pair's own. */
export function compareModels<Result extends AnyComparison>(
  rows: Rows,
  options: CompareOptions,
  compareRows: Comparer<Result>,
): Result {
  if (options.keepGaps) return compareWithGaps(rows, options, compareRows);
  const result = compareRows(rows, options);
  const meanScore = (i: number): number => result.forecasts[i].score.estimate;
  const ranked = <Part extends Pick<AnyComparison, "forecasts">>(part: Part): Part => ({
    ...part,
    forecasts: withRelativeSkill(part.forecasts, meanScore, rows.settings.baseline),
  });
  return { ...ranked(result), ...(result.robust && { robust: ranked(result.robust) }) };
}

/** What the option `rowScores` adds to a result. */
export function rowScoresOf({ timeline }: Rows, forecasts: readonly Contender[]): Map<string, ScoresByRow> {
  const rows = timeline.layout.positions ?? rowsBetween(0, timeline.n);
  return new Map(forecasts.map(({ name, forecast }) => [name, { rows, scores: forecast.byRow() }]));
}
