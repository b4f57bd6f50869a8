import { option, phrase, type Warning, warning } from "@sdi/core";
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

/**
 * Sets to NaN the user's codes, and with a warning the usual ones that lie far outside the rest of the values.
 * `knownAt` gives the time at which each value became known. With it, no later value helps to judge a code.
 */
export function blankCodes(
  table: Table,
  column: Column,
  values: Float64Array,
  na: readonly string[] = [],
  knownAt?: () => Float64Array,
): Warning[] {
  const given = new Set(na.map((code) => roughly(code.trim())));
  for (let row = 0; given.size > 0 && row < values.length; row++) if (given.has(values[row])) values[row] = Number.NaN;
  if (na.includes(NONE) || !values.some(isUsualCode)) return [];
  const rows = outlyingCodes(values, knownAt?.());
  if (rows.length === 0) return [];
  const codes = list([...new Set(rows.map((row) => values[row]))]);
  for (const row of rows) values[row] = Number.NaN;
  const cells = `${count(rows.length, "cell")} (first on ${placeOf(table, rows[0], column)})`;
  const what = `column ${quote(column.name)} has ${codes} in ${cells}, ${knownAt ? "unlike the values before it" : "far from its other values"}`;
  return [
    warning("suspect-values", phrase`${what}, so that is read as missing; to keep it, give ${option("na", NONE)}`),
  ];
}

/**
 * The rows whose code is far from the other values: all of them, or those known by the row's own time. A code that
 * comes before there are enough of those is taken as missing, since keeping a true code does far more harm.
 */
function outlyingCodes(values: Float64Array, knownAt: Float64Array | undefined): number[] {
  const order = new Uint32Array(values.length).map((_, row) => row);
  if (knownAt) order.sort((a, b) => knownAt[a] - knownAt[b] || a - b);
  const others = new Float64Array(values.length);
  const found: number[] = [];
  let [low, high, size, median, sizeAtMedian] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY, 0, 0, 0];
  let codes: number[] = [];
  order.forEach((row, i) => {
    const value = values[row];
    if (isUsualCode(value)) codes.push(row);
    else if (!Number.isNaN(value)) [low, high, others[size++]] = [Math.min(low, value), Math.max(high, value), value];
    const isLastOfItsTime = i === order.length - 1 || (knownAt && knownAt[order[i + 1]] !== knownAt[row]);
    if (!isLastOfItsTime || codes.length === 0) return;
    // The median is found again only once the values have doubled, which keeps the work near that of one sort.
    if (size >= 2 * sizeAtMedian) [median, sizeAtMedian] = [others.slice(0, size).sort()[size >> 1], size];
    for (const at of codes) if (size < FEWEST_OTHERS ? knownAt : isFar(values[at], low, median, high)) found.push(at);
    codes = [];
  });
  return found.sort((a, b) => a - b);
}

function isFar(code: number, low: number, median: number, high: number): boolean {
  // A negative code among sales or prices is out of place however widely they vary.
  if (code < low) return code < 0 && (low >= 0 || low - code > TAILS_AWAY * (median - low));
  // Values that are all alike, such as zeros before one claim of 999, give no measure of distance.
  return code > 0 && high > low && code - high > TAILS_AWAY * (high - median);
}
