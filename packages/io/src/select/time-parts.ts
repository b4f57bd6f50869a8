import { SdiError } from "@sdi/core";
import type { Column, Table } from "../table.js";
import { isMissing } from "../values/cell-kind.js";
import { DAY, HOUR, parseClock, parseMonth } from "../values/parse-date.js";
import { parseNumber } from "../values/parse-number.js";
import { holds } from "../values/read-numbers.js";
import type { Times } from "../values/read-times.js";
import { type Kind, kindOf } from "./column-kind.js";

/** The time of each row of a table. */
export interface TimeColumn extends Times {
  readonly column: Column;
  /** The columns that complete it, as `month` completes `year`. */
  readonly parts: readonly Column[];
  readonly name: string;
  /** `values` without the parts within a day, so that hour 24 of a day stays in that day. */
  readonly days: Float64Array;
  label(row: number): string;
  /** Whether the times are years alone, or cycle as weeks do, so that the file's own order may be the better one. */
  readonly isWeak: boolean;
  /** Other columns of dates, which might have been the one meant. */
  readonly rivals: readonly Column[];
}

type Move = (time: number, part: number) => number;

const addMonths = (time: number, months: number): number => new Date(time).setUTCMonth(months);

/** How each part moves a time on from the start of its year or its day. */
const MOVES: Partial<Record<Kind, Move>> = {
  quarter: (time, quarter) => addMonths(time, 3 * (quarter - 1)),
  month: (time, month) => addMonths(time, month - 1),
  week: (time, week) => time + Math.min(7 * (week - 1), 364) * DAY,
  day: (time, day) => time + (day - 1) * DAY,
  clock: (time, clock) => time + clock,
  // Markets number the hours from 1, and have a 25th when the clocks go back.
  hour: (time, hour) => time + Math.min(hour, 24.5) * HOUR,
  minute: (time, minute) => time + minute * 60_000,
};

const IN_YEAR: readonly Kind[][] = [["month", "day"], ["week"], ["month"], ["quarter"], ["day"]];
const IN_DAY: readonly Kind[][] = [["clock"], ["hour", "minute"], ["hour"]];

/** Where years or days repeat, adds the finer parts from other columns: `year` and `month`, or `date` and `hour`. */
export function addParts(table: Table, time: TimeColumn, open: readonly Column[]): TimeColumn {
  const { values } = time;
  const find = (kind: Kind): Column | undefined =>
    open.find((column) => column !== time.column && kindOf(table, column) === kind);
  const firstFound = (choices: readonly Kind[][]): Column[] =>
    choices.find((kinds) => kinds.every(find))?.flatMap((kind) => find(kind) ?? []) ?? [];
  const [ofYear, inDay] = [firstFound(IN_YEAR), firstFound(IN_DAY)];
  if (time.kind !== "date" || ofYear.length + inDay.length === 0) return time;
  if (values.some((value) => value % DAY !== 0 && !Number.isNaN(value))) return time;
  const yearly = values.every((value) => Number.isNaN(value) || new Date(value).setUTCMonth(0, 1) === value);
  const inYear = yearly ? ofYear : [];
  const parts = [...inYear, ...inDay];
  if (parts.length === 0 || !values.toSorted().some((value, i, sorted) => value === sorted[i - 1])) return time;
  const moveBy = (times: Float64Array, column: Column): Float64Array => {
    const move = MOVES[kindOf(table, column)] as Move;
    return times.map((value, row) => move(value, readPart(table, column, row)));
  };
  const days = inYear.reduce(moveBy, values);
  const columns = [time.column, ...parts];
  const label = (row: number): string => columns.map((column) => column.cell(row)).join(" ");
  const name = columns.map((column) => column.name).join(" ");
  return { ...time, values: inDay.reduce(moveBy, days), days, parts, name, label };
}

function readPart(table: Table, column: Column, row: number): number {
  const cell = column.cell(row);
  if (isMissing(cell)) return Number.NaN;
  const text = String(cell);
  const kind = kindOf(table, column);
  const value = kind === "clock" ? parseClock(text) : (parseNumber(text.replace(/^q/i, ""))?.point ?? parseMonth(text));
  if (Number.isFinite(value)) return value;
  throw new SdiError(
    "invalid-data",
    `${holds(table, column, row)}, which is no ${kind === "clock" ? "time of day" : kind}`,
  );
}
