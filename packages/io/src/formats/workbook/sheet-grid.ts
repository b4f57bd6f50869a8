import type { CellObject, Range, WorkBook } from "@e965/xlsx";
import { SdiError } from "@sdi/core";
import type { Grid } from "../../layout/grid.js";
import { checkSize } from "../../size-limits.js";
import type { Cell } from "../../table.js";
import { quote } from "../../wording.js";
import { notCalculated } from "./mend-xlsx.js";
import { cellReader } from "./sheet-cell.js";

/** Rows and cells by their place in the sheet. Both have holes, so a stray cell in the far corner costs nothing. */
type Sparse<T> = (T | undefined)[][];

/** A sheet's rows that are not empty. */
export function sheetToGrid(book: WorkBook, name: string): Grid {
  const sheet = book.Sheets[name];
  if (!sheet) throw new SdiError("unreadable-file", `the workbook is damaged: sheet ${quote(name)} cannot be read`);
  const data: Sparse<CellObject> = sheet["!data"] ?? [];
  const read = cellReader(book);
  const placeholders = asksForCalculation(book) ? columnsOfZeroFormulas(data) : new Set<number>();
  const rows: Sparse<Cell> = [];
  forEachCell(data, (stored, line, column) => {
    const cell = stored.f !== undefined && placeholders.has(column) ? notCalculated(stored.f) : read(stored);
    if (cell === "") return;
    checkSize("columns", column + 1);
    rows[line] ??= [];
    rows[line][column] = cell;
  });
  fillMerges(rows, sheet["!merges"] ?? []);
  const filled = Object.values(rows);
  return {
    lines: Uint32Array.from(Object.keys(rows), (line) => Number(line) + 1),
    width: (row) => filled[row].length,
    cell: (row, column) => filled[row][column] ?? "",
  };
}

function forEachCell(data: Sparse<CellObject>, visit: (cell: CellObject, line: number, column: number) => void): void {
  for (const line of Object.keys(data).map(Number)) {
    if (!(Number.isInteger(line) && line >= 0 && line < 2 ** 31))
      throw new SdiError("unreadable-file", "the workbook is damaged: a cell has no row");
    for (const column of Object.keys(data[line]).map(Number)) {
      const cell = data[line][column];
      if (cell) visit(cell, line, column);
    }
  }
}

/** Libraries that write formulas and cannot calculate them ask Excel to do so when it opens the file. */
function asksForCalculation(book: WorkBook): boolean {
  const properties = book.Workbook as { CalcPr?: { fullCalcOnLoad?: unknown } } | undefined;
  return /^(?:1|true)$/.test(String(properties?.CalcPr?.fullCalcOnLoad));
}

/** Such a library stores 0 as the result of every formula. One other result in the column shows that they are real. */
function columnsOfZeroFormulas(data: Sparse<CellObject>): Set<number> {
  const [zero, other] = [new Set<number>(), new Set<number>()];
  forEachCell(data, ({ f, v }, _, column) => {
    if (f !== undefined) (v === 0 ? zero : other).add(column);
  });
  return new Set([...zero].filter((column) => !other.has(column)));
}

/**
 * A merged cell's value fills its range, unless it stretches along a row that holds nothing else: that is a title or a
 * note. A range ends early at the next value, since those that pandas writes in ods are too long.
 */
function fillMerges(rows: Sparse<Cell>, merges: readonly Range[]): void {
  const inTable = merges.filter(
    ({ s, e }) => rows[s.r]?.[s.c] !== undefined && (s.c === e.c || Object.keys(rows[s.r]).length > 1),
  );
  let visited = 0;
  for (const { s: start, e: end } of inTable) {
    let right = start.c;
    while (right < end.c && rows[start.r][right + 1] === undefined) checkSize("columns", ++right + 1);
    for (let line = start.r; line <= Math.min(end.r, rows.length - 1); line++) {
      if (line > start.r && rows[line]?.[start.c] !== undefined) break;
      visited += right - start.c + 1;
      checkSize("cells in a workbook", visited);
      // A row that holds nothing else stays empty.
      for (let column = start.c; rows[line] && column <= right; column++) rows[line][column] ??= rows[start.r][start.c];
    }
  }
}
