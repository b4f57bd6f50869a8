import { SdiError } from "@sdi/core";
import type { Cell, Table } from "@sdi/report";
import type { RiskForecasts } from "@sdi/risk-models";
import type { Asset } from "./forecast-input.js";
import { timeCell } from "./forecast-time.js";

type Column = readonly [name: string, cells: readonly Cell[]];

/** The time, one outcome and the forecasts. Any other column of numbers would be taken for a forecast. */
export function forecastTable(result: RiskForecasts, asset: Asset): Table {
  const columns: Column[] = [
    ...timeColumn(result, asset),
    [outcomeName(result, asset), result.outcome],
    ...Array.from(asset.kept, ([name, cells]): Column => [name, cells.slice(result.train)]),
    ...result.forecasts.map(({ name, values }): Column => [name, values]),
  ];
  const names = columns.map(([name]) => name);
  const twice = names.find((name, j) => names.indexOf(name) < j);
  if (twice !== undefined) {
    throw new SdiError("invalid-option", `--keep would give the table two columns named "${twice}"`);
  }
  return { columns: names, rows: result.outcome.map((_, i) => columns.map(([, cells]) => cells[i])) };
}

export function parameterTable({ forecasts }: RiskForecasts): Table {
  const rows = forecasts.flatMap(({ name, parameters, converged }) =>
    Object.entries(parameters).map((entry) => [name, ...entry, converged]),
  );
  return { columns: ["model", "parameter", "value", "converged"], rows };
}

/** What was fitted on which rows, and what to name as the outcome next. */
export function describeRun(result: RiskForecasts, asset: Asset): string {
  const { time } = asset.group;
  const span = time ? ` (${timeCell(time, 0)} to ${timeCell(time, result.train - 1)})` : "";
  const target = result.alpha === null ? "the variance" : `the ${result.alpha} quantile`;
  const scale = result.realizedScale === 1 ? "" : ` Rescaled by ${Number(result.realizedScale.toPrecision(4))}.`;
  const forecast = `forecast ${target} for ${result.outcome.length} more`;
  return `Fitted on ${result.train} rows${span}, and ${forecast}.${scale} The outcome is "${outcomeName(result, asset)}".`;
}

/** A column that is copied keeps its name, unless a model has that name or a spreadsheet would take it for a formula. */
function outcomeName({ outcomeKind, realizedScale, forecasts }: RiskForecasts, { names }: Asset): string {
  const unchanged = realizedScale === 1 ? names.realized : undefined;
  const own = outcomeKind === "return" ? names.returns : outcomeKind === "realized-variance" ? unchanged : undefined;
  const usable =
    own !== undefined && /^[\p{L}\d^_][^\p{Cc}]*$/u.test(own) && !forecasts.some(({ name }) => name === own);
  return usable ? own : outcomeKind.replace("-", "_");
}

/** Named so that the next command knows it for the time, with no `--time`. */
function timeColumn({ train, outcome }: RiskForecasts, { group: { time } }: Asset): Column[] {
  return time ? [[time.kind === "date" ? "date" : "t", outcome.map((_, i) => timeCell(time, train + i))]] : [];
}
