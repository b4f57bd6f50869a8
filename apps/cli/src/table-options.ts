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
export interface TableFlags
  extends ReadOptions,
    Pick<SelectOptions, "time" | "model" | "by" | "missing" | "na" | "weights" | "quantile"> {
  readonly models?: readonly string[];
  /** `true` if the flag has no value. */
  readonly pool?: readonly string[] | true;
  readonly join?: string[];
  readonly where?: string[];
  readonly from?: string;
  readonly to?: string;
}

/** So few bytes are read, and analysed without extras, in well under a second. */
const SMALL_INPUT = 2 ** 15;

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
    .option("--na <codes>", 'further codes for missing, or "none" to keep those such as -999', repeated)
    .addOption(new Option("--decimal <mark>", "where the file leaves it open").choices(["point", "comma"]))
    .addOption(new Option("--date-order <order>", "where the file leaves it open").choices(["dmy", "mdy", "ymd"]));
}

/** For the commands that also take long tables and groups. */
export function addShapeOptions(command: Command): Command {
  return command
    .optionsGroup("Long tables and many series:")
    .option("--model <column>", "the column that names each row's forecast")
    .option("--models <names>", "keep these models", repeated)
    .option("--by <columns>", "analyse each group apart; also year, quarter, month, weekday, hour", repeated);
}

/** For the commands that take a long table of quantiles. */
export function addQuantileOption(command: Command): Command {
  return command.option("--quantile <column>", "the column of each row's quantile level");
}

/** For the commands that can give one verdict over many series. */
export function addPoolOptions(command: Command): Command {
  return command
    .option("--pool [columns]", "one verdict over the series that these columns tell apart", repeated)
    .option("--weights <column>", "how much each outcome counts");
}

/** Every file that a command reads, which it must not write over. */
export function inputsOf(files: readonly string[], { join = [] }: TableFlags): string[] {
  return [...files, ...join];
}

/** The one table that the files and the flags for choosing rows come to, with the bytes that were read. */
export async function loadTable(
  files: readonly string[],
  flags: TableFlags,
  outcome?: string,
): Promise<CombinedTable & { contents: NamedBytes[] }> {
  const { sheet, decimal, dateOrder, where, from, to, time, model } = flags;
  const contents: NamedBytes[] = [];
  // Progress starts only after this: standard input may come from a command that shows its own.
  for (const file of inputsOf(files, flags)) {
    contents.push({ name: file === "-" ? "standard input" : file, bytes: await readInput(file) });
  }
  const size = contents.reduce((sum, { bytes }) => sum + bytes.length, 0);
  showProgress(`reading ${contents.length > 1 ? `${contents.length} files` : contents[0].name}`, size < SMALL_INPUT);
  const tables = await readTables(contents, { sheet, decimal, dateOrder });
  const [by, pool] = [flags.by, flags.pool].map((lists) => split(lists));
  const join = tables.slice(files.length);
  return {
    ...combineTables(tables.slice(0, files.length), { join, where, from, to, outcome, time, model, by, pool }),
    contents,
  };
}

/** The table, and what the flags say of its columns. `roles` are the command's own, with lists as they were typed. */
export async function loadRoles(
  files: readonly string[],
  flags: TableFlags,
  roles: SelectOptions,
): Promise<{ table: Table; options: SelectOptions; contents: NamedBytes[] }> {
  const { table, model, contents } = await loadTable(files, flags, roles.outcome);
  const columns = table.columns.map(({ name }) => name);
  const { time, missing, weights, quantile } = flags;
  const options: SelectOptions = {
    ...{ time, model, missing, weights, quantile },
    ...{
      by: split(flags.by, columns),
      pool: split(flags.pool, columns),
      models: split(flags.models),
      na: split(flags.na),
    },
    ...roles,
    forecasts: split(roles.forecasts, columns),
    covariates: split(roles.covariates, columns),
    scores: roles.scores === true ? true : split(roles.scores, columns),
  };
  return { table, options, contents };
}

/** The series that the flags choose from the files. */
export async function loadSeries(
  files: readonly string[],
  flags: TableFlags,
  roles: SelectOptions,
): Promise<Selection> {
  const { table, options } = await loadRoles(files, flags, roles);
  showProgress("choosing the series", true);
  return selectSeries(table, options);
}

/** Splits lists at their commas, except those inside brackets, as in GARCH(1,1), or inside one of the `whole` names. */
export function split(
  lists: readonly string[] | true | null | undefined,
  whole: readonly string[] = [],
): string[] | undefined {
  if (lists === true) return [];
  return lists?.flatMap((list) => (whole.includes(list) ? [list] : list.split(/,(?![^(]*\))/)));
}
