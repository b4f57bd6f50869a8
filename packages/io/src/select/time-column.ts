import type { Warning } from "@sdi/core";
import type { Column, Table } from "../table.js";
import { isMissing } from "../values/cell-kind.js";
import { isDateName, isOriginName, isYearName } from "../values/column-names.js";
import { isDate } from "../values/parse-date.js";
import { readTimes, type Times } from "../values/read-times.js";
import { sampleCells } from "../values/sample.js";
import { quote } from "../wording.js";
import type { Assignment } from "./assign-columns.js";
import { isTime, roleOf } from "./column-role.js";
import { addParts } from "./time-parts.js";

/** The time of each row of a table. */
export interface TimeColumn extends Times {
  readonly column: Column;
  readonly name: string;
  label(row: number): string;
  /** Whether the times are too coarse, or come round again, to be trusted over the file's own order. */
  readonly loose: boolean;
  /** Other columns of dates, which might have been the one meant. */
  readonly rivals: readonly Column[];
}

/** The named time column, else the one that the table offers. */
export function findTime(
  table: Table,
  { time, spare, covariates, model }: Pick<Assignment, "time" | "spare" | "covariates" | "model">,
): TimeColumn | undefined {
  if (time === "none") return undefined;
  const open = [...spare, ...covariates];
  const [column, ...rivals] = time
    ? [time]
    : candidates(
        table,
        open.filter((column) => model || mayBeTime(table, column)),
      );
  if (!column) return undefined;
  const label = (row: number): string => String(column.cell(row));
  const plain = { ...readTimes(table, column), column, name: column.name, label, rivals, loose: false };
  const whole = addParts(table, plain, open);
  const coarse = whole === plain && precedence(table, column) >= YEARS;
  return { ...whole, loose: coarse && !time && !model };
}

const [DATES, ORIGINS, COUNTERS, YEARS, CYCLES] = [0, 1, 2, 3, 4];

/** Lower comes first. A forecast's origin orders the rows only when nothing says what time is being forecast. */
function precedence(table: Table, column: Column): number {
  const role = roleOf(table, column);
  if (role !== "date" && role !== "counter") return CYCLES;
  if (isOriginName(column.name)) return role === "date" ? ORIGINS : COUNTERS + 0.5;
  if (role === "counter") return COUNTERS;
  return sampleCells(table, column).every((cell) => /^\d{4}(?:\.0)?$/.test(String(cell))) ? YEARS : DATES;
}

function candidates(table: Table, open: readonly Column[]): Column[] {
  const readable = (column: Column): boolean => {
    const role = roleOf(table, column);
    const named =
      (role === "month" || role === "quarter") && !sampleCells(table, column).every((cell) => /^\d/.test(String(cell)));
    return isTime(role) && !named && isMostlyFilled(table, column);
  };
  const times = open.filter(readable);
  const first = Math.min(...times.map((column) => precedence(table, column)));
  const equals = times.filter((column) => precedence(table, column) === first);
  if (equals.length < 2) return equals;
  // Beside a column of days, one of months is a label.
  const variety = new Map(equals.map((column) => [column, new Set(sampleCells(table, column)).size]));
  return equals
    .sort((a, b) => (variety.get(b) ?? 0) - (variety.get(a) ?? 0))
    .slice(0, first === CYCLES ? 1 : undefined);
}

/** The day of an export, the same on every row, is no time column. One year of months, or one day of hours, is. */
function mayBeTime(table: Table, column: Column): boolean {
  const first = column.cell(0);
  if (table.lines.length === 1 || table.lines.some((_, row) => column.cell(row) !== first)) return true;
  return isYearName(column.name) || table.columns.some((other) => ["hour", "clock"].includes(roleOf(table, other)));
}

/** A column such as "revised on", with a date here and there, is no time column. */
function isMostlyFilled(table: Table, column: Column): boolean {
  const rows = table.lines.length;
  const probes = Array.from({ length: Math.min(rows, 100) }, (_, i) => Math.floor((i * rows) / Math.min(rows, 100)));
  return 2 * probes.filter((row) => isMissing(column.cell(row))).length <= probes.length;
}

/** Says so if a column is named as a time but cannot be read as one, since the rows are then not sorted. */
export function unreadTime(table: Table, spare: readonly Column[]): Warning[] {
  const column = spare.find((other) => isDateName(other.name) && roleOf(table, other) === "text");
  const example = column && sampleCells(table, column).find((cell) => !isDate(String(cell)));
  if (column === undefined || example === undefined) return [];
  const cause = `column ${quote(column.name)} holds text such as ${quote(example)}, which is not a date`;
  return [{ code: "row-order", message: `${cause}, so the rows are taken in the file's order, as oldest first` }];
}
