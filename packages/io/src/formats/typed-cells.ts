import { SdiError, type Warning } from "@sdi/core";
import type { Cell, Column } from "../table.js";
import { formatDate, HOUR } from "../values/parse-date.js";
import { localFormat } from "../values/time-zone.js";
import { quote } from "../wording.js";

/** A null is NaN, which keeps a column of numbers compact. A long id stays text, so that no two become one. */
export function toCell(value: unknown): Cell {
  if (typeof value === "number") return value;
  if (typeof value === "bigint" && Number.isSafeInteger(Number(value))) return Number(value);
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  if (value === null || value === undefined) return Number.NaN;
  return typeof value === "object" ? "(binary)" : String(value).trim();
}

/** What the numbers of a typed column stand for. */
export interface TimeType {
  /** Dates count from 1970. A clock is a time of day or a duration. */
  readonly kind: "date" | "clock";
  readonly toMilliseconds: (count: number) => number;
  /** The zone in which the dates are to be shown, if the file names one. */
  readonly zone?: string | undefined;
}

/** The column as dates or as clock times if it has such a type, so that its counts are never taken for forecasts. */
export function withTimeType(column: Column, rows: number, type: TimeType | undefined): Column {
  if (!type) return column;
  const times = new Float64Array(rows).map((_, row) => type.toMilliseconds(Number(column.cell(row))));
  const { kind, zone } = type;
  const format = kind === "clock" ? formatClock : zone === undefined ? formatDate : localFormat(zone);
  if (!format) {
    const fault = `column ${quote(column.name)} is in the time zone ${quote(zone ?? "")}, which is not known here`;
    throw new SdiError("unreadable-file", `${fault}: convert it to UTC, or to a zone such as Europe/Berlin`);
  }
  const cell = (row: number): Cell => (Number.isNaN(times[row]) ? Number.NaN : format(times[row]));
  return { name: column.name, cell, ...(kind === "date" && { times, isZoned: zone !== undefined }) };
}

/** A time of day or a duration, as in 13:05:00 or 77:34:35.250. */
export function formatClock(milliseconds: number): string {
  const length = Math.round(Math.abs(milliseconds));
  if (!Number.isFinite(length)) return String(milliseconds);
  const hours = String(Math.floor(length / HOUR)).padStart(2, "0");
  const rest = new Date(length % HOUR).toISOString().slice(13, length % 1000 === 0 ? 19 : 23);
  return `${milliseconds < 0 ? "-" : ""}${hours}${rest}`;
}

/** Says that a column was left out, because it is nested or of some other kind that is not read. */
export function skippedColumn(name: string, nested: boolean): Warning {
  const cause = nested ? "is nested" : "is of a type that is not read";
  return { code: "column-skipped", message: `column ${quote(name)} ${cause}, and was left out` };
}

/** Runs a decoder, and blames the file for whatever it throws. */
export async function decoding<T>(what: string, decode: () => T | Promise<T>): Promise<T> {
  try {
    return await decode();
  } catch (error) {
    if (error instanceof SdiError) throw error;
    const cause = quote(error instanceof Error ? error.message : String(error));
    throw new SdiError("unreadable-file", `the ${what} is damaged, cut off or of a kind that is not read (${cause})`);
  }
}
