import { option, phrase, SdiError } from "@sdi/core";
import { type Asset, timeCell } from "@sdi/io";
import type { Cell, Table } from "@sdi/report";
import type { RiskData, RiskForecasts } from "@sdi/risk-models";
import { commandLine } from "../request/command-line.js";

export type Forecasts = RiskForecasts & { readonly kind: "forecast" };
type RiskAsset = Asset<keyof RiskData>;
type Column = readonly [name: string, cells: readonly Cell[]];

/** The time, one outcome and the forecasts. Any other column of numbers would be taken for a forecast. */
export function forecastTable(result: RiskForecasts, asset: RiskAsset): Table {
  const columns: Column[] = [
    ...timeColumn(result, asset),
    [outcomeName(result, asset), result.outcome],
    ...Array.from(asset.kept, ([name, cells]): Column => [name, cells.slice(result.train)]),
    ...result.forecasts.flatMap(({ name, values, shortfall }): Column[] => [
      [name, values],
      ...(shortfall ? [[shortfallName(name), shortfall] as const] : []),
    ]),
  ];
  const names = columns.map(([name]) => name);
  const twice = names.find((name, j) => names.indexOf(name) < j);
  if (twice !== undefined) {
    throw new SdiError("invalid-option", phrase`${option("keep")} would give the table two columns named "${twice}"`);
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
export function describeRun(result: RiskForecasts, asset: RiskAsset): string[] {
  const { time } = asset.group;
  const span = time ? ` (${timeCell(time, 0)} to ${timeCell(time, result.train - 1)})` : "";
  const target = result.alpha === null ? "the variance" : `the ${result.alpha} quantile`;
  const scale = result.realizedScale === 1 ? "" : ` Rescaled by ${Number(result.realizedScale.toPrecision(4))}.`;
  const forecast = `forecast ${target} for ${result.outcome.length} more`;
  const outcome = outcomeName(result, asset);
  const fitted = `Fitted on ${result.train} rows${span}, and ${forecast}.${scale} The outcome is "${outcome}".`;
  const models = result.forecasts.flatMap(({ name, shortfall }) => (shortfall ? [name] : []));
  if (models.length === 0) return [fitted];
  const options = { outcome, alpha: result.alpha ?? undefined, var: models, es: models.map(shortfallName) };
  const next = commandLine({ command: "backtest", files: ["FILE"], options });
  return [fitted, `To test VaR and ES together: ${next}`];
}

function shortfallName(model: string): string {
  return `${model}_es`;
}

/** A column that is copied keeps its name, unless a model has that name or a spreadsheet would take it for a formula. */
function outcomeName({ outcomeKind, realizedScale, forecasts }: RiskForecasts, { names }: RiskAsset): string {
  const unchanged = realizedScale === 1 ? names.realized : undefined;
  const own = outcomeKind === "return" ? names.returns : outcomeKind === "realized-variance" ? unchanged : undefined;
  const usable =
    own !== undefined &&
    (/^[\d^_]/.test(own) || own.charAt(0).toLowerCase() !== own.charAt(0).toUpperCase() || own >= "\u0370") &&
    ![...own].some((character) => character < " " || (character >= "\x7f" && character <= "\x9f")) &&
    !forecasts.some(({ name }) => [name, shortfallName(name)].includes(own));
  return usable ? own : outcomeKind.replace("-", "_");
}

/** Named so that the next command knows it for the time, with no `--time`. */
function timeColumn({ train, outcome }: RiskForecasts, { group: { time } }: RiskAsset): Column[] {
  return time ? [[time.kind === "date" ? "date" : "t", outcome.map((_, i) => timeCell(time, train + i))]] : [];
}
