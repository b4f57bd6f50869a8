import { option, type Phrase, phrase, SdiError } from "@sdi/core";
import type { TimeColumn } from "../select/time-parts.js";
import { type ReadOptions, rowsWhere, type Table } from "../table.js";
import { numberedReader } from "../values/numbered-times.js";
import { DAY, hasClock, zoneOffset } from "../values/parse-date.js";
import { parseTime } from "../values/parse-time.js";
import { quote } from "../wording.js";

/** The first and the last time to keep. A year, a quarter, a month or a day counts whole. */
export interface Period {
  readonly from?: string | undefined;
  readonly to?: string | undefined;
}

/** The rows whose time is in the period. A row with no time is not. */
export function rowsInPeriod(table: Table, time: TimeColumn | undefined, { from, to }: Period): Uint32Array {
  const given: Phrase = Object.entries({ from, to }).flatMap(([name, text], i) =>
    text === undefined ? [] : [...(i > 0 && from !== undefined ? [" "] : []), option(name, text)],
  );
  if (!time)
    throw new SdiError("invalid-option", phrase`${given} needs a column of times: name it with ${option("time")}`);
  const read = (name: "from" | "to", text: string): Span => readBound(name, text.trim(), time, table.options);
  const [start, end] = [
    from === undefined ? undefined : read("from", from),
    to === undefined ? undefined : read("to", to),
  ];
  if (start && end && start.first > end.last) {
    throw new SdiError("invalid-option", phrase`${option("from", from)} is later than ${option("to", to)}`);
  }
  const local = localTimes(time);
  const rows = rowsWhere(
    table,
    (row) =>
      (!start || (start.zoned ? time.values : local)[row] >= start.first) &&
      (!end || (end.zoned ? time.values : local)[row] <= end.last),
  );
  if (rows.length > 0) return rows;
  throw new SdiError("too-few-rows", phrase`${given} leaves no rows: ${describeRange(time)}`);
}

/** The times that a bound covers, and whether it states its offset from UTC. */
interface Span {
  readonly first: number;
  readonly last: number;
  readonly zoned?: boolean;
}

function readBound(name: string, text: string, time: TimeColumn, options: ReadOptions): Span {
  const span = time.kind === "date" ? readDate(text, options) : readNumber(text, time);
  if (span) return span;
  const rule = time.kind === "date" ? "a date such as 2024-01-31, 2024-01, 2024Q1 or 2024" : "a number";
  const reason = describeRange(time);
  throw new SdiError("invalid-option", phrase`${option(name)} must be ${rule}, got ${quote(text)}: ${reason}`);
}

/** Among times such as d_985, a bound may be written so, or as the number alone. */
function readNumber(text: string, { values, label }: TimeColumn): Span | undefined {
  const numbered = numberedReader([label(Math.max(0, values.findIndex(Number.isFinite)))])?.(text) ?? Number.NaN;
  const value = Number.isNaN(numbered) ? Number(text || Number.NaN) : numbered;
  return Number.isFinite(value) ? { first: value, last: value } : undefined;
}

function readDate(written: string, options: ReadOptions): Span | undefined {
  const text = written.replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3").replace(/^(\d{4})(\d\d)$/, "$1-$2");
  const isYear = /^\d{4}$/.test(text);
  const first = parseTime(isYear ? `${text}-01-01` : text, options);
  if (first === undefined) return undefined;
  const untilMonth = (months: number): Span => {
    const date = new Date(first);
    return { first, last: date.setUTCMonth(date.getUTCMonth() + months) - 1 };
  };
  if (hasClock(text)) return { first, last: first, zoned: zoneOffset(text) !== undefined };
  if (isYear) return untilMonth(12);
  if (/q/i.test(text)) return untilMonth(3);
  if (/^\d{4}-?w\d+$/i.test(text)) return { first, last: first + 7 * DAY - 1 };
  const namesNoDay = text.replace(/(?<=\d)m(?=\d)/i, "-").match(/\d+|[a-zà-ü]+/gi)?.length === 2;
  return namesNoDay ? untilMonth(1) : { first, last: first + DAY - 1 };
}

/** The times as the clock on the spot showed them: a day in a bound is the file's own day, not that of UTC. */
function localTimes({ kind, values, label }: TimeColumn): Float64Array {
  if (kind !== "date" || zoneOffset(label(Math.max(0, values.findIndex(Number.isFinite)))) === undefined) return values;
  return values.map((value, row) => value + (zoneOffset(label(row)) ?? 0));
}

function describeRange({ name, values, label }: TimeColumn): string {
  let first = values.findIndex(Number.isFinite);
  if (first < 0) return `column ${quote(name)} is empty`;
  let last = first;
  for (let row = first; row < values.length; row++) {
    if (values[row] < values[first]) first = row;
    if (values[row] > values[last]) last = row;
  }
  return `column ${quote(name)} runs from ${quote(label(first))} to ${quote(label(last))}`;
}
