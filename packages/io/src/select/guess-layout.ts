import { matchName } from "../find-name.js";
import { rowsWhere, type Table } from "../table.js";
import { isMissing } from "../values/cell-kind.js";
import { isModelName } from "../values/column-names.js";
import { attempt } from "./attempt.js";
import { boundsAmong } from "./bounds.js";
import { otherLevels } from "./check-target.js";
import { kindOf } from "./column-kind.js";
import { derivedKey } from "./derived-keys.js";
import { findDistinguishingColumns } from "./distinguish.js";
import { horizonColumn } from "./horizons.js";
import { type Layout, readLayout, valueColumns } from "./layout.js";
import { COLUMN_LISTS, findNamed, ONE_COLUMN } from "./named-columns.js";
import { listRoles } from "./reading.js";
import type { Change } from "./remedies.js";
import { adviseOn } from "./repeated-rows.js";
import { decideRoles } from "./roles.js";
import type { ColumnRole, SelectOptions } from "./selection.js";

/** The layout as far as bad data and wrong options let it be read. */
export function roughLayout(table: Table, options: SelectOptions): Layout {
  const named = attempt(() => findNamed(table, options)) ?? findNamed(table, {});
  const roles = decideRoles(table, named, options);
  const keys = { time: undefined, model: undefined, level: undefined, draw: undefined, by: [], pool: undefined };
  return (
    attempt(() => readLayout(table, options, named, roles)) ?? { table, options, named, roles, spare: [], ...keys }
  );
}

export function rolesIn(layout: Layout): ColumnRole[] {
  const horizon = horizonColumn(layout);
  return listRoles(layout.roles, layout.named, layout.time, horizon ? [horizon] : []);
}

/** The options that make series of the rows: the columns of models, levels, draws and series, or a score for bounds. */
export function guessLayout(layout: Layout): Change {
  const { table, time, spare } = layout;
  const values = valueColumns(layout);
  const bounds = boundsAmong(spare.filter((column) => kindOf(table, column) === "number"));
  const hasOnlyBounds = values.length === 0 && [...bounds.values()].some(({ level }) => level !== undefined);
  const judged = hasOnlyBounds ? [...bounds.keys()] : values;
  const rows = rowsWhere(table, (row) => judged.some((column) => !isMissing(column.cell(row))));
  const level = otherLevels(layout, rows)?.column;
  const wis = hasOnlyBounds && !layout.options.scores && { score: "wis" };
  // With no time, or one that comes round again, nothing shows that rows repeat.
  if (!time || (time.isWeak && time.kind === "number")) {
    const model = spare.find((column) => isModelName(column.name) && kindOf(table, column) === "text");
    return { ...wis, ...(model && { model: model.name }), ...(level && { quantile: level.name }) };
  }
  const found = findDistinguishingColumns(layout, rows, level);
  // Rows that repeat with nothing to tell them apart may be a mistake, which the user should hear of.
  return { ...wis, ...(found.isComplete ? adviseOn(layout, found).changes[0] : found.form) };
}

/** The options without those that are undefined, and without names that match no one column. */
export function withKnownNames(table: Table, options: SelectOptions): SelectOptions {
  const names = table.columns.map(({ name }) => name);
  const exists = (name: string): boolean => matchName(names, name).length === 1;
  const entries = Object.entries(options).flatMap(([option, value]): [string, unknown][] => {
    if (value === undefined) return [];
    if (ONE_COLUMN.some((one) => one === option)) {
      return exists(value) || (option === "time" && value === "none") ? [[option, value]] : [];
    }
    const isList = [...COLUMN_LISTS, "scores"].includes(option) && Array.isArray(value);
    if (!isList || (option === "forecasts" && options.bounds)) return [[option, value]];
    const isKey = ["by", "pool", "across"].includes(option);
    return [[option, value.filter((name: string) => exists(name) || (isKey && derivedKey(table, name)))]];
  });
  return Object.fromEntries(entries);
}
