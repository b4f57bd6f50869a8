import { SdiError, type Warning } from "@sdi/core";
import { checkSize } from "./size-limits.js";
import { quote } from "./wording.js";

/** Settles what a file leaves open. */
export interface ReadOptions {
  /** The sheet of a workbook, by name or by number from 1. Needed only if several sheets hold a table. */
  readonly sheet?: string | undefined;
  /** The decimal mark of numbers written as text. By default each column's values decide. */
  readonly decimal?: "point" | "comma" | undefined;
  /** The order of the parts in dates such as 01/02/2024. By default each column's values decide. */
  readonly dateOrder?: "dmy" | "mdy" | "ymd" | undefined;
}

/** A number where the format has typed numbers, else text without outer spaces. An empty cell is `""` or NaN. */
export type Cell = string | number;

/** One column of a table. Its cells are interpreted only when the column is used. */
export interface Column {
  readonly name: string;
  cell(row: number): Cell;
  /** Milliseconds since 1970, where the whole column is typed as dates. */
  readonly times?: Float64Array;
  /** Set if `times` are instants in a stored zone. A cell shows the zone's offset, unless the zone is UTC. */
  readonly isZoned?: boolean;
  /** Set if the cells name something even where they are numbers, as those taken from the names of folders do. */
  readonly isLabel?: boolean;
  /** Where a cell is, if the column was joined from another file than its row. */
  readonly locate?: (row: number) => string;
}

/** What the reader of each format gives. */
export interface Contents {
  readonly columns: readonly Column[];
  /** For each row, where the user finds it in the file, counted from 1. */
  readonly lines: Uint32Array;
  /** What `lines` count. */
  readonly place: "line" | "row";
  /** Where a row is, with its file, if the table was made of several. `lines` then count within each file. */
  readonly locate?: (row: number) => string;
  /** The character between cells, in delimited text. */
  readonly delimiter?: string;
  readonly warnings: readonly Warning[];
  /** Describes a layout that is not read, if the file has one. It is asked only once a name or a cell has failed. */
  readonly layoutFault?: () => string | undefined;
}

/** Named columns of one length. Pass it to `describeColumns` and `selectSeries`. */
export interface Table extends Contents {
  readonly options: ReadOptions;
  /** Set by `combineTables`. */
  readonly context?: TableContext;
}

/** What a combined table was made from. Horizons and past outcomes depend on rows that it does not keep. */
export interface TableContext {
  readonly where: readonly string[];
  /** The files before `where`. */
  readonly unfiltered: readonly Table[];
  /** The rows before `from` and after `to`, with their times. */
  readonly outside?: { readonly table: Table; readonly times: Float64Array };
  readonly joins: readonly JoinedFile[];
}

export interface JoinedFile {
  readonly table: Table;
  /** The names of the columns that were matched. */
  readonly keys: readonly string[];
  /** The file's row that a row of the combined table took, or -1. */
  matchOf(row: number): number;
}

/** Names the place of a row, or of its cell in `column`, for a message: "line 40", or "line 40 of a.csv". */
export function placeOf(table: Contents, row: number, column?: Column): string {
  return (column?.locate ?? table.locate)?.(row) ?? `${table.place} ${table.lines[row]}`;
}

/** Refuses a table whose layout is the cause of a fault that was just found, since the fault itself would mislead. */
export function blameLayout(table: Pick<Contents, "layoutFault">): void {
  const fault = table.layoutFault?.();
  if (fault) throw new SdiError("invalid-data", fault);
}

/** A column's name, or "column 3" for the third if it has none. */
export function columnName(name: string, position: number): string {
  return name.trim() || `column ${position + 1}`;
}

/** The numbers from 1. */
export function countRows(rows: number): Uint32Array {
  return new Uint32Array(rows).map((_, row) => row + 1);
}

/** The positions of the rows that pass a test. */
export function rowsWhere(table: Table, test: (row: number) => boolean): Uint32Array {
  // A typed array's own `filter` takes several times as long.
  const rows = new Uint32Array(table.lines.length);
  let kept = 0;
  for (let row = 0; row < rows.length; row++) if (test(row)) rows[kept++] = row;
  return rows.subarray(0, kept);
}

/** A table from named lists of values. Each value becomes a cell when it is asked for. */
export function fromColumns<T>(
  lists: readonly (readonly [name: string, values: ArrayLike<T>])[],
  toCell: (value: T) => Cell,
): Contents {
  checkSize("columns", lists.length);
  const rows = lists[0]?.[1].length ?? 0;
  const columns = lists.map(([name, cells], position): Column => {
    if (cells.length === rows) return { name: columnName(name, position), cell: (row) => toCell(cells[row]) };
    const lengths = `${quote(lists[0][0])} has ${rows} values and ${quote(name)} has ${cells.length}`;
    throw new SdiError("unequal-length", `the columns differ in length: ${lengths}`);
  });
  return { columns, lines: countRows(rows), place: "row", warnings: [] };
}
