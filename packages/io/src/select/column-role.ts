import { oncePerColumn } from "../per-column.js";
import type { Cell, Column, Table } from "../table.js";
import { isMissing } from "../values/cell-kind.js";
import {
  isCounterName,
  isIdName,
  isIndexName,
  isKeyName,
  isSureDateName,
  isUnnamedIndex,
  isYearName,
  type Part,
  partNamed,
} from "../values/column-names.js";
import { isDate, parseClock, parseMonth } from "../values/parse-date.js";
import { parseNumber } from "../values/parse-number.js";
import { fromNumbers } from "../values/read-times.js";
import { sampleCells } from "../values/sample.js";

/**
 * What a column seems to be for. A `counter` is a number that grows with time; a part of a date, such as `month`,
 * comes round again; a `key` is a number that names something, as a horizon or an id does.
 */
export type Role = "number" | "date" | "counter" | "clock" | Part | "row-number" | "key" | "text" | "empty";

/**
 * Judges a column by most of its cells, not by all: a column of numbers with a typo stays a column of numbers,
 * so that reading it gives an error and does not leave it out in silence.
 */
export const roleOf = oncePerColumn(judge);

/** Whether a role is some kind of time. */
export function isTime(role: Role): boolean {
  return !["number", "row-number", "key", "text", "empty"].includes(role);
}

/** A cell's value under whichever decimal mark fits it: good enough to judge a column, not to analyse it. */
function roughly(cell: Cell): number {
  if (typeof cell === "number") return cell;
  const reading = parseNumber(cell);
  return reading ? (Number.isNaN(reading.point) ? reading.comma : reading.point) : Number.NaN;
}

function judge(table: Table, column: Column): Role {
  const cells = sampleCells(table, column);
  if (cells.length === 0) return "empty";
  // 01.2024 is a number too, so it is a date only if all the others are. Of plainer dates, a few are proof enough.
  const proof = Number.isNaN(roughly(cells[0]))
    ? cells.filter((_, i) => i % Math.ceil(cells.length / 16) === 0)
    : cells;
  if (proof.every((cell) => typeof cell === "string" && isDate(cell))) return "date";
  const numbers = cells.map(roughly).filter((value) => !Number.isNaN(value));
  const others = cells.filter((cell) => Number.isNaN(roughly(cell))).map(String);
  const most = (test: (text: string) => boolean): boolean => 2 * others.filter(test).length > cells.length;
  if (most(isDate)) return "date";
  if (most((text) => !Number.isNaN(parseClock(text)))) return "clock";
  if (most((text) => !Number.isNaN(parseMonth(text)))) return "month";
  if (most((text) => /^q[1-4]$/i.test(text))) return "quarter";
  // A placeholder such as "n.a." counts once, however many rows it fills.
  return numbers.length > new Set(others).size ? judgeNumbers(table, column, Float64Array.from(numbers)) : "text";
}

function judgeNumbers(table: Table, column: Column, sample: Float64Array): Role {
  const { name } = column;
  const integers = sample.every(Number.isInteger);
  const part = integers && sample.every((value) => value >= 0) ? partNamed(name, Math.max(...sample)) : undefined;
  // "day" and "week" are also names for forecasts of counts, a day and a week ahead.
  const doubtful = (part === "day" || part === "week") && !table.columns.some((other) => isYearName(other.name));
  if (part && (!doubtful || ticks(table, column))) return part;
  if (isCounterName(name)) {
    const role = fromNumbers(sample, name).kind === "date" ? "date" : "counter";
    if (isYearName(name) || (isSureDateName(name) && (role === "date" || integers))) return role;
    if (stepsOf(table, column) || (integers && (ticks(table, column) || isEvenlySpaced(table, column)))) return role;
  }
  if (!integers) return isDecimalYears(table, column, sample) ? "counter" : "number";
  const steps = stepsOf(table, column);
  if (looksLikeDates(sample, steps, name)) return "date";
  // Row numbers may have a gap here and there, where rows were taken out.
  const counting =
    steps && Math.abs(roughly(column.cell(table.lines.length - 1)) - sample[0]) < 1.2 * table.lines.length;
  if (counting || steps?.most === 1 || isUnnamedIndex(name)) return "row-number";
  if (isIndexName(name) && (steps || ticks(table, column) || isEvenlySpaced(table, column))) return "row-number";
  const repeats = 4 * new Set(sample).size <= sample.length;
  return isIdName(name) || (isKeyName(name) && repeats) ? "key" : "number";
}

