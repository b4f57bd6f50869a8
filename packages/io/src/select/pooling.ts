import type { Warning } from "@sdi/core";
import type { Cell, Column, Table } from "../table.js";
import { isKeyName, isModelName, isOriginName, partNamed } from "../values/column-names.js";
import { sampleCells } from "../values/sample.js";
import { list, quote } from "../wording.js";
import { roleOf } from "./column-role.js";
import { canDeriveHorizon, HORIZON, originOf } from "./horizon.js";
import type { Source } from "./source.js";

const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)/i;

/** Advice needs only the start of a long table. */
const ENOUGH_ROWS = 100_000;

/** The unused columns that tell apart rows of one time and model, likeliest first, leaving out any that add nothing. */
export function separatingColumns(source: Source, all: Uint32Array): string[] {
  const { table, time, model } = source;
  const rows = earliest(source, all);
  const likelihood = (column: Column): number => {
    const role = roleOf(table, column);
    if (namesSeries(table, column)) return 3;
    if (isOriginName(column.name) && role !== "text") return 1;
    const cells = sampleCells(table, column);
    const labelLike = role === "text" || (role === "number" && cells.every((cell) => /^\d+$/.test(String(cell))));
    return (labelLike || role === "date") && 2 * new Set(cells).size <= cells.length ? (role === "text" ? 2 : 0.5) : 0;
  };
  // A horizon under another name has been taken for a forecast.
  const forecasts = table.columns.filter(
    (column) => !model && source.forecasts.some(({ name }) => name === column.name),
  );
  const suspects = [...source.spare, ...forecasts]
    .map((column) => ({ column, rank: likelihood(column) }))
    .filter(({ rank }) => rank > 0);
  let keys = Array.from(rows, (row) => `${time?.values[row]} ${model?.codes[row]}`);
  let distinct = new Set(keys).size;
  const names: string[] = [];
  for (const { column } of suspects.sort((a, b) => b.rank - a.rank)) {
    if (distinct === rows.length) break;
    const longer = keys.map((key, i) => `${key} ${column.cell(rows[i])}`);
    const { size } = new Set(longer);
    if (size === distinct) continue;
    [keys, distinct] = [longer, size];
    names.push(column === originOf(table) && canDeriveHorizon(table) ? HORIZON : column.name);
  }
  return names;
}

function namesSeries(table: Table, column: Column): boolean {
  return isKeyName(column.name) || (isModelName(column.name) && roleOf(table, column) === "text");
}

function earliest({ time }: Source, rows: Uint32Array): Uint32Array {
  if (!time || rows.length <= ENOUGH_ROWS) return rows;
  return rows.toSorted((a, b) => time.values[a] - time.values[b]).subarray(0, ENOUGH_ROWS);
}

/** The whole flags that split the table further by these columns. One that names models makes it a long table. */
export function splitAdvice({ by, model }: Source, names: readonly string[]): string {
  const models = model ? undefined : names.find((name) => isModelName(name));
  const keys = [...by.map(({ name }) => name), ...names.filter((name) => name !== models)];
  const flag = (name: string, value = ""): string[] =>
    value ? [`${name} ${/^[\w,.-]+$/.test(value) ? value : quote(value)}`] : [];
  const flags = [...flag("--model", models), ...flag("--by", keys.join(","))];
  return `The rows differ in ${list(names.map(quote))}: tell them apart with ${flags.join(" ")}`;
}

/** Warns if rows that are analysed as one series seem to be several, though no time repeats to prove it. */
export function pooledWarnings(source: Source, rows: Uint32Array, timed: boolean): Warning[] {
  const names = source.spare.filter((column) => marksSeries(source, column, rows, timed)).map(({ name }) => name);
  if (mixesHorizons(source, rows)) names.push(HORIZON);
  if (names.length === 0) return [];
  return [
    {
      code: "groups-pooled",
      message: `the rows are analysed as one series, but may be several. ${splitAdvice(source, names)}`,
    },
  ];
}

/** A column named as a key; or, where no time vouches for the order, any label that comes in blocks or in turns. */
function marksSeries({ table }: Source, column: Column, rows: Uint32Array, timed: boolean): boolean {
  const named = namesSeries(table, column);
  if (!named && (timed || roleOf(table, column) !== "text" || partNamed(column.name))) return false;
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

/** Forecasts for several times from one origin are of several horizons. */
function mixesHorizons({ table, time, spare, by }: Source, rows: Uint32Array): boolean {
  const origin = originOf(table);
  if (
    !origin ||
    !time ||
    !spare.includes(origin) ||
    !canDeriveHorizon(table) ||
    by.some(({ name }) => name === HORIZON)
  )
    return false;
  const { size } = new Set(Array.from(rows.subarray(0, ENOUGH_ROWS), (row) => origin.cell(row)));
  return size > 1 && size <= Math.min(rows.length, ENOUGH_ROWS) / 1.5;
}
