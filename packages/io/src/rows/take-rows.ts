import type { Column, Table } from "../table.js";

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
