import { parseTime } from "./parse-time.js";
import type { Table } from "./table.js";

/** A column's name and what it seems to hold. */
export interface ColumnDescription {
  readonly name: string;
  readonly kind: "number" | "time" | "row-number" | "text";
}

/** Says what each column seems to hold. */
export function describeColumns(table: Table): ColumnDescription[] {
  return table.columns.map(({ name, cell }) => {
    if (parseTime(String(cell(0))) !== undefined || name === "week") return { name, kind: "time" };
    return { name, kind: Number.isNaN(Number(cell(0))) ? "text" : "number" };
  });
}
