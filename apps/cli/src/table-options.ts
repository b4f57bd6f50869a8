import { type ReadOptions, readTable, type Selection, type SelectOptions, selectSeries, type Table } from "@sdi/io";
import { type Command, Option } from "commander";
import { repeated } from "./flag-values.js";
import { readInput } from "./read-input.js";

/** The flags that say how a table is read. */
export type TableFlags = ReadOptions & Pick<SelectOptions, "time" | "model" | "by" | "missing">;

/** For every command that reads a table. */
export function addTableOptions(command: Command): Command {
  return command
    .argument("<file>", "CSV, TSV, xlsx, Parquet, JSON or JSON Lines, gzipped or not; - is standard input")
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

/** The series that the flags choose from the file. */
export async function loadSeries(
  file: string,
  flags: TableFlags,
  roles: Pick<SelectOptions, "outcome" | "forecasts" | "covariates">,
): Promise<Selection> {
  const { sheet, decimal, dateOrder, time, model, missing } = flags;
  const table = await readTable(await readInput(file), { sheet, decimal, dateOrder });
  const [forecasts, covariates, by] = [roles.forecasts, roles.covariates, flags.by].map((list) => names(list, table));
  return selectSeries(table, { outcome: roles.outcome, forecasts, covariates, time, model, by, missing });
}

/** Splits lists at their commas, except a value that is a column's whole name. */
function names(lists: readonly string[] | undefined, { columns }: Table): string[] | undefined {
  return lists?.flatMap((list) => (columns.some(({ name }) => name === list) ? [list] : list.split(",")));
}
