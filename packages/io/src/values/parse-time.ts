import type { ReadOptions } from "../table.js";
import { parseDate } from "./parse-date.js";

/**
 * Reads one date, timestamp, month or quarter as milliseconds since 1970 (UTC), to compare with a `TimeAxis`.
 * It gives `undefined` for a bare number, for other text, and for a date such as 01/02/2024 unless `dateOrder` is
 * given.
 *
 * @example parseTime("2007Q4") === Date.UTC(2007, 9, 1)
 */
export function parseTime(text: string, { dateOrder }: Pick<ReadOptions, "dateOrder"> = {}): number | undefined {
  const orders = dateOrder ? [dateOrder] : (["dmy", "mdy"] as const);
  const times = orders.map((order) => parseDate(text.trim(), order)).filter((time) => !Number.isNaN(time));
  return new Set(times).size === 1 ? times[0] : undefined;
}
