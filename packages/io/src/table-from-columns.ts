import { checkLimit, SdiError } from "@sdi/core";
import { toCell } from "./formats/typed-cells.js";
import { checkReadOptions, toTable } from "./read-table.js";
import { checkShape } from "./size-limits.js";
import { fromColumns, type ReadOptions, type Table } from "./table.js";
import { quote } from "./wording.js";

/** Columns of one length, by name. Dates are ISO text. A missing value is `null`, or NaN among numbers. */
export type ColumnData = Readonly<Record<string, ArrayLike<number | string | boolean | null>>>;

/**
 * Makes a table of columns that are already in memory, as arrays or typed arrays. Numbers keep every digit, and text
 * is read as it is in a file, so the key `01` stays apart from `1`. `name` is what errors call the data.
 * The table keeps the columns, so do not change them afterwards.
 *
 * @example tableFromColumns({ date: ["2024-01-01", "2024-01-02"], y: [1.5, null], naive: Float64Array.of(1, 1.5) });
 */
export function tableFromColumns(data: ColumnData, name = "data", options: Omit<ReadOptions, "sheet"> = {}): Table {
  checkReadOptions(options, ["decimal", "dateOrder"]);
  const lists = Object.prototype.toString.call(data) === "[object Object]" ? Object.entries(data) : [];
  if (lists.length === 0)
    throw new SdiError("invalid-data", `${name} must be an object of columns, such as { y: [1, 2], naive: [0, 1] }`);
  for (const [column, values] of lists) checkColumn(values, `column ${quote(column)} of ${name}`);
  checkShape(lists[0][1].length, lists.length);
  return toTable(fromColumns(lists, toCell), options);
}

const CELL_TYPES = new Set(["number", "string", "boolean", "bigint", "undefined"]);

function checkColumn(values: unknown, what: string): void {
  if (ArrayBuffer.isView(values) && "length" in values) return;
  if (!Array.isArray(values))
    throw new SdiError("invalid-data", `${what} must be an array with a value for each row, got ${describe(values)}`);
  checkLimit("rows", values.length);
  const row = values.findIndex((value) => value !== null && !CELL_TYPES.has(typeof value));
  if (row < 0) return;
  const rule = "a value must be a number, text, true, false or null, and a date must be ISO text";
  throw new SdiError("invalid-data", `${what} has ${describe(values[row])} on row ${row + 1}: ${rule}`);
}

function describe(value: unknown): string {
  if (value instanceof Date) return "a Date";
  if (Array.isArray(value)) return "an array";
  if (value === null || value === undefined) return String(value);
  return typeof value === "object" ? "an object" : `a ${typeof value}`;
}
