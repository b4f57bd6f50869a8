import type { Cell } from "../table.js";
import { isValue } from "../values/cell-kind.js";

/** Rows of cells as a file has them, before the table among them is found. */
export interface Grid {
  /** Each row's place in the file. Blank lines need not be rows. */
  readonly lines: Uint32Array;
  width(row: number): number;
  /** Beyond the row's width, a cell is empty. */
  cell(row: number, column: number): Cell;
}

/** A row's cells, up to the last that is not empty. */
export function rowCells(grid: Grid, row: number, most = Number.POSITIVE_INFINITY): Cell[] {
  const cells: Cell[] = [];
  const width = Math.min(grid.width(row), most);
  for (let column = 0; column < width; column++) cells.push(grid.cell(row, column));
  while (cells.at(-1) === "") cells.pop();
  return cells;
}

/** Whether a row is a comment. A label such as #7a, or a spreadsheet's #N/A, starts a row of data. */
export function isComment(grid: Grid, row: number): boolean {
  const first = grid.cell(row, 0);
  if (typeof first !== "string" || !/^(?:#|\/\/|```|sep=)/.test(first)) return false;
  if (/^(?:#+|\/\/) |^```|^sep=/.test(first)) return true;
  if (/^#(?:[A-Z/0]+[!?]|N\/A)$/.test(first)) return false;
  return grid.width(row) === 1 || (first !== "#" && !rowCells(grid, row).some(isValue));
}
