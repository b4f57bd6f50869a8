import type { Warning } from "@sdi/core";
import { checkSize } from "../size-limits.js";
import { type Cell, type Column, type Contents, columnName } from "../table.js";
import { isValue } from "../values/cell-kind.js";
import { isDate } from "../values/parse-date.js";
import { list, quote } from "../wording.js";
import { type BodyShape, bodyShape, tally } from "./body-shape.js";
import { findHeader } from "./find-header.js";
import { type BodyRange, findRows } from "./find-rows.js";
import { type Grid, isComment, rowCells } from "./grid.js";
import { readHeader } from "./header-rows.js";
import { deepHeader, secondTable } from "./layout-fault.js";
import { hasRowNames, NO_CELL, shortLines, shortLineWarnings } from "./line-widths.js";

/**
 * Finds the table among titles and notes. Lines of text must agree in their number of cells, since nothing else
 * says which column a cell is in; a spreadsheet's rows need not.
 */
export function gridToContents(grid: Grid, place: Contents["place"]): Contents {
  const shape = bodyShape(grid);
  const { first: header, last, names } = readHeader(grid, shape, findHeader(grid, shape));
  const range = findRows(grid, shape, last);
  const rows = dataRows(grid, range);
  if (place === "line" && hasRowNames(grid, rows, names)) names.unshift("");
  const layoutFault = (): string | undefined =>
    secondTable(grid, shape, rows, place) ?? deepHeader(grid, shape, range.start, place);
  const short = place === "line" ? shortLines(grid, rows, names, shape, layoutFault) : new Set<number>();
  const width = place === "line" ? names.length : Math.max(names.length, shape.extent);
  checkSize("columns", width);
  checkSize("cells of text", width * rows.length);
  const columns: Column[] = [];
  for (let column = 0; column < width; column++) {
    if (!names[column] && rows.every((row) => grid.cell(row, column) === "")) continue;
    const name = columnName(names[column] ?? "", column);
    const cell = (row: number): Cell => grid.cell(rows[row], column);
    const lacks = (row: number): boolean => short.has(rows[row]) && column >= grid.width(rows[row]);
    columns.push({ name, cell: short.size === 0 ? cell : (row) => (lacks(row) ? NO_CELL : cell(row)) });
  }
  const comments = last + 1 + rows.length < grid.lines.length ? commentedOut(grid, shape, last) : [];
  const skipped = [...comments, ...range.skipped].sort((a, b) => a.row - b.row);
  const warnings = [
    ...aboveHeader(grid, header, shape, place),
    ...skippedRows(grid, skipped, place),
    ...setApart(grid, rows, place),
    ...shortLineWarnings(grid, short),
  ];
  const isUnbroken = rows.length === range.end - range.start;
  const lines = isUnbroken ? grid.lines.subarray(range.start, range.end) : rows.map((row) => grid.lines[row]);
  return { columns, lines, place, warnings, layoutFault };
}

function dataRows(grid: Grid, { start, end }: BodyRange): Uint32Array {
  const rows = new Uint32Array(end - start);
  let length = 0;
  for (let row = start; row < end; row++) if (!isComment(grid, row)) rows[length++] = row;
  return rows.subarray(0, length);
}

/** Comments among the data that are rows of values. */
function commentedOut(grid: Grid, shape: BodyShape, header: number): BodyRange["skipped"] {
  const found: { row: number; what: string }[] = [];
  for (let row = header + 1; row < grid.lines.length; row++) {
    if (isComment(grid, row) && tally(rowCells(grid, row), shape).values > 0) found.push({ row, what: "a comment" });
  }
  return found;
}

/** Rows of numbers above the header are no title, so their loss is worth a word. */
function aboveHeader(grid: Grid, header: number, shape: BodyShape, place: string): Warning[] {
  const lines = Array.from(grid.lines.subarray(0, header)).filter((_, row) => {
    return (
      !isComment(grid, row) && rowCells(grid, row).filter(isValue).length >= Math.max(2, shape.valueColumns.length)
    );
  });
  if (lines.length === 0) return [];
  const message = `the header is ${place} ${grid.lines[header]}, so the values above it were left out (${place} ${list(lines)})`;
  return [{ code: "rows-skipped", message }];
}

/** A few last rows after the table's only gap may be averages with no label, but nothing proves it. */
function setApart(grid: Grid, rows: Uint32Array, place: string): Warning[] {
  if (rows.length < 20) return [];
  const isEmpty = (i: number): boolean => grid.cell(rows[i], 0) === "" && rowCells(grid, rows[i]).length === 0;
  const afterGap = (i: number): boolean =>
    !isEmpty(i) && (isEmpty(i - 1) || grid.lines[rows[i]] > grid.lines[rows[i - 1]] + 1);
  const gaps = Array.from({ length: 19 }, (_, i) => rows.length - 19 + i).filter(afterGap);
  if (gaps.length !== 1 || gaps[0] < rows.length - 5 || rowCells(grid, rows[gaps[0]]).map(String).some(isDate))
    return [];
  const message = `${place} ${grid.lines[rows[gaps[0]]]} comes after a gap, and is read as data: remove it if it sums up the rows above`;
  return [{ code: "suspect-values", message }];
}

function skippedRows(grid: Grid, skipped: BodyRange["skipped"], place: string): Warning[] {
  if (skipped.length === 0) return [];
  const rows = skipped.slice(0, 5).map(({ row, what }) => {
    return `${place} ${grid.lines[row]} (${quote(rowCells(grid, row).find((cell) => cell !== "") ?? "")}) as ${what}`;
  });
  return [{ code: "rows-skipped", message: `left out ${list(rows, 5, skipped.length)}` }];
}
