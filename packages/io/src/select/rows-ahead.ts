import type { Table } from "../table.js";
import { isHorizonName } from "../values/column-names.js";
import { readTimes } from "../values/read-times.js";
import { kindOf } from "./column-kind.js";
import { originOf } from "./derived-keys.js";
import type { RowsAhead } from "./selection.js";
import type { TimeColumn } from "./time-parts.js";

/**
 * How far ahead the furthest of these rows, which are in order, was forecast. The times at which the forecasts were made
 * decide it where the table has them, since a column of horizons may count days or hours and not rows.
 */
export function rowsAhead(table: Table, time: TimeColumn | undefined, rows: Uint32Array): RowsAhead | undefined {
  const origin = originOf(table);
  if (origin && time && origin !== time.column) {
    const { kind, values } = readTimes(table, origin);
    if (kind === time.kind) return { column: origin.name, rows: sinceOrigin(time.values, values, rows) };
  }
  const column = table.columns.find((one) => isHorizonName(one.name) && kindOf(table, one) === "key");
  if (!column) return undefined;
  const steps = (row: number): number => Math.ceil(Number(column.cell(row))) || 1;
  return { column: column.name, rows: rows.reduce((most, row) => Math.max(most, steps(row)), 1) };
}

/** The least count of rows back that always reaches a time no later than the forecast's origin. */
function sinceOrigin(times: Float64Array, origins: Float64Array, rows: Uint32Array): number {
  let back = 1;
  rows.forEach((row, t) => {
    while (back <= t && times[rows[t - back]] > origins[row]) back++;
  });
  return back;
}
