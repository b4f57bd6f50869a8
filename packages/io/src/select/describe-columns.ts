import type { Table } from "../table.js";
import { isTime, kindOf } from "./column-kind.js";

/** A column's name and what it seems to hold. */
export interface ColumnDescription {
  readonly name: string;
  /** Numbers that are labels, such as horizons, are `text`. */
  readonly kind: "number" | "time" | "row-number" | "text";
}

/**
 * Says what each column seems to hold, from its name and most of its cells. It never fails on a bad cell.
 * For the part that each would play beside an outcome, see `suggestRoles`.
 */
export function describeColumns(table: Table): ColumnDescription[] {
  return table.columns.map((column) => {
    const kind = kindOf(table, column);
    if (kind === "number" || kind === "row-number") return { name: column.name, kind };
    return { name: column.name, kind: isTime(kind) ? "time" : "text" };
  });
}
