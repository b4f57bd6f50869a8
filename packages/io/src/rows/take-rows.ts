import type { Column, Table } from "../table.js";

/** The positions of the rows that pass a test. */
export function rowsWhere(table: Table, test: (row: number) => boolean): Uint32Array {
  // A typed array's own `filter` takes several times as long.
  const rows = new Uint32Array(table.lines.length);
  let kept = 0;
  for (let row = 0; row < rows.length; row++) if (test(row)) rows[kept++] = row;
  return rows.subarray(0, kept);
}

/** A view of some of a table's rows. No cell is copied, and each row keeps its place in its file. */
export function takeRows(table: Table, rows: Uint32Array): Table {
  if (rows.length === table.lines.length) return table;
  const { locate } = table;
  return {
    ...table,
    columns: table.columns.map((column) => takeCells(column, rows)),
    lines: rows.map((row) => table.lines[row]),
    ...(locate && { locate: (row) => locate(rows[row]) }),
  };
}

function takeCells(column: Column, rows: Uint32Array): Column {
  const { times, locate } = column;
  return {
    ...column,
    cell: (row) => column.cell(rows[row]),
    ...(times && { times: Float64Array.from(rows, (row) => times[row]) }),
    ...(locate && { locate: (row) => locate(rows[row]) }),
  };
}
