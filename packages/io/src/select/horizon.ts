import { SdiError } from "@sdi/core";
import type { Column, Table } from "../table.js";
import { isOriginName } from "../values/column-names.js";
import { isTime, roleOf } from "./column-role.js";
import { allRows, type Labels, partition, readLabels } from "./labels.js";
import type { TimeColumn } from "./time-column.js";

/**
 * The name in `by` that stands for the steps ahead, where a table has only the time at which each forecast was made.
 */
export const HORIZON = "horizon";

/** The column that says when each forecast was made, such as Nixtla's `cutoff`. */
export function originOf(table: Table): Column | undefined {
  return table.columns.find((column) => isOriginName(column.name) && isTime(roleOf(table, column)));
}

export function canDeriveHorizon(table: Table): boolean {
  return originOf(table) !== undefined && !table.columns.some(({ name }) => name.toLowerCase() === HORIZON);
}

/** Each row's rank in time among the forecasts made together: 1 for the first step ahead. */
export function deriveHorizon(table: Table, time: TimeColumn | undefined, by: readonly Labels[]): Labels {
  const origin = originOf(table);
  if (!origin || !time || time.column === origin) {
    throw new SdiError(
      "invalid-option",
      "--by horizon needs a column of the times that are forecast: name it with --time",
    );
  }
  const origins = readLabels(table, origin);
  const codes = new Int32Array(table.lines.length).fill(-1);
  const known = allRows(table).filter((row) => origins.codes[row] >= 0 && !Number.isNaN(time.values[row]));
  let longest = 0;
  for (const rows of partition(known, [...by, origins])) {
    let step = -1;
    rows.sort((a, b) => time.values[a] - time.values[b]);
    rows.forEach((row, i) => {
      if (time.values[row] !== time.values[rows[i - 1]]) step++;
      codes[row] = step;
    });
    longest = Math.max(longest, step + 1);
  }
  return { name: HORIZON, codes, names: Array.from({ length: longest }, (_, step) => String(step + 1)) };
}
