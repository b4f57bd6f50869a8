import { option, type Phrase, phrase, SdiError } from "@sdi/core";
import { extent } from "@sdi/linalg";
import { blameLayout, type Column, type Table } from "../table.js";
import { isMissing } from "./cell-kind.js";
import { isDateName, isYearName } from "./column-names.js";
import { numberedReader } from "./numbered-times.js";
import {
  calendarDay,
  type DateOrder,
  dateReader,
  dependsOnOrder,
  fromSerial,
  HOUR,
  isDate,
  MINUTE,
  parseClock,
  parseDate,
  remembering,
} from "./parse-date.js";
import { parseNumber } from "./parse-number.js";
import { holds, readNumbers } from "./read-numbers.js";
import { sampleCells } from "./sample.js";

/** A column's times, with NaN for the missing ones. */
export interface Times {
  readonly kind: "date" | "number";
  readonly values: Float64Array;
}

/**
 * Reads a column of dates under one order of day and month for all its cells, or a column of numbers that count time.
 */
export function readTimes(table: Table, column: Column): Times {
  if (column.times) return { kind: "date", values: column.times };
  const cells = sampleCells(table, column).map(String);
  const numbers = cells.filter((cell) => parseNumber(cell) !== undefined).length;
  if (2 * numbers > cells.length && !cells.every(isDate)) {
    const times = fromNumbers(readNumbers(table, column).values, column.name);
    if (times.kind === "number") checkNotMistyped(table, column, times.values);
    return times;
  }
  const areClocks = cells.length > 0 && cells.every((cell) => !Number.isNaN(parseClock(cell)));
  const count = areClocks ? parseClock : numberedReader(cells);
  if (count) return { kind: "number", values: complete(table, column, readAll(table, column, count)) };
  return { kind: "date", values: readDates(table, column) };
}

/**
 * Numbers are dates if all are written as 202401311305, 20240131, 202401, 2024 or the like, or, under a date's name, as serial days or Unix
 * times.
 */
export function fromNumbers(values: Float64Array, name: string): Times {
  const present = values.filter((value) => !Number.isNaN(value));
  const [low, high] = present.length > 0 ? extent(present) : [0, 0];
  const within = (from: number, to: number): boolean => low >= from && high < to;
  const readings: [applies: boolean, read: (value: number) => number][] = [
    [within(1700_00_00, 2200_00_00), fromDigits],
    [within(1900e6, 2100e6), (v) => fromStamp(v * 1e4)],
    [within(1900e8, 2100e8), (v) => fromStamp(v * 100)],
    [within(1900e10, 2100e10), fromStamp],
    [within(1700_00, 2200_00), (v) => calendarDay(Math.floor(v / 100), whole(v) % 100, 1)],
    [within(1700, 2200) || (isYearName(name) && within(1000, 3000)), (v) => calendarDay(whole(v), 1, 1)],
    [isDateName(name) && within(10_000, 80_000), fromSerial],
    [within(1e8, 5e9), (v) => v * 1e3],
    [Math.max(-low, high) > 1e11 && within(-5e12, 5e12), (v) => v],
    [within(1e14, 5e15), (v) => v / 1e3],
    [within(1e17, 5e18), (v) => v / 1e6],
  ];
  const read = readings.find(([applies, read]) => applies && present.every((value) => !Number.isNaN(read(value))))?.[1];
  return read ? { kind: "date", values: values.map(read) } : { kind: "number", values };
}

function fromDigits(yyyymmdd: number): number {
  return calendarDay(Math.floor(yyyymmdd / 1e4), Math.floor(yyyymmdd / 100) % 100, whole(yyyymmdd) % 100);
}

/** From digits such as 20240131130500. */
function fromStamp(digits: number): number {
  const [hour, minute, second] = [1e4, 100, 1].map((place) => Math.floor(digits / place) % 100);
  if (hour > 24 || minute > 59 || second > 59) return Number.NaN;
  return fromDigits(Math.floor(digits / 1e6)) + hour * HOUR + minute * MINUTE + second * 1000;
}

/** One bad year or 20240231 must not turn a column of dates into a plain count, and move its row. */
function checkNotMistyped(table: Table, column: Column, values: Float64Array): void {
  const fits = isYearName(column.name)
    ? (v: number) => v >= 1700 && v < 2200
    : (v: number) => !Number.isNaN(fromDigits(v));
  const misfit = (value: number): boolean => !Number.isNaN(value) && !fits(value);
  const faults = values.filter(misfit).length;
  if (faults > 0 && 10 * faults <= values.filter(fits).length)
    complete(table, column, { values, fault: values.findIndex(misfit) });
}

function whole(value: number): number {
  return Number.isInteger(value) ? value : Number.NaN;
}

