import type { Warning } from "@sdi/core";
import type { Column, Table } from "../table.js";
import { isMissing } from "../values/cell-kind.js";
import { isDateName, isOriginName, isYearName } from "../values/column-names.js";
import { isDate } from "../values/parse-date.js";
import { readTimes } from "../values/read-times.js";
import { sampleCells } from "../values/sample.js";
import { quote } from "../wording.js";
import { isTime, kindOf } from "./column-kind.js";
import type { Named } from "./named-columns.js";
import { kindBeside, type Verdict } from "./roles.js";
import { addParts, type TimeColumn } from "./time-parts.js";

/** The named time column, else the best of those that the rules allow. */
export function findTime(table: Table, named: Named, roles: ReadonlyMap<Column, Verdict>): TimeColumn | undefined {
  const { time, outcome } = named;
  if (time === "none") return undefined;
  // A count of time that is named as a covariate may still order the rows.
  const open = table.columns.filter((column) => {
    const role = roles.get(column)?.role;
    return role === "time" || (role === "covariate" && isTime(kindBeside(table, outcome, column)));
  });
  const repeats = Boolean(named.model ?? named.quantile ?? named.sample ?? named.pool);
  const [column, ...rivals] = time
    ? [time]
    : candidates(
        table,
        open.filter((one) => repeats || mayBeTime(table, one)),
      );
  if (!column) return undefined;
  const label = (row: number): string => String(column.cell(row));
  const times = readTimes(table, column);
  const plain = { ...times, days: times.values, column, parts: [], name: column.name, label, rivals, isWeak: false };
  const whole = addParts(table, plain, open);
  const coarse = whole === plain && precedence(table, column) >= YEARS;
  return { ...whole, isWeak: coarse && !time && !repeats };
}

const [DATES, ORIGINS, COUNTERS, YEARS, CYCLES] = [0, 1, 2, 3, 4];

/** Lower comes first. A forecast's origin orders the rows only when nothing says what time is being forecast. */
function precedence(table: Table, column: Column): number {
  const kind = kindOf(table, column);
  if (kind !== "date" && kind !== "counter") return CYCLES;
  if (isOriginName(column.name)) return kind === "date" ? ORIGINS : COUNTERS + 0.5;
  if (kind === "counter") return COUNTERS;
  return sampleCells(table, column).every((cell) => /^\d{4}(?:\.0)?$/.test(String(cell))) ? YEARS : DATES;
}

function candidates(table: Table, open: readonly Column[]): Column[] {
  const readable = (column: Column): boolean => {
    const kind = kindOf(table, column);
    const named =
      (kind === "month" || kind === "quarter") && !sampleCells(table, column).every((cell) => /^\d/.test(String(cell)));
    return !named && isMostlyFilled(table, column);
  };
  const times = open.filter(readable);
  const first = Math.min(...times.map((column) => precedence(table, column)));
  const equals = times.filter((column) => precedence(table, column) === first);
  if (equals.length < 2) return equals;
  // The column with the most distinct values comes first, so days win over months.
  const variety = new Map(equals.map((column) => [column, new Set(sampleCells(table, column)).size]));
  return equals
    .sort((a, b) => (variety.get(b) ?? 0) - (variety.get(a) ?? 0))
    .slice(0, first === CYCLES ? 1 : undefined);
}

/**
 * A column with one value, such as the day of an export, is the time only if months or hours beside it may complete it.
 */
function mayBeTime(table: Table, column: Column): boolean {
  const first = column.cell(0);
  if (table.lines.length === 1 || table.lines.some((_, row) => column.cell(row) !== first)) return true;
  return isYearName(column.name) || table.columns.some((other) => ["hour", "clock"].includes(kindOf(table, other)));
}

/** A column such as "revised on", with a date here and there, is no time column. */
function isMostlyFilled(table: Table, column: Column): boolean {
  const rows = table.lines.length;
  const probes = Array.from({ length: Math.min(rows, 100) }, (_, i) => Math.floor((i * rows) / Math.min(rows, 100)));
  return 2 * probes.filter((row) => isMissing(column.cell(row))).length <= probes.length;
}

/** Warns if a column is named as a time but cannot be read as one, since the rows are then not sorted. */
export function unreadTime(table: Table, spare: readonly Column[]): Warning[] {
  const column = spare.find((other) => isDateName(other.name) && kindOf(table, other) === "text");
  const example = column && sampleCells(table, column).find((cell) => !isDate(String(cell)));
  if (column === undefined || example === undefined) return [];
  const cause = `column ${quote(column.name)} holds text such as ${quote(example)}, which is not a date`;
  return [{ code: "row-order", message: `${cause}, so the rows are taken in the file's order, as oldest first` }];
}
