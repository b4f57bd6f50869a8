import type { Cell, Column, ReadOptions } from "../table.js";
import { isMissing } from "../values/cell-kind.js";
import { keyNumber } from "../values/key-number.js";
import { hasClock, zoneOffset } from "../values/parse-date.js";
import { parseTime } from "../values/parse-time.js";

/** A number with no leading zero: `01` is a code, and not the number 1. */
const NUMBER = /^-?(?:0|[1-9]\d*|(?=[.,]\d))(?:[.,]\d+)?(?:e[-+]?\d+)?$/i;

/** What a cell stands for, as text that is equal for 1 and "1.0", and for two ways of writing one date or letter. */
export function cellKey(cell: Cell, options: ReadOptions): string {
  if (isMissing(cell)) return "";
  const text = String(cell);
  // Whole numbers keep every digit, since long ones are identifiers.
  if (/^-?\d+$/.test(text)) return text;
  if (NUMBER.test(text)) return String(keyNumber(Number(text.replace(",", "."))));
  const time = /\d/.test(text) ? parseTime(text, options) : undefined;
  return time === undefined ? text.normalize() : `\0${time}`;
}

/** As `cellKey`, but a time with an offset counts as its clock shows it, so that a local midnight equals its date. */
export function localKey(cell: Cell, options: ReadOptions): string {
  const key = cellKey(cell, options);
  return key.startsWith("\0") ? `\0${Number(key.slice(1)) + (zoneOffset(String(cell)) ?? 0)}` : key;
}

/** Whether the text is a date with no time of day. */
export function isDay(text: string, options: ReadOptions): boolean {
  return !hasClock(text) && parseTime(text, options) !== undefined;
}

/** Each row's key. A cell that repeats is read once. */
export function keysOf(column: Column, options: ReadOptions, keyOf = cellKey): (row: number) => string {
  const known = new Map<Cell, string>();
  return (row) => {
    const cell = column.cell(row);
    let key = known.get(cell);
    if (key === undefined) {
      key = keyOf(cell, options);
      known.set(cell, key);
    }
    return key;
  };
}