/** A reading of the whole column, with the first row that it could not read (-1 for none). */
interface Attempt {
  readonly values: Float64Array;
  readonly fault: number;
  readonly faults: number;
  /** The first row whose meaning rests on the order of day and month, or -1. */
  readonly example: number;
}

/** So many faults rule a reading out, and the rest of the column need not be tried. */
const HOPELESS = 1000;

function readAll(table: Table, column: Column, parse: (text: string) => number): Attempt {
  const values = new Float64Array(table.lines.length);
  let [fault, faults, example, row] = [-1, 0, -1, 0];
  // A long table has each time on many rows.
  const remembered = remembering((text) => {
    if (example < 0 && dependsOnOrder(text)) example = row;
    return parse(text);
  });
  for (; row < values.length && faults < HOPELESS; row++) {
    const cell = column.cell(row);
    values[row] = remembered(String(cell));
    if (Number.isNaN(values[row]) && !isMissing(cell) && faults++ === 0) fault = row;
  }
  return { values, fault, faults, example };
}

function complete(
  table: Table,
  column: Column,
  { values, fault }: Pick<Attempt, "values" | "fault">,
  under: string | Phrase = "",
): Float64Array {
  if (fault < 0) return values;
  blameLayout(table);
  const advice = phrase`correct it, or keep the rows in the file's order with ${option("time", "none")}`;
  throw new SdiError("invalid-data", phrase`${holds(table, column, fault)}, which is not a date${under}: ${advice}`);
}

function readDates(table: Table, column: Column): Float64Array {
  const attempt = (order: DateOrder): Attempt => readInOrder(table, column, order);
  const dmy = attempt("dmy");
  const { example } = dmy;
  const { dateOrder } = table.options;
  if (example < 0) return complete(table, column, dmy);
  if (dateOrder) return complete(table, column, attempt(dateOrder), phrase` under ${option("dateOrder", dateOrder)}`);
  const mdy = attempt("mdy");
  const ambiguous = (what: string, first: DateOrder, others: string): SdiError =>
    new SdiError(
      "ambiguous-data",
      phrase`${holds(table, column, example)}: ${what} cannot be told apart, and the order of the rows depends on it; give ${option("dateOrder", first)}${others}`,
    );
  const shortYears = /^\d\d\D+\d+\D+\d\d(?!\d)/.test(String(column.cell(example)));
  const ymd = shortYears ? attempt("ymd") : undefined;
  if (
    ymd?.faults === 0 &&
    isSorted(ymd.values) &&
    ![dmy, mdy].some(({ faults, values }) => !faults && isSorted(values))
  ) {
    throw ambiguous("day and year", "ymd", ", dmy or mdy");
  }
  if (dmy.faults > 0 || mdy.faults > 0) {
    const dayFirst = dmy.faults <= mdy.faults;
    return complete(
      table,
      column,
      dayFirst ? dmy : mdy,
      ` with the ${dayFirst ? "day" : "month"} first, as the others are`,
    );
  }
  const rows = Uint32Array.from(dmy.values.keys()).filter((row) => !Number.isNaN(dmy.values[row]));
  rows.sort((a, b) => dmy.values[a] - dmy.values[b]);
  if (rows.some((row, i) => i > 0 && mdy.values[row] < mdy.values[rows[i - 1]]))
    throw ambiguous("day and month", "dmy", " or mdy");
  // The order is the same either way. Monthly data are evenly spaced only when read the right way round.
  return longestGap(mdy.values, rows) < longestGap(dmy.values, rows) ? mdy.values : dmy.values;
}

/** Years of two digits are put in the century that leaves no leap among them: 98, 99, 00, 01. */
function readInOrder(table: Table, column: Column, order: DateOrder): Attempt {
  const attempt = readAll(table, column, dateReader(order));
  const row = attempt.values.findIndex((time) => !Number.isNaN(time));
  if (row < 0 || attempt.faults > 0 || parseDate(String(column.cell(row)), order, 2149) === attempt.values[row])
    return attempt;
  const years = [...new Set(attempt.values.map((time) => new Date(time).getUTCFullYear()))].filter(Number.isFinite);
  years.sort((a, b) => a - b);
  const gaps = years.map((year, i) => (years[i + 1] ?? years[0] + 100) - year);
  const lastYear = years[gaps.lastIndexOf(Math.max(...gaps))];
  return lastYear === years.at(-1) ? attempt : readAll(table, column, dateReader(order, lastYear));
}

function isSorted(values: Float64Array): boolean {
  return !values.some((value, i) => value < values[i - 1]) || !values.some((value, i) => value > values[i - 1]);
}

function longestGap(values: Float64Array, rows: Uint32Array): number {
  return rows.reduce((gap, row, i) => (i === 0 ? 0 : Math.max(gap, values[row] - values[rows[i - 1]])), 0);
}
