import { option, phrase, SdiError } from "@sdi/core";
import { findName } from "../../find-name.js";
import { type Grid, rowCells } from "../../layout/grid.js";
import { gridToContents } from "../../layout/grid-to-contents.js";
import { ROWS_OF_A_TABLE } from "../../size-limits.js";
import type { Contents } from "../../table.js";
import { isValue } from "../../values/cell-kind.js";
import { list, quote } from "../../wording.js";
import { decoding } from "../typed-cells.js";
import type { Archive } from "../zip.js";
import type { Sheet } from "./sheet-cells.js";
import { xlsxSheets } from "./xlsx.js";

/** Reads the named sheet, or the only visible one that holds a table. An xls file is bytes, and the others are archives. */
export async function readWorkbook(source: Archive | Uint8Array, wanted: string | undefined): Promise<Contents> {
  const xlsx = source instanceof Uint8Array ? undefined : await xlsxSheets(source);
  const sheets = xlsx ?? (await decoding("workbook", async () => (await import("./sheetjs.js")).sheetjsSheets(source)));
  const grid = await (wanted === undefined ? onlyTable(sheets) : namedSheet(sheets, String(wanted)).grid());
  return gridToContents(grid, "row");
}

function namedSheet(sheets: readonly Sheet[], wanted: string): Sheet {
  const names = sheets.map(({ name }) => name);
  const numbered = /^\d+$/.test(wanted) && !names.includes(wanted) ? sheets[Number(wanted) - 1] : undefined;
  return numbered ?? sheets[findName(names, wanted, "sheet")];
}

async function onlyTable(sheets: readonly Sheet[]): Promise<Grid> {
  let most = 0;
  let found: Grid | undefined;
  let names: string[] = [];
  for (const sheet of sheets.filter(({ hidden }) => !hidden)) {
    const grid = await sheet.grid();
    const rows = grid.lines.subarray(0, 1000).filter((_, row) => rowCells(grid, row).some(isValue)).length;
    const merit = Math.min(rows, ROWS_OF_A_TABLE) + Math.sign(grid.lines.length);
    if (merit > most) [most, found, names] = [merit, grid, []];
    if (merit === most) names.push(quote(sheet.name));
  }
  if (!found) throw new SdiError("unreadable-file", "the workbook is empty");
  if (names.length === 1) return found;
  const message = phrase`several sheets hold a table (${list(names, 20)}): choose one with ${option("sheet")}`;
  throw new SdiError("ambiguous-data", message);
}
