import { checkChoice, checkLimit, checkOptionNames, SdiError, type Warning } from "@sdi/core";
import { findName, matchName } from "../find-name.js";
import type { Column, Table } from "../table.js";
import { sampleCells } from "../values/sample.js";
import { list, quote } from "../wording.js";
import { roleOf } from "./column-role.js";
import { canDeriveHorizon, HORIZON } from "./horizon.js";
import type { SelectOptions } from "./selection.js";

/** The part that each column plays. */
export interface Assignment {
  readonly outcome: Column;
  readonly forecasts: readonly Column[];
  /** Whether the forecasts were found rather than named. */
  readonly found: boolean;
  readonly covariates: readonly Column[];
  readonly model: Column | undefined;
  readonly by: readonly (Column | typeof HORIZON)[];
  /** `undefined` leaves the choice open. */
  readonly time: Column | "none" | undefined;
  /** The columns with none of these parts. */
  readonly spare: readonly Column[];
  readonly warnings: readonly Warning[];
}

/** Finds the named columns, and the forecasts if they are not named. */
export function assignColumns(table: Table, options: SelectOptions): Assignment {
  checkOptions(options);
  const names = table.columns.map(({ name }) => name);
  const find = (name: string): Column => table.columns[findName(names, name, "column")];
  const absent = (name: string): boolean => matchName(names, name).length === 0;
  const outcome = find(options.outcome);
  const named = options.forecasts?.map(find);
  const covariates = options.covariates?.map(find) ?? [];
  const model = options.model === undefined ? undefined : find(options.model);
  const by = (options.by ?? []).map((name) =>
    name === HORIZON && absent(name) && canDeriveHorizon(table) ? HORIZON : find(name),
  );
  const time =
    options.time === undefined ? undefined : options.time === "none" && absent("none") ? "none" : find(options.time);
  checkRepeats({ "--forecasts": named ?? [], "--covariates": covariates, "--by": by });
  checkRepeats({ "--outcome, --time, --model and --by": [outcome, time, model, ...by] });
  const taken = new Set([outcome, ...(named ?? []), ...covariates, model, time, ...by]);
  const free = table.columns.filter((column) => !taken.has(column));
  const forecasts = named ?? findForecasts(table, free);
  for (const { name } of forecasts) if (!named) findName(names, name, "column");
  if (model && forecasts.length > 1) {
    const choices = list(forecasts.map(({ name }) => quote(name)));
    throw new SdiError(
      "invalid-option",
      `with --model, --forecasts must name the one column of values, not ${choices}`,
    );
  }
  checkLimit("forecasts", forecasts.length);
  checkLimit("regressors", covariates.length);
  checkLimit("values", table.lines.length * (1 + forecasts.length + covariates.length));
  const spare = free.filter((column) => !forecasts.includes(column));
  const warnings = named ? [] : spare.flatMap((column) => passedOver(table, column));
  return { outcome, forecasts, found: !named, covariates, model, by, time, spare, warnings };
}

function checkOptions(options: SelectOptions): void {
  checkOptionNames(options, ["outcome", "forecasts", "covariates", "time", "model", "by", "missing"]);
  if (options.missing !== undefined) checkChoice("missing", options.missing, ["drop", "error"]);
  const { outcome, time = "", model = "", forecasts = [], covariates = [], by = [] } = options;
  for (const [option, name] of Object.entries({ outcome, time, model })) {
    if (typeof name !== "string") throw new SdiError("invalid-option", `${option} must be the name of a column`);
  }
  for (const [option, names] of Object.entries({ forecasts, covariates, by })) {
    if (Array.isArray(names) && names.every((name) => typeof name === "string")) continue;
    throw new SdiError("invalid-option", `${option} must be a list of names of columns`);
  }
}

function checkRepeats(lists: Record<string, readonly (Column | string | undefined)[]>): void {
  for (const [flags, columns] of Object.entries(lists)) {
    const repeated = columns.find((column, i) => typeof column === "object" && columns.indexOf(column) < i);
    if (typeof repeated !== "object") continue;
    throw new SdiError("invalid-option", `column ${quote(repeated.name)} is named twice in ${flags}`);
  }
}

/** Numbers with no name, other than in the first column, are workings beside the table. */
function isBeside({ name }: Column): boolean {
  return /^column \d+$/.test(name) && name !== "column 1";
}

function findForecasts(table: Table, free: readonly Column[]): Column[] {
  const forecasts = free.filter((column) => roleOf(table, column) === "number" && !isBeside(column));
  if (forecasts.length > 0) return forecasts;
  const examples = free.map((column) => `${quote(column.name)} (${quote(sampleCells(table, column)[0] ?? "")})`);
  const others = free.length === 0 ? "the table has no other column" : `the other columns are ${list(examples)}`;
  throw new SdiError(
    "invalid-data",
    `no column of numbers is left to be a forecast: ${others}. Name them with --forecasts`,
  );
}

/** A column that was not taken as a forecast, though its author may have meant it as one. */
function passedOver(table: Table, column: Column): Warning[] {
  const because = (reason: string): Warning[] => [
    { code: "column-skipped", message: `column ${quote(column.name)} is not taken as a forecast: ${reason}` },
  ];
  const role = roleOf(table, column);
  if (role === "empty") return because("it has no values");
  if (role === "number") return because("it has no name in the file");
  const cells = role === "text" ? sampleCells(table, column).map(String) : [];
  const numberLike = cells.filter((cell) => NUMBER_LIKE.test(cell));
  return 2 * numberLike.length > cells.length ? because(`it holds text such as ${quote(numberLike[0])}`) : [];
}

/** A formula, a spreadsheet's error, or a number with something unknown around it. */
const NUMBER_LIKE = /^(?:=|#[A-Z/]{3}|[^A-Za-z\d#]{0,3}\d|[A-Za-z]{1,3} ?-?\d+[.,]\d)/;
