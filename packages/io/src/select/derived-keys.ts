// Keys that no column holds: the parts of the calendar, and the horizon.
import { option, phrase, SdiError } from "@sdi/core";
import { type Column, rowsWhere, type Table } from "../table.js";
import { isOriginName } from "../values/column-names.js";
import { calendarDay, zoneOffset } from "../values/parse-date.js";
import { readTimes } from "../values/read-times.js";
import { quote } from "../wording.js";
import { isTime, kindOf } from "./column-kind.js";
import { classify, type Labels, partition } from "./labels.js";
import type { TimeColumn } from "./time-parts.js";

const CALENDAR = {
  year: (date: Date): number => date.getUTCFullYear(),
  quarter: (date: Date): number => Math.floor(date.getUTCMonth() / 3) + 1,
  month: (date: Date): number => date.getUTCMonth() + 1,
  /** Monday is 1, as in ISO 8601. */
  weekday: (date: Date): number => date.getUTCDay() || 7,
  hour: (date: Date): number => date.getUTCHours(),
};

/** The steps ahead, where a table has only the time at which each forecast was made. */
export const HORIZON = "horizon";

export type DerivedKey = keyof typeof CALENDAR | typeof HORIZON;

/** What a name that no column has stands for, if anything. */
export function derivedKey(table: Table, name: string): DerivedKey | undefined {
  const plain = name.trim().toLowerCase();
  if (plain === HORIZON) return canDeriveHorizon(table) ? HORIZON : undefined;
  return Object.hasOwn(CALENDAR, plain) ? (plain as DerivedKey) : undefined;
}

/** The column that says when each forecast was made, such as Nixtla's `cutoff`. */
export function originOf(table: Table): Column | undefined {
  return table.columns.find((column) => isOriginName(column.name) && isTime(kindOf(table, column)));
}

export function canDeriveHorizon(table: Table): boolean {
  return originOf(table) !== undefined && !table.columns.some(({ name }) => name.toLowerCase() === HORIZON);
}

/** `series` are the other keys, within each of which the horizon is counted. */
export function deriveKey(table: Table, key: DerivedKey, time: TimeColumn | undefined, series: Labels[]): Labels {
  const values = key === HORIZON ? horizons(table, time, series) : calendarParts(key, time);
  const present = [...new Set(values)].filter((value) => value >= 0).sort((a, b) => a - b);
  const codeOf = new Map(present.map((value, code) => [value, code]));
  return { name: key, codes: values.map((value) => codeOf.get(value) ?? -1), names: present.map(String) };
}

/** The parts go by the clock on the wall: 00:30+01:00 on New Year's Day is in the new year. */
function calendarParts(key: keyof typeof CALENDAR, time: TimeColumn | undefined): Int32Array {
  const decimalYears = time?.kind === "number" && key !== "weekday" && key !== "hour" && time.values.every(isYearOrNaN);
  if (!time || (time.kind !== "date" && !decimalYears)) {
    const cause = time ? `${quote(time.name)} holds no dates` : "there is no column of dates to take it from";
    throw new SdiError(
      "unknown-name",
      phrase`there is no column ${quote(key)}, and ${cause}: name one with ${option("time")}`,
    );
  }
  const times = key === "hour" ? time.values : time.days;
  return Int32Array.from(times, (value, row) => {
    if (Number.isNaN(value)) return -1;
    return CALENDAR[key](new Date(decimalYears ? fromDecimalYear(value) : value + (zoneOffset(time.label(row)) ?? 0)));
  });
}

function isYearOrNaN(value: number): boolean {
  return !(value < 1700 || value >= 2200);
}

/** February is written 1982.083, a little short of a twelfth, so a tenth of a month is added. */
function fromDecimalYear(year: number): number {
  return calendarDay(Math.floor(year), Math.min(Math.floor(12 * (year % 1) + 0.1), 11) + 1, 1);
}

/** Each row's rank in time among the forecasts made together: 1 for the first step ahead. */
function horizons(table: Table, time: TimeColumn | undefined, series: readonly Labels[]): Int32Array {
  const origin = originOf(table);
  if (!origin || !time || time.column === origin) {
    const advice = phrase`name it with ${option("time")}`;
    throw new SdiError("invalid-option", phrase`the horizon needs a column of the times that are forecast: ${advice}`);
  }
  const { values } = time;
  const origins = readTimes(table, origin).values;
  const known = rowsWhere(table, (row) => !Number.isNaN(origins[row] + values[row]));
  const keys = [...series.map(({ codes }) => codes), origins];
  const steps = new Int32Array(table.lines.length).fill(-1);
  const windows = partition(known, classify(known, keys)).map((rows) => {
    let length = 0;
    rows.sort((a, b) => values[a] - values[b]);
    rows.forEach((row, i) => {
      if (values[row] !== values[rows[i - 1]]) length++;
      steps[row] = length;
    });
    return { rows, length, start: values[rows[0]], lead: values[rows[0]] - origins[rows[0]] };
  });
  // Where the earliest times were left out, a window that opens the table late has lost its first steps.
  const least = (of: (window: (typeof windows)[number]) => number): number =>
    windows.reduce((low, window) => Math.min(low, of(window)), Number.POSITIVE_INFINITY);
  const [opening, shortestLead, longest] = [least((w) => w.start), least((w) => w.lead), -least((w) => -w.length)];
  for (const { rows, length, start, lead } of windows) {
    // Half a step more allows for months of unequal length.
    if (start === opening && lead > 1.5 * shortestLead) for (const row of rows) steps[row] += longest - length;
  }
  return steps;
}
