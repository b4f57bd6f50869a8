import { oncePerColumn } from "../per-column.js";
import type { Cell, Column, Table } from "../table.js";
import { isMissing } from "./cell-kind.js";

const SIZE = 300;

/** Cells that are not missing, from all over a column: all of them in a short or a sparse one. */
export const sampleCells = oncePerColumn(sample);

function sample(table: Table, column: Column): readonly Cell[] {
  const rows = table.lines.length;
  const cells: Cell[] = [];
  for (let stride = Math.ceil(rows / SIZE); ; stride = 1) {
    cells.length = 0;
    for (let row = 0; row < rows && cells.length < SIZE; row += stride) {
      const cell = column.cell(row);
      if (!isMissing(cell)) cells.push(cell);
    }
    if (stride === 1 || cells.length >= SIZE / 10) return cells;
  }
}
