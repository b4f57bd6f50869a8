import { nameColumn } from "../content/columns.js";
import { rowsOf } from "../content/estimate-rows.js";
import type { AnyForecast } from "../content/verdicts.js";
import { hasGaps, isDecomposed, rankedBy, ranking, sharedPairs } from "../content/verdicts.js";
import { columnsOf, tableOf } from "../table.js";
import { counted } from "../text/phrases.js";
import type { ComparisonSection } from "./section.js";

const skillInFull =
  "A forecast's relative skill (Cramer et al. 2022) is the geometric mean, over all the forecasts, of the ratio of its " +
  "score to theirs on the rows that they share.";

/** Forecasts that do not all have the same rows. */
export const gaps: ComparisonSection = {
  title: "Forecasts with gaps",
  describe: (result) =>
    hasGaps(result) ? ["Each forecast is scored on its own rows, and each pair on the rows that both have."] : [],
  tables(result) {
    if (!hasGaps(result)) return [];
    const ranked: readonly AnyForecast[] = ranking(result);
    const column = columnsOf(ranked);
    const { baseline } = result.settings;
    const apart = result.pairs.length - sharedPairs(result).length;
    const isRanked = rankedBy(result) !== undefined;
    const columns = [
      nameColumn(ranked),
      column("Rows", ({ n }) => n, "count"),
      ...(isRanked ? [column("Relative skill", ({ relativeSkill }) => relativeSkill, "number")] : []),
      ...(isDecomposed(result) ? [column("UNC", ({ unc }) => unc?.estimate, "number")] : []),
    ];
    const notes = [
      isRanked
        ? `Relative skill sets the scores against each other on shared rows. Lower is better, and 1 is ${baseline ?? "the average"}. It has no test.`
        : "Relative skill needs positive scores, so the forecasts are not ranked.",
      ...(apart > 0 ? [`No rows are shared in ${counted(apart, "pair")}.`] : []),
    ];
    const float = { label: "relative skill", method: isRanked ? [skillInFull] : [] };
    return [
      { ...tableOf(isRanked ? "Relative skill, best first" : "The rows of each forecast", columns, notes), float },
    ];
  },
  // Only a forecast that was allowed gaps has its own `n`.
  forecastRows: ({ n, relativeSkill, unc }) => [
    ...(n === undefined || relativeSkill === undefined ? [] : [{ quantity: "relativeSkill", estimate: relativeSkill }]),
    ...rowsOf("ownUnc", unc),
  ],
  method: (result) => (hasGaps(result) && rankedBy(result) ? [skillInFull] : []),
  sources: [
    [
      "Cramer et al.",
      2022,
      "Evaluation of individual and ensemble probabilistic forecasts of COVID-19 mortality in the United States",
      "Proceedings of the National Academy of Sciences 119",
    ],
  ],
};
