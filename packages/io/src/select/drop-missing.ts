import { SdiError, type Warning } from "@sdi/core";
import { placeOf } from "../table.js";
import { count, list, quote } from "../wording.js";
import type { Labels } from "./labels.js";
import type { Source } from "./source.js";

/** Numbers with NaN, or labels with -1, for what is missing. */
type Used = { readonly name: string; readonly values: Float64Array } | Labels;

/** The rows that have a value in each of the columns. The others are reported in `warnings`, or are an error. */
export function dropMissing(
  source: Source,
  rows: Uint32Array,
  used: readonly Used[],
  warnings: Warning[],
): Uint32Array {
  const { table } = source;
  const lacking = new Uint8Array(rows.length);
  const names: string[] = [];
  for (const column of used) {
    let first = -1;
    for (let i = rows.length - 1; i >= 0; i--) {
      if ("values" in column ? !Number.isNaN(column.values[rows[i]]) : column.codes[rows[i]] >= 0) continue;
      lacking[i] = 1;
      first = rows[i];
    }
    if (first < 0) continue;
    names.push(quote(column.name));
    if (source.missing === "drop") continue;
    const fault = `column ${quote(column.name)} has no value on ${placeOf(table, first)}`;
    throw new SdiError("invalid-data", `${fault}: fill it in, or leave such rows out with --missing drop`);
  }
  if (names.length === 0) return rows;
  const dropped = rows.filter((_, i) => lacking[i] === 1);
  const cause = `a missing value in ${list(names)}`;
  if (dropped.length === rows.length)
    throw new SdiError("too-few-rows", `no rows are left: each of the ${rows.length} has ${cause}`);
  const lines = list(
    Array.from(dropped.subarray(0, 5), (row) => table.lines[row]),
    5,
    dropped.length,
  );
  const where = `${table.place}${dropped.length === 1 ? "" : "s"} ${lines}`;
  warnings.push({ code: "rows-dropped", message: `dropped ${count(dropped.length, "row")} with ${cause} (${where})` });
  return rows.filter((_, i) => lacking[i] === 0);
}
