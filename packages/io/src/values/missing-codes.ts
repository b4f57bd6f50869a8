import { option, phrase, type Warning, warning } from "@sdi/core";
import { extent } from "@sdi/linalg";
import { type Column, placeOf, type Table } from "../table.js";
import { count, list, quote } from "../wording.js";
import { roughly } from "./parse-number.js";

/** The value of `na` that keeps the usual codes as numbers. */
const NONE = "none";

/** -99, 999, -999.9, 9999.99 and so on. A plain 99 is too often a real value. */
const NINES = /^(?:-9{2,}(?:\.9+)?|9{3,}(?:\.9+)?|99\.9+)$/;
/** Spreadsheets' and instruments' fill values: the ends of 16 and 32 bits, and those of climate files. */
const FILLS = new Set([-8888, -32767, -32768, 32767, 65535, -2147483648, 2147483647, 1e20, 1e30, -1e30]);

/**
 * A code is far outside its column if the gap to the nearest value is this many times the length of the column's
 * tail on that side, from the median. Measuring the tail keeps the large values of a skewed column.
 */
const TAILS_AWAY = 3;
/** Fewer values do not show what is usual for a column. */
const FEWEST_OTHERS = 5;

export function isUsualCode(value: number): boolean {
  const size = Math.abs(value);
  if (!(size >= 99)) return false;
  // The cheap test first, since this runs on every value.
  if (Math.floor(size) % 100 === 99) return NINES.test(String(value));
  return size >= 8888 && Number.isInteger(value) && FILLS.has(value);
}

/**
 * The table with the user's codes of text blanked. Codes that are numbers are left to `blankCodes`, since 99 in a
 * column of stores or of row numbers is no gap.
 */
export function withoutTextCodes(table: Table, na: readonly string[] = []): Table {
  const texts = na.filter((code) => code !== NONE && Number.isNaN(roughly(code.trim())));
  const codes = new Set(texts.map((code) => code.trim().toLowerCase()));
  if (codes.size === 0) return table;
  const blanked = (column: Column): Column => ({
    ...column,
    cell(row) {
      const cell = column.cell(row);
      return typeof cell === "string" && codes.has(cell.toLowerCase()) ? "" : cell;
    },
  });
  return { ...table, columns: table.columns.map(blanked) };
}

/** Sets to NaN the user's codes, and with a warning the usual ones that lie far outside the rest of the values. */
export function blankCodes(table: Table, column: Column, values: Float64Array, na: readonly string[] = []): Warning[] {
  const given = new Set(na.map((code) => roughly(code.trim())));
  if (given.size > 0) blank(values, given);
  const found = na.includes(NONE) ? [] : outlyingCodes(values);
  if (found.length === 0) return [];
  const first = placeOf(
    table,
    values.findIndex((value) => found.includes(value)),
    column,
  );
  const cells = count(blank(values, new Set(found)), "cell");
  const what = `column ${quote(column.name)} has ${list(found)} in ${cells} (first on ${first}), far from its other values`;
  return [
    warning("suspect-values", phrase`${what}, so that is read as missing; to keep it, give ${option("na", NONE)}`),
  ];
}

function blank(values: Float64Array, codes: ReadonlySet<number>): number {
  let blanked = 0;
  for (let row = 0; row < values.length; row++) {
    if (Number.isNaN(values[row]) || !codes.has(values[row])) continue;
    values[row] = Number.NaN;
    blanked++;
  }
  return blanked;
}

function outlyingCodes(values: Float64Array): number[] {
  const codes = new Set<number>();
  for (let row = 0; row < values.length; row++) if (isUsualCode(values[row])) codes.add(values[row]);
  if (codes.size === 0) return [];
  const buffer = new Float64Array(values.length);
  let others = 0;
  for (let row = 0; row < values.length; row++) {
    if (!Number.isNaN(values[row]) && !isUsualCode(values[row])) buffer[others++] = values[row];
  }
  if (others < FEWEST_OTHERS) return [];
  const rest = buffer.subarray(0, others);
  const [low, high] = extent(rest);
  const outside = [...codes].filter((code) => code < low || code > high);
  if (outside.length === 0) return [];
  const median = rest.sort()[others >> 1];
  return outside.filter((code) => {
    // A negative code among sales or prices is out of place however widely they vary.
    if (code < low) return (code < 0 && low >= 0) || (code < 0 && low - code > TAILS_AWAY * (median - low));
    // One claim of 999 among zeros is a rare event, and the zeros give no measure of it.
    return code > 0 && high > low && code - high > TAILS_AWAY * (high - median);
  });
}
