import { checkLimit, SdiError } from "@sdi/core";
import { toCell, withTimeType } from "./formats/typed-cells.js";
import { checkReadOptions, toTable } from "./read-table.js";
import { checkShape } from "./size-limits.js";
import { type Column, fromColumns, type ReadOptions, type Table } from "./table.js";
import { quote } from "./wording.js";

/** A column's values. Dates are ISO text. A missing value is `null`, or NaN among numbers. */
type Values =
  | ArrayLike<number | string | boolean | null>
  /** Text that repeats: each row's position in `levels`, or -1 if it is missing. */
  | { readonly codes: Int32Array; readonly levels: readonly string[] }
  /** Dates with no time zone, as milliseconds since 1970. */
  | { readonly times: Float64Array };

/** Columns of one length, by name. A `Map` keeps its order where an object does not, for names such as "2020". */
export type ColumnData = Readonly<Record<string, Values>> | ReadonlyMap<string, Values>;

/**
 * Makes a table of columns that are already in memory, as arrays or typed arrays. Numbers keep every digit, and text
 * is read as it is in a file, so the key `01` stays apart from `1`. `name` is what errors call the data.
 * The table keeps the columns, so do not change them afterwards.
 *
 * @example tableFromColumns({ date: ["2024-01-01", "2024-01-02"], y: [1.5, null], naive: Float64Array.of(1, 1.5) });
 */
export function tableFromColumns(data: ColumnData, name = "data", options: Omit<ReadOptions, "sheet"> = {}): Table {
  checkReadOptions(options, ["decimal", "dateOrder"]);
  const given: [string, Values][] = data instanceof Map ? [...data] : isRecord(data) ? Object.entries(data) : [];
  if (given.length === 0)
    throw new SdiError("invalid-data", `${name} must be an object of columns, such as { y: [1, 2], naive: [0, 1] }`);
  const lists = given.map(([key, values]) => [key, toList(values, `column ${quote(key)} of ${name}`)] as const);
  const rows = lists[0][1].length;
  checkShape(rows, lists.length);
  const contents = fromColumns(lists, toCell);
  const columns = contents.columns.map((column, j): Column => {
    const values = given[j][1];
    if ("times" in values) return withTimeType(column, rows, { kind: "date", toMilliseconds: Number });
    if (!("codes" in values)) return column;
    const levels = values.levels.map(toCell);
    return { ...column, cell: (row) => levels[values.codes[row]] ?? Number.NaN };
  });
  return toTable({ ...contents, columns }, options);
}

const CELL_TYPES = new Set(["number", "string", "boolean", "bigint", "undefined"]);

/** A column's list with an item for each row, once it is checked. */
function toList(values: Values, what: string): ArrayLike<unknown> {
  if (isRecord(values) && "times" in values) return toList(values.times, what);
  if (isRecord(values) && "codes" in values) {
    const { length } = toList(values.levels, `the levels of ${what}`);
    const codes = toList(values.codes, what);
    const row = values.codes.findIndex((code) => !(Number.isInteger(code) && code >= -1 && code < length));
    if (row < 0) return codes;
    throw new SdiError("invalid-data", `${what} has the code ${codes[row]} on row ${row + 1}, which has no level`);
  }
  if (ArrayBuffer.isView(values) && "length" in values) return values;
  if (!Array.isArray(values))
    throw new SdiError("invalid-data", `${what} must be an array with a value for each row, got ${describe(values)}`);
  checkLimit("rows", values.length);
  const row = values.findIndex((value) => value !== null && !CELL_TYPES.has(typeof value));
  if (row < 0) return values;
  const rule = "a value must be a number, text, true, false or null, and a date must be ISO text";
  throw new SdiError("invalid-data", `${what} has ${describe(values[row])} on row ${row + 1}: ${rule}`);
}

function isRecord(value: unknown): boolean {
  return Object.prototype.toString.call(value) === "[object Object]";
}

function describe(value: unknown): string {
  if (value instanceof Date) return "a Date";
  if (Array.isArray(value)) return "an array";
  if (value === null || value === undefined) return String(value);
  return typeof value === "object" ? "an object" : `a ${typeof value}`;
}
