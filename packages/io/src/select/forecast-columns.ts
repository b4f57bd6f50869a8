import { checkLimit, option, phrase, SdiError, type Warning, warning } from "@sdi/core";
import { findName, matchName } from "../find-name.js";
import type { Column, Table } from "../table.js";
import { sampleCells } from "../values/sample.js";
import { list, quote } from "../wording.js";
import { boundsAmong } from "./bounds.js";
import { kindOf } from "./column-kind.js";
import { valueColumns } from "./layout.js";
import type { Named } from "./named-columns.js";
import { RemediableError } from "./remedies.js";
import type { Verdict } from "./roles.js";
import type { SelectOptions } from "./selection.js";

/** A column of forecasts or scores, with the model and level in its name. A long table has those in other columns. */
export interface ForecastColumn {
  readonly column: Column;
  readonly model: string;
  readonly level?: number | undefined;
}

/** The name of the model whose columns are just `p10`, `p50` and `p90`. */
const NAMELESS = "forecast";

/** The columns that the options or the rules made forecasts. It throws if they do not make a comparison. */
export function chooseForecasts(
  table: Table,
  named: Named,
  roles: ReadonlyMap<Column, Verdict>,
  options: SelectOptions,
): ForecastColumn[] {
  const having = (...wanted: string[]): Column[] =>
    table.columns.filter((column) => wanted.includes(roles.get(column)?.role ?? ""));
  const columns = valueColumns({ table, named, roles });
  const free = having("unused", "time", "level").filter((column) => ![named.time, named.quantile].includes(column));
  const numbers = free.filter((column) => kindOf(table, column) === "number");
  const chosen =
    options.bounds && !named.quantile
      ? withLevels(columns, numbers, options)
      : columns.map((column) => ({ column, model: column.name }));
  if (chosen.length === 0 && !named.forecasts) throw noneLeft(table, free, numbers, options);
  const models = [...new Set(chosen.map(({ model }) => model))];
  checkLimit("forecasts", models.length);
  if (!named.model || models.length <= 1) return chosen;
  const listing = options.scores ? "scores" : "forecasts";
  throw new RemediableError(
    "invalid-option",
    phrase`with ${option("model")}, ${option(listing)} must name the one column of values, not ${list(models.map(quote))}`,
    models.slice(0, 3).map((model) => ({ [listing]: [model] })),
  );
}

function noneLeft(table: Table, free: readonly Column[], numbers: readonly Column[], options: SelectOptions): SdiError {
  const bounds = [...boundsAmong(numbers)].filter(([, { level }]) => level !== undefined);
  if (bounds.length > 0 && !options.scores) {
    const wis = option("score", "wis");
    const fault = `there are only bounds of intervals, such as ${quote(bounds[0][0].name)}`;
    const advice = phrase`judge them together with ${wis}, or name those of one level with ${option("forecasts")}`;
    const change = { score: "wis" };
    return new RemediableError("invalid-data", phrase`${fault}: ${advice}`, [change], { options: change });
  }
  const examples = free.map((column) => `${quote(column.name)} (${quote(sampleCells(table, column)[0] ?? "")})`);
  const others = free.length === 0 ? "the table has no other column" : `the other columns are ${list(examples)}`;
  const [noun, listing] = options.scores ? ["score", "scores"] : ["forecast", "forecasts"];
  const message = phrase`no column of numbers is left to be a ${noun}: ${others}. Name them with ${option(listing)}`;
  return new SdiError("invalid-data", message);
}

/** Each column with the model and the level in its name. Every model must give every level, once. */
function withLevels(columns: readonly Column[], others: readonly Column[], options: SelectOptions): ForecastColumn[] {
  const bounds = boundsAmong([...columns, ...others]);
  const levelled = [...bounds].filter(([, { level }]) => level !== undefined);
  if (levelled.length === 0) throw noLevels([...bounds.keys()][0]);
  const known = [...new Set(levelled.flatMap(([{ name }, { model }]) => [model || name, name]))];
  for (const name of options.forecasts ?? (options.model === undefined ? options.models : undefined) ?? []) {
    if (matchName(known, name).length === 0) findName(known, name, "model");
  }
  const chosen = columns.map((column) => {
    const bound = bounds.get(column);
    return { column, model: bound?.model || NAMELESS, level: bound?.level };
  });
  const levels = [...new Set(chosen.map(({ level }) => level))];
  for (const model of new Set(chosen.map((one) => one.model))) {
    for (const level of levels) {
      const own = chosen.filter((one) => one.model === model && one.level === level);
      if (own.length === 1) continue;
      const fault =
        own.length === 0
          ? `model ${quote(model)} has no column for the level ${level}, which another has`
          : `columns ${list(own.map(({ column }) => quote(column.name)))} all state the level ${level}`;
      throw new SdiError(
        "invalid-data",
        phrase`${fault}: name the models or columns to use with ${option("forecasts")}`,
      );
    }
  }
  return chosen;
}

function noLevels(bound: Column | undefined): SdiError {
  const fault = bound
    ? `column ${quote(bound.name)} does not say which interval it bounds`
    : "no column's name states a quantile level";
  const advice = bound
    ? phrase`judge one bound with its level, as in ${option("forecasts", bound.name)} ${option("score", "quantile:0.1")}`
    : phrase`give a long table's column of levels with ${option("quantile")}`;
  return new SdiError("invalid-data", phrase`${fault}: use names such as M-lo-80, M-hi-80 or M_q0.1, or ${advice}`);
}

/** A warning for each reason to leave out a column that may have been meant as a forecast. */
export function skippedColumns(roles: ReadonlyMap<Column, Verdict>, noun: string): Warning[] {
  const skipped = [...roles].filter(([, { warn }]) => warn);
  return [...new Set(skipped.map(([, { reason }]) => reason))].map((reason) => {
    const columns = skipped.filter(([, verdict]) => verdict.reason === reason).map(([column]) => column);
    const names = list(
      columns.map(({ name }) => quote(name)),
      8,
    );
    const each = reason.startsWith("it ") ? `each ${reason.slice(3)}` : `for each, ${reason}`;
    const said =
      columns.length === 1
        ? `column ${names} is not taken as a ${noun}: ${reason}`
        : `columns ${names} are not taken as ${noun}s: ${each}`;
    const isSet = [...boundsAmong(columns).values()].filter(({ level }) => level !== undefined).length > 1;
    if (!isSet || reason.includes("no values")) return warning("column-skipped", said);
    const message = phrase`${said}. To judge them, give ${option("score", "wis")}`;
    return warning("column-skipped", message, { options: { score: "wis" } });
  });
}
