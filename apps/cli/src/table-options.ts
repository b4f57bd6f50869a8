import {
  type CombinedTable,
  combineTables,
  type NamedBytes,
  type ReadOptions,
  readTables,
  type Selection,
  type SelectOptions,
  selectSeries,
  type Table,
} from "@sdi/io";
import { type Command, Option } from "commander";
import { repeated } from "./flag-values.js";
import { showProgress } from "./progress.js";
import { readInput } from "./read-input.js";

/** The flags that say how a table is read. */
export interface TableFlags extends ReadOptions, Pick<SelectOptions, "time" | "model" | "by" | "missing"> {
  readonly join?: string[];
  readonly where?: string[];
  readonly from?: string;
  readonly to?: string;
}

/** For every command that reads a table. */
export function addTableOptions(command: Command): Command {
  return command
    .argument("<files...>", "CSV, a workbook, Parquet, JSON and more; - is standard input")
    .optionsGroup("Choosing rows:")
    .option("--join <file>", "add this file's columns, matching on those that both have", repeated)
    .option("--where <column=values>", "keep these rows, as in store=a,b; it may be repeated", repeated)
    .option("--from <time>", "keep the times from this day, month or year")
    .option("--to <time>", "and up to this one, included")
    .optionsGroup("Reading the table:")
    .option("--time <column>", 'sort the rows by this column, or "none" (default: the date column)')
    .option("--sheet <name>", "the sheet of a workbook, by name or number")
    .addOption(
      new Option("--missing <rule>", "for rows with a missing value (default: drop)").choices(["drop", "error"]),
    )
    .addOption(new Option("--decimal <mark>", "where the file leaves it open").choices(["point", "comma"]))
    .addOption(new Option("--date-order <order>", "where the file leaves it open").choices(["dmy", "mdy", "ymd"]));
}

/** For the commands that also take long tables and groups. */
export function addShapeOptions(command: Command): Command {
  return command
    .option("--model <column>", "in a long table, the column that names each row's forecast")
    .option("--by <columns>", "analyse each group of rows apart", repeated);
}

/** Every file that a command reads, which it must not write over. */
export function inputsOf(files: readonly string[], { join = [] }: TableFlags): string[] {
  return [...files, ...join];
}

/** The one table that the files and the flags for choosing rows come to. */
export async function loadTable(files: readonly string[], flags: TableFlags, outcome?: string): Promise<CombinedTable> {
  const { sheet, decimal, dateOrder, where, from, to, time, model } = flags;
  const contents: NamedBytes[] = [];
  // Progress starts only after this: standard input may come from a command that shows its own.
  for (const file of inputsOf(files, flags)) {
    contents.push({ name: file === "-" ? "standard input" : file, bytes: await readInput(file) });
  }
  showProgress(`reading ${contents.length > 1 ? `${contents.length} files` : contents[0].name}`);
  const tables = await readTables(contents, { sheet, decimal, dateOrder });
  const by = flags.by?.flatMap((list) => list.split(","));
  const join = tables.slice(files.length);
  return combineTables(tables.slice(0, files.length), { join, where, from, to, outcome, time, model, by });
}

/** The series that the flags choose from the files. */
export async function loadSeries(
  files: readonly string[],
  flags: TableFlags,
  roles: Pick<SelectOptions, "outcome" | "forecasts" | "covariates">,
): Promise<Selection> {
  const { time, missing } = flags;
  const { table, model } = await loadTable(files, flags, roles.outcome);
  const [forecasts, covariates, by] = [roles.forecasts, roles.covariates, flags.by].map((list) => names(list, table));
  return selectSeries(table, { outcome: roles.outcome, forecasts, covariates, time, model, by, missing });
}

/** Splits lists at their commas, except a value that is a column's whole name. */
function names(lists: readonly string[] | undefined, { columns }: Table): string[] | undefined {
  return lists?.flatMap((list) => (columns.some(({ name }) => name === list) ? [list] : list.split(",")));
}
