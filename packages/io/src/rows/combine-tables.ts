import { option, phrase, SdiError, type Warning, warning } from "@sdi/core";
import { columnNamed, matchName } from "../find-name.js";
import { take } from "../select/labels.js";
import type { TimeColumn } from "../select/time-parts.js";
import { rowsWhere, type Table, type TableContext } from "../table.js";
import { count, list } from "../wording.js";
import { withFolderKeys } from "./folder-keys.js";
import { type Joined, join } from "./join.js";
import { restoreZeros } from "./leading-zeros.js";
import { type CombinedTable, type GivenRoles, mergeFiles } from "./merge-files.js";
import { type NamedTable, withFileName } from "./named-table.js";
import { withOwnDecimalMark } from "./own-conventions.js";
import { type Period, rowsInPeriod } from "./period.js";
import { stack } from "./stack.js";
import { checkStepColumns } from "./step-columns.js";
import { takeRows } from "./take-rows.js";
import { timeOf } from "./time-of.js";
import { type Condition, keepWhere, nothingLeft, parseConditions, unusedValues } from "./where.js";

/** Which rows to take. The roles are those that `selectSeries` will get, so its options can be spread in here. */
export interface CombineOptions extends Period, GivenRoles {
  /** Files whose columns are added, matching on the columns that both sides have. */
  readonly join?: readonly NamedTable[] | undefined;
  /** Conditions such as "store=a,b". Each applies to every file that has the column. */
  readonly where?: readonly string[] | undefined;
}

/**
 * Makes one table for `selectSeries`: it keeps the rows that meet `where`, puts the files together, adds the columns of
 * `join`, and keeps the times from `from` to `to`. Folders such as `model=a` in the files' names become columns.
 *
 * @example
 * const { table, model } = combineTables(forecasts, { join: [outcomes], where: ["horizon=1"], from: "2023" });
 * selectSeries(table, { outcome: "observed", model });
 */
export function combineTables(files: readonly NamedTable[], options: CombineOptions = {}): CombinedTable {
  if (files.length === 0) throw new SdiError("invalid-option", "combineTables needs at least one table");
  const isWanted = (key: string): boolean => isNamed(key, options);
  const all = prepare([files, options.join ?? []].flatMap((some) => withFolderKeys(some, isWanted)));
  const [main, others] = [all.slice(0, files.length), stackAlike(all.slice(files.length))];
  const tables = all.map(({ table }) => table);
  const conditions = parseConditions(options.where ?? [], tables);
  const kept = keepRows(main, conditions);
  const warnings = [
    ...unusedValues(tables, conditions),
    ...checkStepColumns(
      tables[0],
      others.map(({ table }) => table),
      options.outcome,
    ),
  ];

  const merged = mergeFiles(kept, options);
  let { table } = merged;
  const joins: Joined[] = [];
  const filters: Joined[] = [];
  for (const other of others) {
    const joined = join(table, keepRows([other], conditions)[0]);
    // A condition on a column that only the joined file has still chooses rows of the result.
    if (conditions.some(({ column }) => !columnNamed(table, column) && columnNamed(other.table, column)))
      filters.push(joined);
    joins.push(joined);
    table = joined.table;
  }

  const time =
    (options.from ?? options.to) === undefined ? undefined : timeOf(table, { ...options, model: merged.model });
  const inPeriod =
    (options.from ?? options.to) === undefined ? rowsWhere(table, () => true) : rowsInPeriod(table, time, options);
  if (time) {
    warnings.push(...timeless(time));
    table = withTimesRead(table, time);
  }
  warnings.push(...joins.flatMap((joined) => joined.check(inPeriod)));
  const isChosen = (row: number): boolean => filters.every(({ file }) => file.matchOf(row) >= 0);
  const rows = filters.length > 0 ? inPeriod.filter(isChosen) : inPeriod;
  if (rows.length === 0) throw nothingLeft(others, conditions);
  const context: TableContext = {
    where: options.where ?? [],
    unfiltered: main.map((file) => file.table),
    joins: joins.map(({ file }) => ({ ...file, matchOf: (row) => file.matchOf(rows[row]) })),
    ...(time && { outside: rowsOutside(table, time, inPeriod, isChosen) }),
  };
  return {
    table: { ...takeRows(table, rows), warnings: [...table.warnings, ...warnings], context },
    model: merged.model,
  };
}

function rowsOutside(
  table: Table,
  time: TimeColumn,
  inPeriod: Uint32Array,
  isChosen: (row: number) => boolean,
): NonNullable<TableContext["outside"]> {
  const isInside = new Uint8Array(table.lines.length);
  for (const row of inPeriod) isInside[row] = 1;
  const rows = rowsWhere(table, (row) => !isInside[row] && isChosen(row));
  return { table: takeRows(table, rows), times: take(time.values, rows) };
}

/** With several files, messages must name the file, and each file's numbers must be read in its own way. */
function prepare(files: readonly NamedTable[]): readonly NamedTable[] {
  if (files.length === 1) return files;
  const seen = new Set<string>();
  const twice = files.find(({ name }) => seen.size === seen.add(name).size);
  if (twice) throw new SdiError("invalid-option", `${twice.name} is given twice`);
  const alike = files.every(({ table }) => table.delimiter === files[0].table.delimiter);
  const named = files.map(withFileName);
  return restoreZeros(alike ? named : named.map(({ name, table }) => ({ name, table: withOwnDecimalMark(table) })));
}

/** Whether an option names the column. */
function isNamed(column: string, { model, time, by = [], pool = [], where = [] }: CombineOptions): boolean {
  const names = [model ?? "", time ?? "", ...by, ...pool, ...where.map((condition) => condition.split("=")[0])];
  return matchName(names, column).length > 0;
}

/** Files to join that have the same columns are the parts of one table, as the files of a folder are. */
function stackAlike(files: readonly NamedTable[]): NamedTable[] {
  const kinds = new Map<string, NamedTable[]>();
  for (const file of files) {
    const names = JSON.stringify(file.table.columns.map(({ name }) => name).sort());
    kinds.set(names, [...(kinds.get(names) ?? []), file]);
  }
  return Array.from(kinds.values(), (parts) => {
    const name = list(
      parts.map((part) => part.name),
      2,
    );
    return parts.length === 1 ? parts[0] : { name, table: stack(parts.map(({ table }) => table)) };
  });
}

/** The files that have rows which meet the conditions, with those rows only. */
function keepRows(files: readonly NamedTable[], conditions: readonly Condition[]): NamedTable[] {
  const kept = files.map((file) => keepWhere(file, conditions)).filter(({ table }) => table.lines.length > 0);
  if (kept.length === 0) throw nothingLeft(files, conditions);
  return kept;
}

function timeless({ name, values }: TimeColumn): Warning[] {
  const rows = values.filter(Number.isNaN).length;
  const message = phrase`dropped ${count(rows, "row")} with no ${name}, which ${option("from")} and ${option("to")} need`;
  return rows > 0 ? [warning("rows-dropped", message)] : [];
}

/** The rows that are kept may be too few to show whether the day or the month comes first, so the whole column decides. */
function withTimesRead(table: Table, { kind, name, column, values }: TimeColumn): Table {
  if (kind !== "date" || name !== column.name) return table;
  return { ...table, columns: table.columns.map((other) => (other === column ? { ...column, times: values } : other)) };
}
