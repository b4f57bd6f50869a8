import type { CellObject, WorkBook } from "@e965/xlsx";
import type { Cell } from "../../table.js";
import { DAY, formatDate, fromSerial } from "../../values/parse-date.js";
import { formatClock, toCell } from "../typed-cells.js";

/** The errors of the binary formats, by their codes. They stay as text: only #N/A is a missing value. */
const ERRORS: Readonly<Record<number, string>> = {
  0: "#NULL!",
  7: "#DIV/0!",
  15: "#VALUE!",
  23: "#REF!",
  29: "#NAME?",
  36: "#NUM!",
  42: "#N/A",
};

/** Old Mac workbooks count their days from 1904. */
const DAYS_TO_1904 = 1462;
/** A serial this large that is shown as a time of day is a timestamp: as a duration it would be ten years. */
const LONGEST_DURATION = 3653;
/** Filling a column by adding 1/24 drifts by some milliseconds. */
const DRIFT = 10;

type Shown = "number" | "date" | "clock" | "duration";

/** A function that gives the value of a workbook's cell. A number is a date or a duration if its format says so. */
export function cellReader(book: WorkBook): (cell: CellObject) => Cell {
  const shift = book.Workbook?.WBProps?.date1904 ? DAYS_TO_1904 : 0;
  const formats = new Map<CellObject["z"], Shown>();
  return ({ t: type, v: value, z: format }) => {
    if (type === "e") return ERRORS[Number(value)] ?? "#ERROR!";
    if (type === "z" || value === undefined) return "";
    if (typeof value !== "number") return toCell(value);
    const shown = formats.get(format) ?? shownAs(String(format ?? ""));
    formats.set(format, shown);
    if (shown === "number") return value;
    const timeAlone = shown === "clock" ? Math.abs(value) < LONGEST_DURATION : value >= 0 && value < 1;
    if (shown === "duration" || timeAlone) return formatClock(withoutDrift(value * DAY));
    // SheetJS gives ods dates as Excel would count them, with a 29 February 1900.
    const leapDay = book.bookType === "ods" && value < 60 ? 1 : 0;
    return formatDate(withoutDrift(fromSerial(value + shift + leapDay)));
  };
}

function withoutDrift(time: number): number {
  const second = 1000 * Math.round(time / 1000);
  return Math.abs(time - second) < DRIFT ? second : time;
}

/** What a number format shows. Its quoted, escaped and bracketed parts are no date codes, bar [h] for elapsed time. */
function shownAs(format: string): Shown {
  const codes = format.slice(0, 255).replace(/"[^"]*"|[\\_*].|general|am\/pm/gi, "");
  if (/\[(?:h+|m+|s+)\]/i.test(codes)) return "duration";
  const bare = codes.replace(/\[[^\]]*\]/g, "").replace(/s[.,]0+/gi, "s");
  if (!/[ymdhs]/i.test(bare) || /[#?0]/.test(bare)) return "number";
  return /[hs]/i.test(bare) && !/[yd]/i.test(bare) ? "clock" : "date";
}
