import type { Cell } from "../table.js";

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

/** Whether a row starts as a comment does. A spreadsheet's errors, such as #N/A, start with the same sign. */
export function isComment(grid: Grid, row: number): boolean {
  const first = grid.cell(row, 0);
  if (typeof first !== "string") return false;
  return /^(?:#(?![A-Z/0]+[!?]$|N\/A$|\d+$)|\/\/|```|sep=)/.test(first) && (first !== "#" || grid.width(row) === 1);
}
