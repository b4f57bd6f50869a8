import type { Table } from "../table.js";
import { isTime, roleOf } from "./column-role.js";

/** A column's name and what it seems to hold. */
export interface ColumnDescription {
  readonly name: string;
  /** Only `number` columns are taken as forecasts unasked. Numbers that are labels, such as horizons, are `text`. */
  readonly kind: "number" | "time" | "row-number" | "text";
}

/** Says what each column seems to hold, from its name and most of its cells. It never fails on a bad cell. */
export function describeColumns(table: Table): ColumnDescription[] {
  return table.columns.map((column) => {
    const role = roleOf(table, column);
    if (role === "number" || role === "row-number") return { name: column.name, kind: role };
    return { name: column.name, kind: isTime(role) ? "time" : "text" };
  });
}
