import type { Warning } from "@sdi/linalg";

/** Settles what a file leaves open. */
export interface ReadOptions {
  /** The sheet of a workbook, by name or by number from 1. Needed only if several sheets hold a table. */
  readonly sheet?: string | undefined;
  /** The decimal mark of numbers written as text. By default each column's values decide. */
  readonly decimal?: "point" | "comma" | undefined;
  /** The order of the parts in dates such as 01/02/2024. By default each column's values decide. */
  readonly dateOrder?: "dmy" | "mdy" | "ymd" | undefined;
}

/** A number where the format has typed numbers, else text without outer spaces. An empty cell is `""`. */
export type Cell = string | number;

/** One column of a table. Its cells are interpreted only when the column is used. */
export interface Column {
  readonly name: string;
  cell(row: number): Cell;
}

/** What the reader of each format gives. */
export interface Contents {
  readonly columns: readonly Column[];
  /** For each row, where the user finds it in the file, counted from 1. */
  readonly lines: Uint32Array;
  /** What `lines` count. */
  readonly place: "line" | "row";
  /** The character between cells, in delimited text. */
  readonly delimiter?: string;
  readonly warnings: readonly Warning[];
}

/** Named columns of one length. Pass it to `describeColumns` and `selectSeries`. */
export interface Table extends Contents {
  readonly options: ReadOptions;
}

/** Names a row's place for a message, as in "line 40". */
export function placeOf(table: Contents, row: number): string {
  return `${table.place} ${table.lines[row]}`;
}
