import type { Cell } from "../table.js";
import { isValue, isWord } from "../values/cell-kind.js";
import { type BodyShape, tally } from "./body-shape.js";
import { type Grid, isComment, rowCells } from "./grid.js";

/** Says where a second table starts below the first: at a row of different names, right above a row of values. */
export function secondTable(grid: Grid, shape: BodyShape, rows: Uint32Array, place: string): string | undefined {
  const isHeader = (row: number, i: number): boolean => {
    if (i === 0 || i === rows.length - 1 || isValue(grid.cell(row, shape.valueColumns[0] ?? 0))) return false;
    const cells = rowCells(grid, row);
    const isNames = new Set(cells.filter(isWord)).size >= 2 && !cells.some(isValue) && tally(cells, shape).words >= 2;
    return isNames && rowCells(grid, rows[i + 1]).filter(isValue).length >= 2;
  };
  const header = rows.find(isHeader);
  if (header === undefined) return undefined;
  const advice =
    "Give each table a file or a sheet of its own, or make them one, with one header and a column that tells them apart";
  return `several tables are stacked one below another: ${place} ${grid.lines[header]} is the header of the second. ${advice}`;
}

/** Says so if the data lie below three or more rows of names, of which at most two are read. */
export function deepHeader(grid: Grid, shape: BodyShape, firstRow: number, place: string): string | undefined {
  const isNames = (row: number): boolean =>
    row >= 0 &&
    !isComment(grid, row) &&
    tally(rowCells(grid, row), shape).words > 0 &&
    rowCells(grid, row).slice(1).some(isWord);
  // Below its rows of header, pandas names the index in a row that is otherwise empty.
  const last = [firstRow - 1, firstRow - 2].find(isNames) ?? -1;
  let first = last;
  while (isNames(first - 1) && grid.lines[first - 1] === grid.lines[first] - 1) first--;
  // A top row of a header spans columns, so it has a gap or a name twice. Details such as "Source,ECB" have neither.
  const spans = (cells: readonly Cell[]): boolean => cells.includes("") || new Set(cells).size < cells.length;
  while (first < last && !spans(rowCells(grid, first))) first++;
  if (last - first < 2) return undefined;
  const where = `${place}s ${grid.lines[first]} to ${grid.lines[last]}`;
  return `the header has ${last - first + 1} rows (${where}), and at most two are read. Write one row with a name for each column`;
}
