import type { Cell } from "../../table.js";
import { DAY, formatDate, fromSerial } from "../../values/parse-date.js";
import { formatClock } from "../typed-cells.js";

/** Old Mac workbooks count their days from 1904. */
const DAYS_TO_1904 = 1462;
/** A serial this large that is shown as a time of day is a timestamp: as a duration it would be ten years. */
const LONGEST_DURATION = 3653;
/** Filling a column by adding 1/24 drifts by some milliseconds. */
const DRIFT = 10;

export type Shown = "number" | "date" | "clock" | "duration";

/** A stored number as a cell: a date or a duration if its format says so. */
export function shownCell(value: number, shown: Shown, from1904: boolean): Cell {
  if (shown === "number") return value;
  const timeAlone = shown === "clock" ? Math.abs(value) < LONGEST_DURATION : value >= 0 && value < 1;
  if (shown === "duration" || timeAlone) return formatClock(withoutDrift(value * DAY));
  return formatDate(withoutDrift(fromSerial(value + (from1904 ? DAYS_TO_1904 : 0))));
}

/** The text that stands for a formula with no stored result. It is no number and no missing value. */
export function notCalculated(formula: string): string {
  return `=${formula} (not calculated)`;
}

function withoutDrift(time: number): number {
  const second = 1000 * Math.round(time / 1000);
  return Math.abs(time - second) < DRIFT ? second : time;
}

/** What a number format shows. Its quoted, escaped and bracketed parts are no date codes, bar [h] for elapsed time. */
export function shownAs(format: string): Shown {
  const codes = format.slice(0, 255).replace(/"[^"]*"|[\\_*].|general|am\/pm/gi, "");
  if (/\[(?:h+|m+|s+)\]/i.test(codes)) return "duration";
  const bare = codes.replace(/\[[^\]]*\]/g, "").replace(/s[.,]0+/gi, "s");
  if (!/[ymdhs]/i.test(bare) || /[#?0]/.test(bare)) return "number";
  return /[hs]/i.test(bare) && !/[yd]/i.test(bare) ? "clock" : "date";
}
