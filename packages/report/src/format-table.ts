import { SdiError } from "@sdi/core";
import type { Cell } from "./cell.js";
import { type Format, render } from "./format.js";
import type { Column, TableBlock } from "./table.js";
import { numberColumn, tableOf, textColumn } from "./table.js";
import { columnFormat } from "./text/numbers.js";

export interface TableColumn {
  /** The column's name in JSON and CSV. */
  readonly name: string;
  /** Its heading in the other formats. Default: the name. */
  readonly label?: string;
  /** Its decimals in the other formats. Default: about four significant digits, and none for whole numbers. */
  readonly decimals?: number;
}

export interface Table {
  /** A string is short for `{ name }`. */
  readonly columns: readonly (string | TableColumn)[];
  readonly rows: readonly (readonly Cell[])[];
  /** A line above the table, left out of JSON and CSV. */
  readonly caption?: string;
}

/**
 * Any table as text, in `format` (default `table`). As JSON it is an array with one record for each row.
 *
 * @example formatTable({ columns: ["k", "rate"], rows: [[0.1, 0.284]] }, { format: "csv" })
 */
export function formatTable(table: Table, { format = "table" }: { readonly format?: Format } = {}): string {
  const { rows } = table;
  const header = table.columns.map((column) => (typeof column === "string" ? column : column.name));
  const ragged = rows.findIndex((row) => row.length !== header.length);
  if (ragged >= 0) {
    const message = `row ${ragged + 1} has ${rows[ragged].length} cells, but the table has ${header.length} columns`;
    throw new SdiError("unequal-length", message, ragged);
  }
  return render(
    {
      data: () => rows.map((row) => Object.fromEntries(header.map((name, j) => [name, row[j]]))),
      tidy: () => ({ header, rows }),
      blocks: () => [tableBlock(table)],
    },
    format,
  );
}

/** The table with its numbers rounded for reading. */
function tableBlock({ columns, rows, caption = "" }: Table): TableBlock {
  const written = columns.map((given, j): Column => {
    const { name, label = name, decimals }: TableColumn = typeof given === "string" ? { name: given } : given;
    const numbers = rows.map((row) => row[j]).filter((cell): cell is number => Number.isFinite(cell));
    const write = numberWriter(numbers, decimals);
    const cells = rows.map(({ [j]: cell }) => {
      if (cell === null || Number.isNaN(cell)) return null;
      return typeof cell === "number" ? write(cell) : String(cell);
    });
    return numbers.length > 0 ? numberColumn(label, cells) : textColumn(label, cells);
  });
  return tableOf(caption, written);
}

function numberWriter(numbers: readonly number[], decimals: number | undefined): (value: number) => string {
  if (decimals !== undefined) return (value) => value.toFixed(decimals);
  return numbers.every(Number.isSafeInteger) ? String : columnFormat(numbers);
}
