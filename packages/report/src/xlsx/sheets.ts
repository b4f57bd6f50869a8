import { type CellObject, utils, type WorkSheet, write } from "@e965/xlsx";
import type { Column, NumberStyle, TableCell } from "../table.js";
import { isWholeAmount } from "../table.js";
import { printable } from "../text/printable.js";
import { textWidth } from "../text/width.js";

/** The most that a sheet and a cell of a workbook can hold. */
export const sheetLimits = { rows: 1_048_576, characters: 32_767 } as const;

/** 1970-01-01, in a spreadsheet's count of days. Its count is wrong before March 1900, which is day 61. */
const days = { epoch: 25_569, firstTrue: 61, milliseconds: 86_400_000 } as const;
const widths = { least: 10, most: 110 } as const;

const formats: Readonly<Record<NumberStyle, string>> = {
  number: "General",
  count: "#,##0",
  tenths: "0.0#",
  hundredths: "0.00",
  percent: "0.00%",
  amount: "General",
  statistic: "0.00",
  p: "0.0000",
};

/** A cell of the text type is never taken for a formula, whatever it starts with. */
export function textCell(text: string): CellObject {
  return { t: "s", v: printable(text).slice(0, sheetLimits.characters) };
}

/** A column's cells. A number keeps every digit, and only its format rounds it. `dates` are the rows' times. */
export function cellsOf({ style, cells }: Column, dates?: ArrayLike<number>): (CellObject | null)[] {
  const isMoney = style === "amount" && isWholeAmount(cells.filter((cell) => typeof cell === "number"));
  const z = isMoney ? formats.count : formats[style ?? "amount"];
  return cells.map((cell) => {
    if (cell === null) return null;
    if (typeof cell === "number") return { t: "n", v: cell, z };
    return typeof cell === "string" ? textCell(cell) : timeCell(cell, dates);
  });
}

/** A whole day becomes a date. Any other time keeps the file's text, since a sheet has no time zones. */
function timeCell(
  { time, row }: Extract<TableCell, { row: number }>,
  dates: ArrayLike<number> | undefined,
): CellObject {
  const day = (dates?.[row] ?? Number.NaN) / days.milliseconds + days.epoch;
  return Number.isInteger(day) && day >= days.firstTrue ? { t: "n", v: day, z: "yyyy-mm-dd" } : textCell(time);
}

/** A sheet with columns as wide as their cells. A line that stands alone in its row runs on over the others. */
export function sheetOf(rows: readonly (readonly (CellObject | null)[])[]): WorkSheet {
  const sheet = utils.aoa_to_sheet(rows as CellObject[][], { dense: true });
  const widest: number[] = [];
  for (const row of rows.filter(({ length }) => length > 1)) {
    row.forEach((cell, j) => {
      widest[j] = Math.max(widest[j] ?? widths.least, cell?.t === "s" ? textWidth(String(cell.v)) : widths.least + 4);
    });
  }
  sheet["!cols"] = widest.map((width) => ({ wch: Math.min(widths.most, width + 1) }));
  return sheet;
}

export function workbookBytes(
  title: string,
  sheets: readonly (readonly [name: string, sheet: WorkSheet])[],
): Uint8Array {
  const book = utils.book_new();
  book.Props = { Title: printable(title) };
  for (const [name, sheet] of sheets) utils.book_append_sheet(book, sheet, name);
  return new Uint8Array(write(book, { type: "array", bookType: "xlsx", compression: true, bookSST: true }));
}
