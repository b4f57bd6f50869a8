import { findName } from "../find-name.js";
import { findTime, type TimeColumn } from "../select/time-column.js";
import type { Table } from "../table.js";
import { columnNamed } from "./named-table.js";

/** The column that will order the table's rows. */
export function timeOf(
  table: Table,
  roles: {
    readonly time?: string | undefined;
    readonly model?: string | undefined;
    readonly outcome?: string | undefined;
  },
): TimeColumn | undefined {
  if (roles.time === "none" && !columnNamed(table, "none")) return undefined;
  const names = table.columns.map(({ name }) => name);
  const time = roles.time === undefined ? undefined : table.columns[findName(names, roles.time, "column")];
  const [model, outcome] = [roles.model, roles.outcome].map((name) => columnNamed(table, name ?? ""));
  const spare = table.columns.filter((column) => ![time, model, outcome].includes(column));
  return findTime(table, { time, spare, covariates: [], model });
}
