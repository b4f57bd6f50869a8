import type { DisplayTable } from "../../blocks.js";
import { columnFormat, formatCount, formatPValue, unavailable } from "../../text/numbers.js";
import { backtestSize } from "./tests.js";

/** How a column of numbers is rounded for reading. */
export type NumberStyle = "count" | "tenths" | "hundredths" | "percent" | "amount" | "statistic" | "p";

/** A time is the file's own text, and with `row` its position in the series. */
export type ListingCell = string | number | null | { readonly time: string; readonly row: number };

export interface ListingColumn {
  readonly label: string;
  /** Absent for text. */
  readonly style?: NumberStyle;
  readonly cells: readonly ListingCell[];
}

/** A table whose numbers are still numbers, so that the page and the workbook can be made from the same one. */
export interface Listing {
  readonly caption: string;
  readonly columns: readonly ListingColumn[];
  readonly notes: readonly string[];
}

/** A maker of columns over `rows`. */
export function columnsOf<Row>(
  rows: readonly Row[],
): (label: string, cellOf: (row: Row) => ListingCell | undefined, style?: NumberStyle) => ListingColumn {
  return (label, cellOf, style) => ({ label, style, cells: rows.map((row) => cellOf(row) ?? null) });
}

/** The listing, rounded for reading. */
export function display({ caption, columns, notes }: Listing): DisplayTable {
  const written = columns.map(({ style, cells }) => {
    const write = writerFor(
      style,
      cells.filter((cell) => typeof cell === "number"),
    );
    return cells.map((cell) =>
      typeof cell === "number"
        ? write(cell)
        : cell === null
          ? unavailable
          : typeof cell === "string"
            ? cell
            : cell.time,
    );
  });
  return {
    kind: "table",
    caption,
    columns: columns.map(({ label, style }) => ({ label, numeric: style !== undefined })),
    rows: written[0].map((_, i) => written.map((cells) => cells[i])),
    notes,
  };
}

function writerFor(style: NumberStyle | undefined, numbers: readonly number[]): (value: number) => string {
  switch (style) {
    case "tenths":
      return (value) => value.toFixed(value < 1 ? 2 : 1);
    case "hundredths":
      return (value) => value.toFixed(2);
    case "percent":
      return (value) => `${(100 * value).toFixed(2)}%`;
    case "p":
      return (value) => formatPValue(value, backtestSize);
    case "statistic":
      return (value) => (Math.abs(value) < 1e6 ? value.toFixed(2).replace(/^-(?=0\.00$)/, "") : value.toExponential(2));
    case "amount":
      return isWholeAmount(numbers) ? (value) => formatCount(Math.round(value)) : columnFormat(numbers);
    default:
      return formatCount;
  }
}

/** Sums of money in the thousands are read in whole units with separators, and never in powers of ten. */
export function isWholeAmount(numbers: readonly number[]): boolean {
  const largest = numbers.reduce((size, value) => Math.max(size, Math.abs(value)), 0);
  return largest >= 1e4 && largest < 1e18;
}
