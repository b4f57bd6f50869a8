import { phrase, type Warning, warning } from "@sdi/core";
import type { Cell, Column, Table } from "../table.js";
import { isModelName, partNamed } from "../values/column-names.js";
import { kindOf } from "./column-kind.js";
import { canDeriveHorizon, HORIZON, originOf } from "./derived-keys.js";
import { keyName, namesSeries } from "./distinguish.js";
import type { Layout } from "./layout.js";
import { adviseOn } from "./repeated-rows.js";

/** The fewest rows that a comparison takes. Groups with fewer would all fail. */
const FEWEST_ROWS = 8;

/** Warns if rows that are analysed as one series seem to be several, though no time repeats to prove it. */
export function severalSeries(layout: Layout, rows: Uint32Array, isTimed: boolean): Warning[] {
  if (layout.pool) return [];
  const columns = layout.spare.filter((column) => marksSeries(layout.table, column, rows, isTimed));
  const origin = originOf(layout.table);
  const windows = origin ? windowsOfSeveralHorizons(layout, origin, rows) : 0;
  if (origin && windows > 0) columns.push(origin);
  if (columns.length === 0) return [];
  const names = columns.map(({ name }) => name);
  const model = layout.model ? undefined : names.find(isModelName);
  const groups = columns.filter(({ name }) => name !== model).map((column) => keyName(layout, column));
  // With no time twice, pooling would change nothing, and models have no outcome in common.
  const found = { columns: names, form: { ...(model && { model }) }, series: [], groups, isComplete: !model };
  const { words, suggestion } = adviseOn(layout, found);
  const message = phrase`the rows are analysed as one series, but may be several. ${words}`;
  return [warning("groups-pooled", message, windows > 0 && windows < FEWEST_ROWS ? undefined : suggestion)];
}

const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)/i;

/** Whether a column is named as a key or, in rows with no time, has labels that come in blocks or in turns. */
function marksSeries(table: Table, column: Column, rows: Uint32Array, isTimed: boolean): boolean {
  const named = namesSeries(table, column);
  if (!named && (isTimed || kindOf(table, column) !== "text" || partNamed(column.name))) return false;
  const seen = new Set<Cell>();
  const cells = (i: number): Cell => column.cell(rows[i]);
  let blocks = 0;
  for (let i = 0; i < rows.length; i++) {
    if (seen.add(cells(i)).size > rows.length / 4) return false;
    if (i === 0 || cells(i) !== cells(i - 1)) blocks++;
  }
  if (seen.size < 2 || seen.has("") || [...seen].every((cell) => WEEKDAY.test(String(cell)))) return false;
  return named || blocks === seen.size || rows.every((_, i) => i < seen.size || cells(i) === cells(i - seen.size));
}

/** The number of cutoffs, if each has forecasts for several times and so of several horizons. Otherwise 0. */
function windowsOfSeveralHorizons({ table, time, spare, by }: Layout, origin: Column, rows: Uint32Array): number {
  if (!time || !spare.includes(origin) || !canDeriveHorizon(table) || by.some(({ name }) => name === HORIZON)) return 0;
  const first = rows.subarray(0, 100_000);
  const { size } = new Set(Array.from(first, (row) => origin.cell(row)));
  return size > 1 && size <= first.length / 1.5 ? size : 0;
}
