import { SdiError } from "@sdi/core";
import { matchName } from "../find-name.js";
import type { Column, Table } from "../table.js";
import {
  isModelName,
  isOutcomeName,
  isProfitName,
  isTargetName,
  isValueName,
  mentionsOutcome,
} from "../values/column-names.js";
import { withoutTextCodes } from "../values/missing-codes.js";
import { roughly } from "../values/parse-number.js";
import { sampleCells } from "../values/sample.js";
import { boundsAmong } from "./bounds.js";
import { holdsNumbers, kindOf } from "./column-kind.js";
import { derivedKey } from "./derived-keys.js";
import { COLUMN_LISTS, findNamed, ONE_COLUMN } from "./named-columns.js";
import { likenessTo } from "./patterns.js";
import { listRoles } from "./reading.js";
import { remediesOf } from "./remedies.js";
import { decideRoles } from "./roles.js";
import { selectSeries } from "./select-series.js";
import type { ColumnRole, SelectOptions } from "./selection.js";
import { findTime } from "./time-column.js";

/** Options to offer for a table, and the part that each column has under them. */
export interface Suggestion {
  readonly options: SelectOptions;
  readonly columns: readonly ColumnRole[];
}

/**
 * For a form: the options given, with guesses at the outcome, and at the columns of models, levels and series.
 * The roles are those that `selectSeries` gives. Names that the table lacks are passed over, and bad data are no error.
 */
export function suggestRoles(file: Table, given: SelectOptions = {}): Suggestion {
  const table = withoutTextCodes(file, given.na);
  let options = known(table, given);
  if (options.outcome === undefined && !options.scores) options = { ...options, outcome: guessOutcome(table, options) };
  // Each error names what is still open: first the form of the forecasts, then what tells the rows apart.
  for (;;) {
    const selection = attempt(() => selectSeries(table, options));
    if (!(selection instanceof SdiError)) return { options, columns: selection.columns };
    const next = { ...options };
    for (const { option, value } of remediesOf(selection)[0] ?? [])
      Object.assign(next, guessFrom(options, option, value));
    if (Object.keys(next).every((name) => name in options)) break;
    options = next;
  }
  const named = attempt(() => findNamed(table, options));
  const usable = named instanceof SdiError ? findNamed(table, {}) : named;
  const roles = decideRoles(table, usable, options);
  const time = attempt(() => findTime(table, usable, roles));
  return { options, columns: listRoles(roles, usable, time instanceof SdiError ? undefined : time) };
}

function attempt<T>(work: () => T): T | SdiError {
  try {
    return work();
  } catch (error) {
    if (error instanceof SdiError) return error;
    throw error;
  }
}

/** The option that a mention stands for, unless it has been given. */
function guessFrom(options: SelectOptions, name: string, value: unknown): SelectOptions {
  if (name in options) return {};
  if (name === "model" || name === "quantile") return { [name]: String(value) };
  if (name === "forecasts" || name === "scores") return { [name]: [String(value)] };
  // Rows that repeat with nothing to tell them apart may be a mistake, which the user should hear of.
  if ((name === "pool" || name === "by") && value !== undefined) return { [name]: String(value).split(",") };
  return name === "score" && !("bounds" in options) ? { bounds: true } : {};
}

/** The options without those that are undefined, and without names that match no one column. */
function known(table: Table, options: SelectOptions): SelectOptions {
  const names = table.columns.map(({ name }) => name);
  const exists = (name: string): boolean => matchName(names, name).length === 1;
  const entries = Object.entries(options).flatMap(([option, value]): [string, unknown][] => {
    if (value === undefined) return [];
    if (ONE_COLUMN.some((one) => one === option)) {
      return exists(value) || (option === "time" && value === "none") ? [[option, value]] : [];
    }
    const isList = [...COLUMN_LISTS, "scores"].includes(option) && Array.isArray(value);
    if (!isList || (option === "forecasts" && options.bounds)) return [[option, value]];
    const isKey = option === "by" || option === "pool";
    return [[option, value.filter((name: string) => exists(name) || (isKey && derivedKey(table, name)))]];
  });
  return Object.fromEntries(entries);
}

function guessOutcome(table: Table, options: SelectOptions): string | undefined {
  const taken = Object.values(options).flat();
  const free = table.columns.filter((column) => !taken.includes(column.name) && holdsNumbers(table, column));
  const bounds = boundsAmong(free);
  const numbers = free.filter((column) => kindOf(table, column) === "number" && !bounds.has(column));
  const isLong = table.columns.some((column) => isModelName(column.name) && kindOf(table, column) === "text");
  // From the surest sign of an outcome to the weakest.
  const signs: ((column: Column) => boolean)[] = [
    ({ name }) => isOutcomeName(name) || isTargetName(name),
    ({ name }) => isProfitName(name),
    ({ name }) => mentionsOutcome(name),
    (column) => sampleCells(table, column).every((cell) => [0, 1].includes(roughly(cell))),
    (column) =>
      !(isLong && isValueName(column.name)) &&
      numbers.slice(0, 20).some((other) => other !== column && likenessTo(table, column, other) === "tracks"),
    ({ name }) => !isValueName(name) || !isLong,
  ];
  return (signs.map((sign) => numbers.find(sign)).find(Boolean) ?? free[0] ?? table.columns[0])?.name;
}
