import { SdiError } from "@sdi/core";
import type { Column, Table } from "../table.js";
import { isMissing } from "../values/cell-kind.js";
import { DAY, HOUR, parseClock, parseMonth } from "../values/parse-date.js";
import { parseNumber } from "../values/parse-number.js";
import { holds } from "../values/read-numbers.js";
import { type Role, roleOf } from "./column-role.js";
import type { TimeColumn } from "./time-column.js";

type Move = (time: number, part: number) => number;

const addMonths = (time: number, months: number): number => new Date(time).setUTCMonth(months);

/** How each part moves a time on from the start of its year or its day. */
const MOVES: Partial<Record<Role, Move>> = {
  quarter: (time, quarter) => addMonths(time, 3 * (quarter - 1)),
  month: (time, month) => addMonths(time, month - 1),
  week: (time, week) => time + Math.min(7 * (week - 1), 364) * DAY,
  day: (time, day) => time + (day - 1) * DAY,
  clock: (time, clock) => time + clock,
  // Markets number the hours from 1, and have a 25th when the clocks go back.
  hour: (time, hour) => time + Math.min(hour, 24.5) * HOUR,
  minute: (time, minute) => time + minute * 60_000,
};

/** Completes years or days that repeat from the columns beside them: `year` and `month`, or `date` and `hour`. */
export function addParts(table: Table, time: TimeColumn, open: readonly Column[]): TimeColumn {
  const { values } = time;
  if (time.kind !== "date" || values.some((value) => value % DAY !== 0 && !Number.isNaN(value))) return time;
  const find = (role: Role): Column | undefined =>
    open.find((column) => column !== time.column && roleOf(table, column) === role);
  const yearly = values.every((value) => Number.isNaN(value) || new Date(value).setUTCMonth(0, 1) === value);
  const has = (roles: Role[]): boolean => roles.every(find);
  const inYear: Role[][] = yearly ? [["month", "day"], ["week"], ["month"], ["quarter"], ["day"]] : [];
  const inDay: Role[][] = [["clock"], ["hour", "minute"], ["hour"]];
  const parts = [...(inYear.find(has) ?? []), ...(inDay.find(has) ?? [])].flatMap((role) => find(role) ?? []);
  if (parts.length === 0 || !values.toSorted().some((value, i, sorted) => value === sorted[i - 1])) return time;
  const moved = parts.reduce((times, column) => {
    const move = MOVES[roleOf(table, column)] as Move;
    return times.map((value, row) => move(value, readPart(table, column, row)));
  }, values);
  const columns = [time.column, ...parts];
  const label = (row: number): string => columns.map((column) => column.cell(row)).join(" ");
  return { ...time, values: moved, name: columns.map(({ name }) => name).join(" "), label };
}

function readPart(table: Table, column: Column, row: number): number {
  const cell = column.cell(row);
  if (isMissing(cell)) return Number.NaN;
  const text = String(cell);
  const role = roleOf(table, column);
  const value = role === "clock" ? parseClock(text) : (parseNumber(text.replace(/^q/i, ""))?.point ?? parseMonth(text));
  if (Number.isFinite(value)) return value;
  throw new SdiError(
    "invalid-data",
    `${holds(table, column, row)}, which is no ${role === "clock" ? "time of day" : role}`,
  );
}
