import { SdiError, type Warning } from "@sdi/core";
import { checkSize } from "../size-limits.js";
import { type Column, type Contents, columnName } from "../table.js";
import { isValue } from "../values/cell-kind.js";
import { isDate } from "../values/parse-date.js";
import { count, list, quote } from "../wording.js";
import { type BodyShape, bodyShape, tally } from "./body-shape.js";
import { findHeader } from "./find-header.js";
import { type BodyRange, findRows } from "./find-rows.js";
import { type Grid, isComment, rowCells } from "./grid.js";

/**
 * Finds the table among titles and notes. Lines of text must agree in their number of cells, since nothing else
 * says which column a cell is in; a spreadsheet's rows need not.
 */
export function gridToContents(grid: Grid, place: Contents["place"]): Contents {
  const shape = bodyShape(grid);
  const header = findHeader(grid, shape);
  const range = findRows(grid, shape, header);
  const rows = dataRows(grid, range);
  const names = Array.from({ length: grid.width(header) }, (_, column) => String(grid.cell(header, column)));
  if (isComment(grid, header)) names[0] = names[0].replace(/^#\s*/, "");
  if (place === "line") {
    if (hasRowNames(grid, rows, names)) names.unshift("");
    checkWidths(grid, rows, names, shape);
  }
  const width = place === "line" ? names.length : Math.max(names.length, shape.extent);
  checkSize("columns", width);
  checkSize("cells of text", width * rows.length);
  const columns: Column[] = [];
  for (let column = 0; column < width; column++) {
    if (!names[column] && rows.every((row) => grid.cell(row, column) === "")) continue;
    const name = columnName(names[column] ?? "", column);
    columns.push({ name, cell: (row) => grid.cell(rows[row], column) });
  }
  const comments = header + 1 + rows.length < grid.lines.length ? commentedOut(grid, shape, header) : [];
  const skipped = [...comments, ...range.skipped].sort((a, b) => a.row - b.row);
  const warnings = [
    ...aboveHeader(grid, header, shape, place),
    ...skippedRows(grid, skipped, place),
    ...setApart(grid, rows, place),
  ];
  return { columns, lines: rows.map((row) => grid.lines[row]), place, warnings };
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

/** R's write.table leaves the column of row names out of the header. The names are distinct, and not measurements. */
function hasRowNames(grid: Grid, rows: Uint32Array, names: readonly string[]): boolean {
  if (rows.length === 0 || !rows.every((row) => grid.width(row) === names.length + 1)) return false;
  const sample = Array.from(rows.subarray(0, 200));
  if (sample.every((row) => grid.cell(row, names.length) === "")) return false;
  const labels = sample.map((row) => String(grid.cell(row, 0)));
  // The other way to gain a cell on every line is a decimal comma, which leaves digits alone in the last cell or
  // before it.
  const splitAt = (column: number): boolean =>
    sample.every(
      (row) => /^-?\d+$/.test(String(grid.cell(row, column - 1))) && /^\d+$/.test(String(grid.cell(row, column))),
    );
  const counts = labels.every((label, i) => label === String(i + 1));
  return counts || (new Set(labels).size === labels.length && !names.some((_, column) => splitAt(column + 1)));
}

function checkWidths(grid: Grid, rows: Uint32Array, names: readonly string[], shape: BodyShape): void {
  // A line may stop short of remarks at the end, but not of a value.
  const fewest =
    Math.min(
      names.findLastIndex((name) => name !== ""),
      shape.lastValue,
    ) + 1;
  const named = Math.max(names.findLastIndex((name) => name !== "") + 1, 1);
  for (const row of rows) {
    const width = grid.width(row);
    if (width === names.length) continue;
    const extent = rowCells(grid, row).length;
    if (extent === 0 || (width >= fewest && extent <= named)) continue;
    const fault = `line ${grid.lines[row]} has ${count(width, "cell")}, but the header has ${names.length}`;
    throw new SdiError("invalid-data", `${fault}: ${raggedAdvice(width > names.length, row === rows.at(-1))}`);
  }
  // If no line reaches the last name, one name may have been split in two, and every later column would be shifted.
  if (rows.length > 0 && rows.every((row) => grid.width(row) < named)) {
    const fault = `the header has ${named} names, but no line has so many cells, so the columns cannot be matched`;
    throw new SdiError("invalid-data", `${fault}: a name that holds the separator needs quotation marks`);
  }
}

function raggedAdvice(tooMany: boolean, last: boolean): string {
  if (tooMany) return "a cell that holds the separator, such as 1,234 or 1,5 between commas, needs quotation marks";
  return last ? "is the file cut off?" : "a missing value needs an empty cell of its own";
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
