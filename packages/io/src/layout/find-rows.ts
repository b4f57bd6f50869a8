import type { Cell } from "../table.js";
import { isValue, isWord } from "../values/cell-kind.js";
import { isDate } from "../values/parse-date.js";
import { parseNumber } from "../values/parse-number.js";
import { type BodyShape, tally } from "./body-shape.js";
import { type Grid, isComment, rowCells } from "./grid.js";

/** Where the data lie below a header. */
export interface BodyRange {
  readonly start: number;
  readonly end: number;
  /** The rows left out that someone might take for data. */
  readonly skipped: readonly { readonly row: number; readonly what: string }[];
}

const SUMMARY =
  /^(?:(?:grand |sub-?)?totals?|totale?|sum|summe|somme|gesamt|insgesamt|mean|average|avg|mittelwert|moyenne|median|min(?:imum)?|max(?:imum)?|variance|standard (?:deviation|error)|std|st\.? ?dev|sd|count|r?mse|map?e|all|overall|合计|合計)(?![\wà-ü-])/i;

/** Leaves out a row of units below the header, and empty rows, notes and totals below the data. */
export function findRows(grid: Grid, shape: BodyShape, header: number): BodyRange {
  const skipped: { row: number; what: string }[] = [];
  let start = header + 1;
  let end = grid.lines.length;
  for (; start < end; start++) {
    const cells = rowCells(grid, start);
    if (cells.length === 0 || isComment(grid, start) || cells.every(isRule)) continue;
    if (start > header + 2 || tally(cells, shape).words === 0 || cells.some(isNumberLike)) break;
    skipped.push({ row: start, what: "units or labels" });
  }
  for (; end > start; end--) {
    const cells = rowCells(grid, end - 1);
    if (cells.length === 0 || isComment(grid, end - 1)) continue;
    if (inSummary(grid, shape, start, end - 1) || isColumnSummary(grid, shape, start, end - 1)) {
      skipped.push({ row: end - 1, what: "a summary of the rows above" });
    } else if (!isNote(cells, shape)) break;
    else if (cells.some(isNumberLike) || cells.length >= Math.max(2, shape.extent))
      skipped.push({ row: end - 1, what: "a note" });
  }
  return { start, end, skipped };
}

/** The line under the header of a Markdown table. */
function isRule(cell: Cell): boolean {
  return /^(?::?-{2,}:?|={2,}|)$/.test(String(cell));
}

/** A value, or a mistyped one. */
function isNumberLike(cell: Cell): boolean {
  return isValue(cell) || /^[-+]?[.,]?\d/.test(String(cell));
}

/** A note starts with words and leaves most places for values empty, or fills them with more words. */
function isNote(cells: readonly Cell[], shape: BodyShape): boolean {
  if (shape.valueColumns.length === 0) return false;
  const filled = cells.filter((cell) => cell !== "");
  const { values, words } = tally(cells, shape);
  if (!isWord(filled[0])) return false;
  if (values === 0) return words > 0 ? !/^[-+]?[\d.,]+\S*$/.test(String(filled[0])) : filled.length < shape.extent;
  return filled.length < shape.extent && 2 * values <= shape.valueColumns.length && words > 0;
}

/** A summary row, or a row below one whose label, whatever it says, stands in the same column of values or dates. */
function inSummary(grid: Grid, shape: BodyShape, start: number, row: number): boolean {
  if (summaryLabel(grid, row, start) >= 0) return true;
  const column = shape.valueColumns.find((position) => isWord(grid.cell(row, position)));
  if (column === undefined) return false;
  for (let above = row - 1; above >= Math.max(start, row - 20) && !isValue(grid.cell(above, column)); above--) {
    if (summaryLabel(grid, above, start) === column) return true;
  }
  return false;
}

/**
 * The column in which a row is labelled "Total" or the like, or -1. The name of a series or a model is no such label:
 * it comes again, or has a date.
 */
function summaryLabel(grid: Grid, row: number, start: number): number {
  const cells = rowCells(grid, row);
  const column = cells.findIndex((cell) => isWord(cell) && SUMMARY.test(String(cell)));
  if (column < 0 || cells.some((cell) => typeof cell === "string" && isDate(cell) && !parseNumber(cell))) return -1;
  for (let above = row - 1; above >= Math.max(start, row - 1000); above--) {
    if (grid.cell(above, column) === cells[column]) return -1;
  }
  return column;
}

/**
 * A row of totals with no label: each of its numbers, two at least, is the sum of its column. Means count too, if the
 * row has no date or number of its own in the first column.
 */
function isColumnSummary(grid: Grid, shape: BodyShape, start: number, row: number): boolean {
  const columns = shape.valueColumns.filter((column) => grid.cell(row, column) !== "");
  if (columns.length < 2 || row - start < 5 || row < grid.lines.length - 20) return false;
  const unlabelled = grid.cell(row, 0) === "" && grid.cell(row - 2, 0) !== "";
  return (["point", "comma"] as const).some((mark) => {
    const read = (cell: Cell): number => (typeof cell === "number" ? cell : (parseNumber(cell)?.[mark] ?? Number.NaN));
    return columns.every((column) => {
      const total = read(grid.cell(row, column));
      if (!total) return false;
      let [sum, count] = [0, 0];
      for (let above = start; above < row; above++) {
        const value = read(grid.cell(above, column));
        if (!Number.isNaN(value)) [sum, count] = [sum + value, count + 1];
      }
      const near = (value: number, tolerance: number): boolean =>
        Math.abs(value - total) <= tolerance * Math.abs(total);
      // Means are usually shown rounded.
      return near(sum, 1e-6) || (unlabelled && near(sum / count, 5e-3));
    });
  });
}
