// Keys that no column holds: the parts of the calendar, and the horizon.
import { option, phrase, SdiError } from "@sdi/core";
import type { Column, Table } from "../table.js";
import { isOriginName } from "../values/column-names.js";
import { calendarDay, zoneOffset } from "../values/parse-date.js";
import { readTimes } from "../values/read-times.js";
import { quote } from "../wording.js";
import { isTime, kindOf } from "./column-kind.js";
import type { Labels } from "./labels.js";
import { distinctTimes, spacingOf, stepOf } from "./steps.js";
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

/**
 * The times at which the rows were forecast, if the table has them. A column such as "updated" that mostly lies after
 * the times that are forecast is something else.
 */
export function readOrigins(table: Table, time: TimeColumn): { column: Column; values: Float64Array } | undefined {
  const column = originOf(table);
  if (!column || column === time.column) return undefined;
  const { kind, values } = readTimes(table, column);
  const balance = values.reduce((sum, origin, row) => sum + (Math.sign(time.values[row] - origin) || 0), 0);
  return kind === time.kind && balance >= 0 ? { column, values } : undefined;
}

export function deriveKey(table: Table, key: DerivedKey, time: TimeColumn | undefined): Labels {
  const values = key === HORIZON ? leads(table, time) : calendarParts(key, time);
  const present = distinctTimes(values);
  const codes = Int32Array.from(values, (value) => stepOf(present, value));
  return { name: key, codes, names: Array.from(present, String) };
}

/** The parts are those of the local time: 00:30+01:00 on New Year's Day is in the new year. */
function calendarParts(key: keyof typeof CALENDAR, time: TimeColumn | undefined): Float64Array {
  const decimalYears = time?.kind === "number" && key !== "weekday" && key !== "hour" && time.values.every(isYearOrNaN);
  if (!time || (time.kind !== "date" && !decimalYears)) {
    const cause = time ? `${quote(time.name)} holds no dates` : "there is no column of dates to take it from";
    throw new SdiError(
      "unknown-name",
      phrase`there is no column ${quote(key)}, and ${cause}: name one with ${option("time")}`,
    );
  }
  const times = key === "hour" ? time.values : time.days;
  return times.map((value, row) => {
    if (Number.isNaN(value)) return value;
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

/** A long month, or a day on which the clocks go back, exceeds the usual spacing by less than this share. */
const SLACK = 0.1;

/**
 * Each row's time less its cutoff, in the table's own unit of time, rounded up: days for daily data, weeks for weekly.
 */
function leads(table: Table, time: TimeColumn | undefined): Float64Array {
  const origins = time && readOrigins(table, time)?.values;
  if (!time || !origins) {
    const fault = "the horizon needs a column of the times that are forecast, which follow the cutoffs";
    throw new SdiError("invalid-option", phrase`${fault}: name it with ${option("time")}`);
  }
  const unit = spacingOf(distinctTimes(time.values)) ?? spacingOf(distinctTimes(time.values, origins)) ?? 1;
  return time.values.map((value, row) => Math.ceil((value - origins[row]) / unit - SLACK) + 0);
}
