import { columnFormat, formatCount, formatPValue, unavailable } from "./text/numbers.js";
/** How a column of numbers is rounded for reading. A `number` has about four significant digits. */
export type NumberStyle = "number" | "count" | "tenths" | "hundredths" | "percent" | "amount" | "statistic" | "p";

/** Text is shown as it is, and `null` as not available. A time is the file's own text, with its row in the series. */
export type TableCell = string | number | null | { readonly time: string; readonly row: number };

export interface Column {
  readonly label: string;
  /** Absent for text. A column with a style is set flush right. */
  readonly style?: NumberStyle | undefined;
  /** For p-values: the size of the test, on whose right side each must be seen to lie. Default 0.05. */
  readonly size?: number;
  readonly cells: readonly TableCell[];
}

/** The table that every format renders. A row whose first cell is empty continues the row above. */
export interface TableBlock {
  readonly kind: "table";
  readonly caption: string;
  readonly columns: readonly Column[];
  /** Sentences under the table, in every format. */
  readonly notes: readonly string[];
  /** What a LaTeX float needs to stand alone, since it has no text around it. */
  readonly float?: {
    /** The words of its `\label`. Default: those of the caption. */
    readonly label?: string;
    /** Sentences on the data, which come before `notes`. */
    readonly data?: readonly string[];
    /** Sentences on the method, which come after `notes`. */
    readonly method?: readonly string[];
  };
  /** In HTML: the table is folded away under this line. */
  readonly folded?: string;
  /** In HTML: for each row, the place from 0 of the group that it links to. */
  readonly groupOfRow?: readonly number[];
}

/** A table's cells as text. */
export interface WrittenTable {
  readonly columns: readonly { readonly label: string; readonly numeric: boolean }[];
  readonly rows: readonly (readonly string[])[];
}

export function tableOf(caption: string, columns: readonly Column[], notes: readonly string[] = []): TableBlock {
  return { kind: "table", caption, columns, notes };
}

export function textColumn(label: string, cells: readonly TableCell[]): Column {
  return { label, cells };
}

/** Numbers with the same decimals, or text that stands for numbers, such as intervals. */
export function numberColumn(label: string, cells: readonly (TableCell | undefined)[]): Column {
  return { label, style: "number", cells: cells.map((cell) => cell ?? null) };
}

/** A maker of columns over `rows`. */
export function columnsOf<Row>(
  rows: readonly Row[],
): (label: string, cellOf: (row: Row) => TableCell | undefined, style?: NumberStyle) => Column {
  return (label, cellOf, style) => ({ label, style, cells: rows.map((row) => cellOf(row) ?? null) });
}

/** Columns from rows. The first `textColumns` hold text, and the rest numbers. */
export function columnsFromRows(
  labels: readonly string[],
  rows: readonly (readonly TableCell[])[],
  textColumns = 1,
): Column[] {
  return labels.map((label, j) => columnsOf(rows)(label, (row) => row[j], j < textColumns ? undefined : "number"));
}

/** The table rounded for reading. */
export function written({ columns }: Pick<TableBlock, "columns">): WrittenTable {
  const texts = columns.map((column) => {
    const write = writerFor(column);
    return column.cells.map((cell) => {
      if (typeof cell === "number") return write(cell);
      return typeof cell === "string" ? cell : (cell?.time ?? unavailable);
    });
  });
  return {
    columns: columns.map(({ label, style }) => ({ label, numeric: style !== undefined })),
    rows: (texts[0] ?? []).map((_, i) => texts.map((cells) => cells[i])),
  };
}

function writerFor({ style, size, cells }: Column): (value: number) => string {
  const numbers = cells.filter((cell) => typeof cell === "number");
  switch (style) {
    case "number":
      return columnFormat(numbers);
    case "tenths":
      return (value) => value.toFixed(value < 1 ? 2 : 1);
    case "hundredths":
      return (value) => value.toFixed(2);
    case "percent":
      return (value) => `${(100 * value).toFixed(2)}%`;
    case "p":
      return (value) => formatPValue(value, size);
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
