import { option, phrase, SdiError, warning } from "@sdi/core";
import { columnNamed, matchName } from "../find-name.js";
import { describeColumns } from "../select/describe-columns.js";
import type { Column, Table } from "../table.js";
import { isKeyName, isModelName } from "../values/column-names.js";
import { list, quote } from "../wording.js";
import { fileLabels, isPart, isSubmission } from "./file-labels.js";
import type { NamedTable } from "./named-table.js";
import { alignColumns, stack } from "./stack.js";
import { timeOf } from "./time-of.js";

/** The parts that the user gave to columns, as far as they bear on how files go together. */
export interface GivenRoles {
  readonly outcome?: string | undefined;
  readonly time?: string | undefined;
  readonly model?: string | undefined;
  readonly by?: readonly string[] | undefined;
  readonly pool?: readonly string[] | undefined;
}

/** A table made of files. */
export interface CombinedTable {
  readonly table: Table;
  /** The column of models: the one that was given or that folders name, or `file` if each file holds one model. */
  readonly model: string | undefined;
}

/** The column that says which file a row came from. */
const FILE = "file";

/** Stacks files that have a column of models, or no time in common. Otherwise each file holds one model. */
export function mergeFiles(files: readonly NamedTable[], roles: GivenRoles): CombinedTable {
  const { model, by = [], pool = [] } = roles;
  const tables = files.map(({ table }) => table);
  checkAllHave(files, roles);
  const taken = tables.some((table) => columnNamed(table, FILE));
  const isAsked = (name: string): boolean => matchName([model ?? "", ...by, ...pool], name).length > 0;
  if (isAsked(FILE) && !taken) return { table: stack(withLabels(files, FILE)), model };
  if (files.length === 1) return { table: tables[0], model };
  const folders = tables[0].columns.filter(({ isLabel }) => isLabel).map(({ name }) => name);
  const modelFolder = folders.find((name) => isModelName(name) && !isAsked(name));
  const areSeries =
    folders.some((name) => isAsked(name) || isKeyName(name)) || (folders.length > 0 && differInOutcome(files, roles));
  if (model !== undefined || modelFolder || areSeries || tables.every(hasModels))
    return { table: stack(tables), model: model ?? modelFolder };
  if (files.every(({ name }) => isSubmission(name)) || shareTimes(tables, roles)) {
    const name = taken ? "name of file" : FILE;
    return { table: stack(withOneValueColumn(withLabels(files, name))), model: name };
  }
  const table = stack(tables);
  const guess = `the ${files.length} files have no time in common, so they are read as parts of one table, and not as one model each`;
  return { table: { ...table, warnings: [...table.warnings, warning("files-stacked", guess)] }, model };
}

/** Folders such as rate=0.1 may hold models. Where their parts have different outcomes, they hold series. */
function differInOutcome(files: readonly NamedTable[], { outcome = "" }: GivenRoles): boolean {
  const firsts = new Set(files.map(({ table }) => columnNamed(table, outcome)?.cell(0)));
  return firsts.size > 1 && files.every(({ name }) => isPart(name));
}

/** A file without one of these columns would lose all its rows, as having a missing value. */
function checkAllHave(files: readonly NamedTable[], { outcome, time, model }: GivenRoles): void {
  for (const name of [outcome, time, model].filter((given) => given !== undefined)) {
    const [having, lacking] = [true, false].map((has) =>
      files.filter(({ table }) => (columnNamed(table, name) !== undefined) === has).map((file) => file.name),
    );
    if (having.length === 0 || lacking.length === 0) continue;
    const fault = `column ${quote(name)} is in ${list(having)}, but not in ${list(lacking)}`;
    const remedy =
      name === outcome ? phrase`give a file of outcomes as ${option("join", having[0])}` : "rename it there";
    throw new SdiError("invalid-data", phrase`${fault}: ${remedy}`);
  }
}

export function hasModels(table: Table): boolean {
  return (
    table.columns.some(({ name }) => isModelName(name)) &&
    describeColumns(table).some(({ name, kind }) => kind === "text" && isModelName(name))
  );
}

function shareTimes(tables: readonly Table[], roles: GivenRoles): boolean {
  const seen = new Set<number>();
  for (const table of tables) {
    // The time that was named may be in a file that is joined later.
    const time = roles.time === "none" || columnNamed(table, roles.time ?? "") ? roles.time : undefined;
    const own = new Set(timeOf(table, { ...roles, time })?.values.filter(Number.isFinite));
    for (const value of own) {
      if (seen.has(value)) return true;
      seen.add(value);
    }
  }
  return false;
}

function withLabels(files: readonly NamedTable[], name: string): Table[] {
  const labels = fileLabels(files.map((file) => file.name));
  return files.map(({ table }, i) => ({ ...table, columns: [...table.columns, { name, cell: () => labels[i] }] }));
}

/** Where each file has one column of numbers under a name of its own (`arima` here, `yhat` there), those become one. */
function withOneValueColumn(tables: readonly Table[]): readonly Table[] {
  const unshared = new Set(alignColumns(tables).flatMap(({ parts }) => (parts.includes(undefined) ? parts : [])));
  const values = tables.map((table) => {
    const kinds = describeColumns(table);
    return table.columns.filter((column, j) => unshared.has(column) && kinds[j].kind === "number");
  });
  if (!values.every((own) => own.length === 1)) return tables;
  const name = tables.every((table) => columnNamed(table, "forecast")) ? values[0][0].name : "forecast";
  return tables.map((table, i) => ({
    ...table,
    columns: table.columns.map((column): Column => (column === values[i][0] ? { ...column, name } : column)),
  }));
}
