import type { QuantileComparison, QuantileLevel } from "@sdi/inference";
import { type Column, type DisplayTable, fromColumns } from "../../blocks.js";
import { formatPercent, unavailable } from "../../text/numbers.js";
import { type AnyComparison, ranking } from "../verdicts.js";
import { numberColumn } from "./columns.js";
import { nameColumn } from "./forecast-tables.js";

/** Of more levels than these, the short table shows the nearest to each: the median and the 50, 80 and 95% intervals. */
const usualLevels = [0.025, 0.1, 0.25, 0.5, 0.75, 0.9, 0.975];

/** The score in scoringutils' three parts, for a symmetric set of quantiles. */
export function splitTables(result: AnyComparison): DisplayTable[] {
  if (!("quantiles" in result) || result.forecasts[0].dispersion === undefined) return [];
  const ranked = ranking(result);
  return [
    fromColumns("The same score, split into the width of the intervals and their misses", [
      nameColumn(ranked),
      numberColumn(
        "Dispersion",
        ranked.map(({ dispersion }) => dispersion),
      ),
      numberColumn(
        "Overprediction",
        ranked.map(({ overprediction }) => overprediction),
      ),
      numberColumn(
        "Underprediction",
        ranked.map(({ underprediction }) => underprediction),
      ),
    ]),
  ];
}

/** Coverage against the nominal level, for a few levels of a set of quantiles. */
export function coverageTables(result: AnyComparison): DisplayTable[] {
  if (!("quantiles" in result)) return [];
  const ranked = ranking(result);
  const shown = shownLevels(result.quantiles);
  const some =
    shown.length < result.quantiles.length ? ` (${shown.length} of the ${result.quantiles.length} levels)` : "";
  const columns = shown.map(
    (level): Column => [formatPercent(level.alpha), ranked.map(({ name }) => coverage(level, name))],
  );
  const caption = `Coverage: the percentage of outcomes at or below each quantile, which should match its level${some}`;
  return [fromColumns(caption, [nameColumn(ranked), ...columns])];
}

/** Every level of every forecast. */
export function levelTable(result: QuantileComparison): DisplayTable {
  const entries = ranking(result).flatMap(({ name }) =>
    result.quantiles.map((level, i) => ({ name, level, i, own: level.forecasts.find((one) => one.name === name) })),
  );
  return fromColumns("Each level under its own check loss, which is not doubled here", [
    ["Forecast", entries.map(({ name, i }) => (i === 0 ? name : ""))],
    ["Level", entries.map(({ level }) => formatPercent(level.alpha))],
    ["Coverage (%)", entries.map(({ level, name }) => coverage(level, name))],
    numberColumn(
      "Score",
      entries.map(({ own }) => own?.score.estimate),
    ),
    numberColumn(
      "MCB",
      entries.map(({ own }) => own?.mcb.estimate),
    ),
    numberColumn(
      "DSC",
      entries.map(({ own }) => own?.dsc.estimate),
    ),
  ]);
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
