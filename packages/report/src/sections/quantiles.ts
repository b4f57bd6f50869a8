import type { QuantileComparison, QuantileLevel } from "@sdi/inference";
import { byLevelFigure, coverageFigure } from "../charts/levels.js";
import { nameColumn } from "../content/columns.js";
import { isDecomposed, isQuantileSet, partLabels, parts, ranking } from "../content/verdicts.js";
import type { TidyRow } from "../groups.js";
import type { TableBlock } from "../table.js";
import { columnsOf, tableOf } from "../table.js";
import { formatCount, formatPercent, unavailable } from "../text/numbers.js";
import { capitalized } from "../text/phrases.js";
import type { ComparisonSection } from "./section.js";

/** Of more levels than these, the short table shows the nearest to each: the median and the 50, 80 and 95% intervals. */
const usualLevels = [0.025, 0.1, 0.25, 0.5, 0.75, 0.9, 0.975];

const splitParts = ["dispersion", "overprediction", "underprediction"] as const;
const intervalScoreInFull =
  "The weighted interval score (Bracher, Ray, Gneiting and Reich 2021) is twice the check loss, averaged over the levels.";
const crpsInFull = "With the sorted draws as its quantiles, it is their continuous ranked probability score (CRPS).";

/** A set of quantiles, level by level. */
export const quantiles: ComparisonSection = {
  title: "By quantile level",
  describe(result) {
    const draws = isDecomposed(result) ? result.settings.draws : undefined;
    if (!draws) return [];
    const count = [...new Set(draws)].map(formatCount).join(" to ");
    return [`Each forecast is ${isQuantileSet(result) ? "made of" : "taken from"} ${count} draws.`];
  },
  tables(result, { format }) {
    if (!isQuantileSet(result)) return [];
    return [...splitTables(result), coverageTable(result), ...(format === "html" ? [levelTable(result)] : [])];
  },
  figures: ({ result }, canvas) =>
    isQuantileSet(result) ? [byLevelFigure(result, canvas), coverageFigure(result, canvas)] : [],
  forecastRows: (forecast) =>
    splitParts.flatMap((quantity) =>
      forecast[quantity] === undefined ? [] : [{ quantity, estimate: forecast[quantity] }],
    ),
  rows: (result) => (isQuantileSet(result) ? result.quantiles.flatMap(levelRows) : []),
  method: (result) => (isQuantileSet(result) ? [intervalScoreInFull, result.settings.draws ? crpsInFull : ""] : []),
  sources: [
    [
      "Bracher, Ray, Gneiting and Reich",
      2021,
      "Evaluating epidemic forecasts in an interval format",
      "PLOS Computational Biology 17",
    ],
  ],
  terms: (result) => ({
    ...(isQuantileSet(result) && {
      Coverage: "The share of outcomes at or below a quantile. For a calibrated model it is near the quantile's level.",
    }),
  }),
};

/** The score in scoringutils' three parts, for a symmetric set of quantiles. */
function splitTables(result: QuantileComparison): TableBlock[] {
  if (result.forecasts[0].dispersion === undefined) return [];
  const ranked = ranking(result);
  const columns = splitParts.map((part) => columnsOf(ranked)(capitalized(part), (one) => one[part], "number"));
  const caption = "The same score, split into the width of the intervals and their misses";
  const float = { label: "interval score", method: [intervalScoreInFull] };
  return [{ ...tableOf(caption, [nameColumn(ranked), ...columns]), float }];
}

/** Coverage against the nominal level, for a few levels. */
function coverageTable(result: QuantileComparison): TableBlock {
  const ranked = ranking(result);
  const shown = shownLevels(result.quantiles);
  const some =
    shown.length < result.quantiles.length ? ` (${shown.length} of the ${result.quantiles.length} levels)` : "";
  const columns = shown.map((level) =>
    columnsOf(ranked)(levelLabel(level), ({ name }) => coverage(level, name), "number"),
  );
  const caption = `Coverage: the percentage of outcomes at or below each quantile, which should match its level${some}`;
  return { ...tableOf(caption, [nameColumn(ranked), ...columns]), float: { label: "coverage" } };
}

/** Every level of every forecast. */
function levelTable(result: QuantileComparison): TableBlock {
  const column = columnsOf(
    ranking(result).flatMap(({ name }) =>
      result.quantiles.map((level, i) => ({ name, level, i, own: level.forecasts.find((one) => one.name === name) })),
    ),
  );
  const table = tableOf("Each level under its own check loss, which is not doubled here", [
    column("Forecast", ({ name, i }) => (i === 0 ? name : "")),
    column("Level", ({ level }) => levelLabel(level), "number"),
    column("Coverage (%)", ({ level, name }) => coverage(level, name), "number"),
    ...parts.map((part) => column(partLabels[part], ({ own }) => own?.[part].estimate, "number")),
  ]);
  return { ...table, folded: "Every level, with its MCB and DSC" };
}

/** The levels of draws, such as 1/60, have no short decimals. */
function levelLabel({ alpha }: QuantileLevel): string {
  return formatPercent(Number(alpha.toFixed(5)));
}

function coverage({ forecasts }: QuantileLevel, name: string): string {
  const share = forecasts.find((forecast) => forecast.name === name)?.coverage;
  return share === undefined ? unavailable : (100 * share).toFixed(1);
}

function shownLevels(levels: readonly QuantileLevel[]): readonly QuantileLevel[] {
  if (levels.length <= usualLevels.length) return levels;
  const nearest = (usual: number): QuantileLevel =>
    levels.reduce((best, level) => (Math.abs(level.alpha - usual) < Math.abs(best.alpha - usual) ? level : best));
  return [...new Set(usualLevels.map(nearest))];
}

/** The quantities have names of their own, so that a filter on `score` gives the whole set's alone. */
function levelRows({ alpha, forecasts }: QuantileLevel): TidyRow[] {
  return forecasts.flatMap(({ name, coverage, score, mcb, dsc }) =>
    Object.entries({ coverage, levelScore: score.estimate, levelMcb: mcb.estimate, levelDsc: dsc.estimate }).map(
      ([quantity, estimate]) => ({ forecast: name, quantity, alpha, estimate }),
    ),
  );
}
