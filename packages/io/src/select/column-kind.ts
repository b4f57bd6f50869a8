import { oncePerColumn } from "../per-column.js";
import type { Cell, Column, Table } from "../table.js";
import {
  isClockName,
  isCounterName,
  isDrawName,
  isDurationName,
  isHorizonName,
  isIdName,
  isIndexName,
  isKeyName,
  isLevelName,
  isSureDateName,
  isUnnamedIndex,
  isYearName,
  type Part,
  partNamed,
} from "../values/column-names.js";
import { numberedReader } from "../values/numbered-times.js";
import { isDate, isDuration, parseClock, parseMonth } from "../values/parse-date.js";
import { roughly } from "../values/parse-number.js";
import { fromNumbers } from "../values/read-times.js";
import { sampleCells } from "../values/sample.js";
import { calendarStepOf, evennessOf, isOrderly, type Steps, stepsOf } from "./patterns.js";

/**
 * What a column holds, going by its name and values alone. A `counter` is a number that grows with time; a part of a
 * date, such as `month`, comes round again; a `key` is a number that names something, as a horizon or an id does.
 */
export type Kind = TimeKind | "number" | "duration" | "row-number" | "key" | "level" | "text" | "empty";
type TimeKind = "date" | "counter" | "clock" | Part;

/**
 * Judges a column by most of its cells, not by all: a column of numbers with a typo stays a column of numbers,
 * so that reading it gives an error and does not leave it out in silence.
 */
export const kindOf = oncePerColumn(judge);

export function isTime(kind: Kind): kind is TimeKind {
  return !["number", "duration", "row-number", "key", "level", "text", "empty"].includes(kind);
}

/** Whether most of a column's cells are numbers, whatever they stand for. */
export function holdsNumbers(table: Table, column: Column): boolean {
  const cells = sampleCells(table, column);
  return 2 * cells.filter((cell) => !Number.isNaN(roughly(cell))).length > cells.length;
}

function judge(table: Table, column: Column): Kind {
  const cells = sampleCells(table, column);
  if (cells.length === 0) return "empty";
  if (cells.every((cell) => typeof cell === "string" && isDuration(cell))) {
    return isTimeOfDay(column.name, cells) ? "clock" : "duration";
  }
  if (!isSureDateName(column.name) && areNumberedLabels(cells))
    return isNumberedTime(column.name, cells) ? "counter" : "text";
  // 01.2024 is a number too, so it is a date only if all the others are. For other dates, a few cells are enough.
  const proof = Number.isNaN(roughly(cells[0]))
    ? cells.filter((_, i) => i % Math.ceil(cells.length / 16) === 0)
    : cells;
  if (proof.every((cell) => typeof cell === "string" && isDate(cell))) return "date";
  const numbers = cells.map(roughly).filter((value) => !Number.isNaN(value));
  const others = cells.filter((cell) => Number.isNaN(roughly(cell))).map(String);
  const most = (test: (text: string) => boolean): boolean => 2 * others.filter(test).length > cells.length;
  if (most(isDate)) return "date";
  if (most((text) => !Number.isNaN(parseClock(text)))) return isDurationName(column.name) ? "duration" : "clock";
  if (most((text) => !Number.isNaN(parseMonth(text)))) return "month";
  if (most((text) => /^q[1-4]$/i.test(text))) return "quarter";
  // A placeholder such as "n.a." counts once, however many rows it fills.
  if (numbers.length <= new Set(others).size) return isNumberedTime(column.name, cells) ? "counter" : "text";
  const sample = Float64Array.from(numbers);
  const kind = (sample.every(Number.isInteger) ? judgeIntegers : judgeDecimals)(table, column, sample);
  return column.isLabel && (kind === "number" || kind === "row-number") ? "key" : kind;
}

/** Whether the cells count from one digit after one word, as set1 to set23 do, although set10 alone is September 2010. */
function areNumberedLabels(cells: readonly Cell[]): boolean {
  const word = /^[a-z]{3,}[- ]?(?=\d+$)/i.exec(String(cells[0]))?.[0];
  if (word === undefined || Number.isNaN(parseMonth(word.replace(/[- ]$/, "")))) return false;
  const counts = cells.map((cell) => String(cell).replace(word, ""));
  return counts.every((count) => /^\d+$/.test(count)) && counts.some((count) => count.length === 1);
}

/** Such as d_985, under a name for time. Weeks and months that come round again, as W1 to W52 do, are no count. */
function isNumberedTime(name: string, cells: readonly Cell[]): boolean {
  const read = name === "d" || isCounterName(name) ? numberedReader(cells) : undefined;
  if (!read) return false;
  const part = partNamed(name, Math.max(...cells.map((cell) => read(String(cell)) || 0)));
  return part === undefined || part === "day";
}

const FIVE_MINUTES = 300_000;

/**
 * 1:30:00 may be either. It is a time of day if its name says so, or if all its values are multiples of five minutes.
 */
function isTimeOfDay(name: string, cells: readonly Cell[]): boolean {
  const clocks = cells.map((cell) => parseClock(String(cell)));
  if (isDurationName(name) || clocks.some(Number.isNaN)) return false;
  return isClockName(name) || clocks.every((clock) => clock % FIVE_MINUTES === 0);
}