/** Times such as 1982.25 or 2000.01, in any order under a name for time, and else in order. */
function isDecimalYears(table: Table, column: Column, sample: Float64Array): boolean {
  if (!sample.every((value) => value >= 1700 && value < 2200)) return false;
  if (isSureDateName(column.name)) return true;
  const seasons = new Set(sample.map((value) => Math.round(100 * (value % 1)))).size;
  return seasons <= 12 && (isCounterName(column.name) || (stepsOf(table, column)?.most ?? 1) < 1);
}

/** Integers under a name that says nothing are dates only if they could hardly be anything else. */
function looksLikeDates(sample: Float64Array, steps: Steps | undefined, name: string): boolean {
  if (fromNumbers(sample, "date").kind !== "date") return false;
  const [first] = sample;
  if (first > 0 && first < 2200)
    return steps?.most === 1 || (/year|yr/i.test(name) && sample.every((value) => value >= 1900 && value <= 2100));
  // Spreadsheet serials.
  if (first > 0 && first < 80_000)
    return first > 18_000 && first < 60_000 && steps !== undefined && isCalendarPace(steps);
  if (isUnnamedIndex(name)) return true;
  if (first > 0 && first < 1e8) return steps !== undefined || sample.length >= 8;
  // Unix times fall on whole minutes, and come at a steady pace.
  return steps !== undefined && steps.most <= 5 * steps.least && sample.every((value) => value % 60 === 0);
}

/** Working days, weeks, months, quarters or years, counted in days. */
function isCalendarPace({ least, most }: Steps): boolean {
  const between = (from: number, to: number): boolean => least >= from && most <= to;
  return (least === 1 && most <= 5) || between(7, 7) || between(28, 33) || between(89, 94) || between(363, 368);
}

interface Steps {
  readonly least: number;
  readonly most: number;
}

/** The least and the greatest step of a column that only rises, or only falls, over at least three rows. */
function stepsOf(table: Table, column: Column): Steps | undefined {
  let [least, most, previous, steps] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY, Number.NaN, -1];
  for (let row = 0; row < table.lines.length; row++) {
    const cell = column.cell(row);
    if (isMissing(cell)) continue;
    const value = roughly(cell);
    if (steps++ >= 0) [least, most] = [Math.min(least, value - previous), Math.max(most, value - previous)];
    if (!(least > 0 || most < 0)) return undefined;
    previous = value;
  }
  if (steps < 2) return undefined;
  return least > 0 ? { least, most } : { least: -most, most: -least };
}

/** Whether most values are within one of the value before, as on a calendar. */
function ticks(table: Table, column: Column): boolean {
  const values = Array.from(table.lines.subarray(0, 200), (_, row) => roughly(column.cell(row)));
  return 3 * values.filter((value, i) => Math.abs(value - values[i - 1]) > 1).length <= values.length;
}

/** Whether the values, in order, mostly lie one same step apart, as a shuffled or a repeated count does. */
function isEvenlySpaced(table: Table, column: Column): boolean {
  const values = Float64Array.from(table.lines, (_, row) => roughly(column.cell(row))).sort();
  const distinct = values.filter((value, i) => value !== values[i - 1] && !Number.isNaN(value));
  const gaps = distinct.subarray(1).map((value, i) => value - distinct[i]);
  const usual = gaps.toSorted()[gaps.length >> 1];
  return 4 * gaps.filter((gap) => gap === usual).length >= 3 * gaps.length;
}
