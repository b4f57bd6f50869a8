import type { Column, Table } from "../table.js";
import { sampleCells } from "./sample.js";

const TWO_CLOCKS = /(?<=(?:^| )\d\d?:\d\d)-(\d\d?:\d\d)$/;
/** A place has one offset from UTC in winter and another in summer. */
const MOST_OFFSETS = 2;

/**
 * "04:00-05:00" is an hour's span, or a time five hours behind UTC, and only its column tells which: every span ends
 * after it starts, or at midnight, and they end at many times. Spans get spaces round their dash, which ends the doubt.
 */
export function withPlainSpans(table: Table, column: Column): Column {
  if (!TWO_CLOCKS.test(String(column.cell(0)))) return column;
  const spans = sampleCells(table, column).map((cell) => /(\d+):(\d\d)-(\d+):(\d\d)$/.exec(String(cell)) ?? []);
  const ends = spans.map(([, , , hour, minute]) => Number(hour + minute) || 2400);
  const forward = spans.every(([, hour, minute], i) => Number(hour + minute) < ends[i]);
  if (!forward || new Set(ends).size <= MOST_OFFSETS) return column;
  return { ...column, cell: (row) => String(column.cell(row)).replace(TWO_CLOCKS, " - $1") };
}
