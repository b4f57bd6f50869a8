import { toTwelveDigits } from "../select/labels.js";
import type { Cell, Column, ReadOptions } from "../table.js";
import { isMissing } from "../values/cell-kind.js";
import { parseTime } from "../values/parse-time.js";

/** A number with no leading zero: `01` is a code, and not the number 1. */
const NUMBER = /^-?(?:0|[1-9]\d*|(?=[.,]\d))(?:[.,]\d+)?(?:e[-+]?\d+)?$/i;

/** What a cell stands for, as text that is equal for 1 and "1.0", or for two ways of writing one date. */
export function cellKey(cell: Cell, options: ReadOptions): string {
  if (isMissing(cell)) return "";
  const text = String(cell);
  // Whole numbers keep every digit, since long ones are identifiers.
  if (/^-?\d+$/.test(text)) return text;
  if (NUMBER.test(text)) return String(toTwelveDigits(Number(text.replace(",", "."))));
  const time = /\d/.test(text) ? parseTime(text, options) : undefined;
  return time === undefined ? text : `\0${time}`;
}

/** Each row's key. A cell that repeats is read once. */
export function keysOf(column: Column, options: ReadOptions): (row: number) => string {
  const known = new Map<Cell, string>();
  return (row) => {
    const cell = column.cell(row);
    let key = known.get(cell);
    if (key === undefined) {
      key = cellKey(cell, options);
      known.set(cell, key);
    }
    return key;
  };
}