function judgeDecimals(table: Table, column: Column, sample: Float64Array): Kind {
  const { name } = column;
  if (isLevelName(name) && areLevels(sample)) return "level";
  const kind = fromNumbers(sample, name).kind === "date" ? "date" : "counter";
  if (isCounterName(name) && (stepsOf(table, column) || (isSureDateName(name) && kind === "date"))) return kind;
  return areDecimalYears(table, column, sample) ? "counter" : "number";
}

/**
 * Whether the values are a few repeated ones from 0 to 1. Forecast hubs use 23 levels, and some competitions every
 * percentile.
 */
function areLevels(sample: Float64Array): boolean {
  const { size } = new Set(sample);
  return size <= Math.min(101, Math.max(sample.length / 2, 1)) && sample.every((value) => value >= 0 && value <= 1);
}

/** Whether the values are times such as 1982.25 or 2000.01. Without a name for time, they must also be in order. */
function areDecimalYears(table: Table, column: Column, sample: Float64Array): boolean {
  if (!sample.every((value) => value >= 1700 && value < 2200)) return false;
  if (isSureDateName(column.name)) return true;
  const seasons = new Set(sample.map((value) => Math.round(100 * (value % 1)))).size;
  return seasons <= 12 && (isCounterName(column.name) || (stepsOf(table, column)?.most ?? 1) < 1);
}

function judgeIntegers(table: Table, column: Column, sample: Float64Array): Kind {
  const { name } = column;
  const steps = stepsOf(table, column);
  const counts = (): boolean =>
    steps !== undefined || calendarStepOf(table, column) !== undefined || evennessOf(table, column) !== "scattered";
  const part = partOf(table, column, sample);
  // With no column of years, "day" or "week" may name a forecast of counts that looks that far ahead.
  const doubtful = (part === "day" || part === "week") && !table.columns.some((other) => isYearName(other.name));
  if (part && (!doubtful || calendarStepOf(table, column) !== undefined)) return part;
  if (isCounterName(name)) {
    const kind = fromNumbers(sample, name).kind === "date" ? "date" : "counter";
    const years = isYearName(name) && 2 * sample.filter((year) => year >= 1700 && year < 2200).length > sample.length;
    // Timestamps may be unevenly spaced, so under a sure name it is enough that no two are equal.
    const stamps = isSureDateName(name) && (kind === "date" || new Set(sample).size === sample.length);
    if (years || stamps || counts()) return kind;
  }
  if (areDates(table, column, sample)) return "date";
  if (isHorizonName(name) || isDrawName(name)) return "key";
  // Row numbers may have a gap here and there, where rows were taken out.
  const span = Math.abs(roughly(column.cell(table.lines.length - 1)) - sample[0]);
  if (steps && (steps.most === 1 || span < 1.2 * table.lines.length)) return "row-number";
  if (isUnnamedIndex(name) || (isIndexName(name) && counts())) return "row-number";
  const repeats = 4 * new Set(sample).size <= sample.length;
  return isIdName(name) || (isKeyName(name) && repeats) ? "key" : "number";
}

/**
 * The part of a date that the name says. An unnamed index from 1 to 4 or 12, after a column of years, is the quarter or
 * month.
 */
function partOf(table: Table, column: Column, sample: Float64Array): Part | undefined {
  const [least, most] = [Math.min(...sample), Math.max(...sample)];
  if (least < 0) return undefined;
  if (!isUnnamedIndex(column.name)) return partNamed(column.name, most);
  const before = table.columns[table.columns.indexOf(column) - 1];
  if (least !== 1 || !before || kindOf(table, before) !== "date" || roughly(before.cell(0)) > 2200) return undefined;
  return most === 4 ? "quarter" : most === 12 ? "month" : undefined;
}

/** Whether integers with no name for time are dates. That takes strong evidence, such as a calendar's steady steps. */
function areDates(table: Table, column: Column, sample: Float64Array): boolean {
  if (fromNumbers(sample, "date").kind !== "date") return false;
  const [first] = sample;
  const steps = stepsOf(table, column);
  if (first > 0 && first < 2200) {
    const years = calendarStepOf(table, column) === 1 && new Set(sample).size > 2;
    const dense = new Set(sample).size >= 0.75 * (Math.max(...sample) - Math.min(...sample) + 1);
    return years || (/year|yr/i.test(column.name) && (steps !== undefined || (dense && isOrderly(table, column))));
  }
  // Spreadsheet serials.
  if (first > 0 && first < 80_000)
    return first > 18_000 && first < 60_000 && steps !== undefined && isCalendarPace(steps);
  if (isUnnamedIndex(column.name)) return true;
  if (first > 0 && first < 1e8) return steps !== undefined || sample.length >= 8;
  // Unix times fall on whole minutes, and come at a steady pace.
  return steps !== undefined && steps.most <= 5 * steps.least && sample.every((value) => value % 60 === 0);
}

/** Whether steps, in days, are those of working days, weeks, months, quarters or years. */
function isCalendarPace({ least, most }: Steps): boolean {
  const between = (from: number, to: number): boolean => least >= from && most <= to;
  return (least === 1 && most <= 5) || between(7, 7) || between(28, 33) || between(89, 94) || between(363, 368);
}
