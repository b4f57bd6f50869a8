import { option, phrase, SdiError, type Warning, warning } from "@sdi/core";
import { oncePerColumn } from "../per-column.js";
import { placeOf } from "../table.js";
import { HOUR } from "../values/parse-date.js";
import { readTimes } from "../values/read-times.js";
import { quote } from "../wording.js";
import { findDistinguishingColumns } from "./distinguish.js";
import { counting, gather } from "./labels.js";
import { repeatedRows } from "./repeated-rows.js";
import type { Source } from "./source.js";
import { distinctTimes, stepOf } from "./steps.js";
import type { TimeColumn } from "./time-parts.js";

/** The rows from oldest to newest. */
export function sortByTime(source: Source, time: TimeColumn, rows: Uint32Array): Uint32Array {
  return timeOrder(source, time, rows)?.map((i) => rows[i]) ?? rows;
}

/**
 * The positions in `rows` from oldest to newest, or `undefined` if they are in that order already. Rows of one time
 * keep the file's order, or its reverse if it runs newest first.
 */
export function timeOrder(source: Source, time: TimeColumn, rows: Uint32Array): Uint32Array | undefined {
  const { values } = time;
  let [rises, falls] = [0, 0];
  for (let i = 1; i < rows.length; i++) {
    if (values[rows[i]] > values[rows[i - 1]]) rises++;
    else if (values[rows[i]] < values[rows[i - 1]]) falls++;
  }
  if (falls === 0) return undefined;
  const positions = falls > rises && !source.model ? counting(rows.length).reverse() : counting(rows.length);
  const own = new Float64Array(rows.length).map((_, i) => values[rows[positions[i]]]);
  const times = distinctTimes(own);
  const ids = new Int32Array(rows.length).map((_, i) => stepOf(times, own[i]));
  const order = gather(positions, { ids, size: times.length }).sorted;
  if (time.rivals.length > 0)
    checkRivals(
      source,
      time,
      order.map((i) => rows[i]),
    );
  return order;
}

/** With several columns of dates, the rows are moved only if all of them agree on the new order. */
function checkRivals({ table }: Source, time: TimeColumn, sorted: Uint32Array): void {
  for (const rival of time.rivals) {
    const { values } = rivalTimes(table, rival);
    if (!sorted.some((row, i) => values[row] < values[sorted[i - 1]] && time.values[row] > time.values[sorted[i - 1]]))
      continue;
    const names = `${quote(time.name)} and ${quote(rival.name)}`;
    throw new SdiError(
      "ambiguous-data",
      phrase`columns ${names} put the rows in different orders: choose one with ${option("time")}`,
    );
  }
}

const rivalTimes = oncePerColumn(readTimes);

/**
 * The rows of a wide table in order of time, each time once; or `undefined` if the times cannot be used to order
 * them.
 */
export function orderRows(
  source: Source,
  time: TimeColumn,
  rows: Uint32Array,
  warnings: Warning[],
): Uint32Array | undefined {
  const { values } = time;
  if (time.isWeak && time.kind === "number") return orderCycle(values, rows);
  const sorted = sortByTime(source, time, rows);
  warnings.push(...movedByParts(time, rows, sorted));
  const repeats: number[] = [];
  for (let i = 1; i < sorted.length; i++) if (values[sorted[i]] === values[sorted[i - 1]]) repeats.push(i);
  if (repeats.length === 0) return sorted;
  const label = (i: number): string => quote(time.label(sorted[i]));
  const fault = time.kind === "date" ? repeats.find((i) => !isClockChange(values, sorted, i)) : repeats[0];
  if (fault === undefined) {
    const message = `${label(repeats[0])} comes twice, as when the clocks go back; both rows are kept, in the order in which they happened`;
    warnings.push({ code: "row-order", message });
    return unfoldClockChanges(values, sorted, repeats);
  }
  const found = findDistinguishingColumns(source, rows);
  if (time.isWeak && sorted === rows && found.columns.length === 0) return undefined;
  const places = [sorted[fault - 1], sorted[fault]].sort((a, b) => a - b).map((row) => placeOf(source.table, row));
  throw repeatedRows(`column ${quote(time.name)} has ${label(fault)} twice, on ${places.join(" and ")}`, found, source);
}

/** Warns if sorting by year and month did more than reverse the rows, since the year may be a fiscal one. */
function movedByParts(time: TimeColumn, rows: Uint32Array, sorted: Uint32Array): Warning[] {
  if (time.parts.length === 0 || sorted === rows || sorted.every((row, i) => row === rows[rows.length - 1 - i]))
    return [];
  const advice = phrase`if the year or the day starts elsewhere, as a fiscal year does, keep the file's order with ${option("time", "none")}`;
  return [warning("row-order", phrase`the rows were sorted by ${quote(time.name)}; ${advice}`)];
}

/**
 * Weeks 40 to 52 and then 1 to 39 must not be sorted. Such numbers give an order only if they run one way throughout.
 */
function orderCycle(values: Float64Array, rows: Uint32Array): Uint32Array | undefined {
  const runs = (sign: number): boolean =>
    rows.every((row, i) => i === 0 || sign * (values[row] - values[rows[i - 1]]) > 0);
  return runs(1) ? rows : runs(-1) ? rows.toReversed() : undefined;
}

/** Whether a repeated local time lies in the hour that autumn brings twice: a Sunday night, in data at least hourly. */
function isClockChange(values: Float64Array, sorted: Uint32Array, i: number): boolean {
  const at = (offset: number): number => values[sorted[i + offset]];
  const date = new Date(at(0));
  const autumn = [2, 3, 8, 9, 10].includes(date.getUTCMonth()) && date.getUTCDay() === 0;
  const night = date.getUTCHours() >= 1 && date.getUTCHours() <= 3;
  const hourly = at(0) - at(-2) <= HOUR || at(1) - at(0) <= HOUR;
  const alone = (step: number): boolean => {
    let offset = 0;
    while (Math.abs(at(offset) - at(0)) < HOUR) offset += step;
    return Number.isNaN(at(offset) - at(offset + step)) || at(offset) !== at(offset + step);
  };
  return autumn && night && hourly && at(0) !== at(-2) && at(0) !== at(1) && alone(1) && alone(-1);
}

/** Restores the true order of a repeated hour: 2:00, 2:30, 2:00, 2:30, where sorting gave 2:00, 2:00, 2:30, 2:30. */
function unfoldClockChanges(values: Float64Array, sorted: Uint32Array, repeats: readonly number[]): Uint32Array {
  const unfolded = sorted.slice();
  for (let k = 0; k < repeats.length; ) {
    let pairs = 1;
    const start = repeats[k] - 1;
    while (
      repeats[k + pairs] === repeats[k] + 2 * pairs &&
      values[sorted[start + 2 * pairs]] - values[sorted[start]] < HOUR
    )
      pairs++;
    for (let pair = 0; pair < pairs; pair++) {
      unfolded[start + pair] = sorted[start + 2 * pair];
      unfolded[start + pairs + pair] = sorted[start + 2 * pair + 1];
    }
    k += pairs;
  }
  return unfolded;
}
