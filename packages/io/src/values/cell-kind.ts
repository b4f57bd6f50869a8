import type { Cell } from "../table.js";
import { isDate, parseClock } from "./parse-date.js";
import { parseNumber } from "./parse-number.js";

const MISSING = /^(?:|NA|NaN|N\/A|#N\/A|null|\.|-)$/i;

/** Whether a cell says that there is no value. */
export function isMissing(cell: Cell): boolean {
  return typeof cell === "number" ? Number.isNaN(cell) : cell.length <= 4 && MISSING.test(cell);
}

/** Whether a cell is a number, a date or a time of day, in any convention. */
export function isValue(cell: Cell): boolean {
  if (typeof cell === "number") return !Number.isNaN(cell);
  return parseNumber(cell) !== undefined || isDate(cell) || (cell.includes(":") && !Number.isNaN(parseClock(cell)));
}

/** Whether a cell is neither missing nor a value. */
export function isWord(cell: Cell): boolean {
  return !isMissing(cell) && !isValue(cell);
}
