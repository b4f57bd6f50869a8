import { SdiError } from "@sdi/core";
import type { Cell } from "../table.js";
import { isValue, isWord } from "../values/cell-kind.js";
import { type BodyShape, tally } from "./body-shape.js";
import { type Grid, isComment, rowCells } from "./grid.js";

const LONGEST_PREAMBLE = 1000;

/** The row of column names: of the rows above the data, the one that names the most columns. */
export function findHeader(grid: Grid, shape: BodyShape): number {
  let [header, best, run] = [-1, 0, 0];
  for (let row = 0; row < Math.min(grid.lines.length, LONGEST_PREAMBLE) && run < 3; row++) {
    const cells = rowCells(grid, row);
    if (cells.length === 0) continue;
    const comment = isComment(grid, row);
    const { values, words } = tally(cells, shape);
    const isData = !comment && words === 0 && values > 0 && cells.length >= shape.extent;
    // A row of data ends the search, unless it may be a detail of the export, such as "Created,2024-01-31".
    run = isData ? run + (2 * values > shape.valueColumns.length && cells.length > 2 && header >= 0 ? 3 : 1) : 0;
    const merit = comment ? commentMerit(cells, shape) : nameMerit(cells, shape);
    // A later row must be all names to displace an equal, or a first row of data with a typo would.
    const displaces = merit === best && values === 0 && words > 0 && !isUnits(cells) && !describes(grid, header, row);
    if ((merit > best && !(isData && header >= 0)) || (merit > 0 && displaces)) [header, best] = [row, merit];
  }
  if (header >= 0) return header;
  const first = grid.lines.findIndex((_, row) => rowCells(grid, row).length > 0);
  if (first < 0) throw new SdiError("unreadable-file", "the file is empty");
  // pandas numbers the columns of a frame that has no names.
  const cells = rowCells(grid, first).filter((cell) => cell !== "");
  if (cells.length > 1 && cells.every((cell, i) => String(cell) === String(i))) return first;
  throw new SdiError("unreadable-file", "the table has no header: add a first row with the name of each column");
}

/**
 * Words right below a row of short names describe the columns. A title, or a pair such as "Source,ECB", is no such
 * row.
 */
function describes(grid: Grid, header: number, row: number): boolean {
  if (header < 0 || grid.lines[row] !== grid.lines[header] + 1) return false;
  const names = rowCells(grid, header);
  return names.length > 2 && names.every((name) => /^\S+$/.test(String(name)));
}

/** The number of columns that the row would name. A name may be a number, but then counts for less. */
function nameMerit(cells: readonly Cell[], shape: BodyShape): number {
  const names = shape.extent > 0 ? cells.slice(0, shape.extent) : cells;
  const words = new Set(names.filter(isWord)).size;
  return words === 0 ? 0 : words + 0.75 * names.filter(isValue).length;
}

/** NumPy writes the header as a comment. It loses to a header of the same width that is not one. */
function commentMerit(cells: readonly Cell[], shape: BodyShape): number {
  return cells.length === shape.extent && cells.length > 1 ? nameMerit(cells, shape) / 2 : 0;
}

const UNIT = /^(?:[([].*[)\]]|[-:= ]+|.*[%$€£¥°/].*|[A-Z]{3}|units?|per ?cent|pct|bps?|[kMG]Wh?|[kmc]?[gm]|y+[-md]+)$/;

/** Whether most of a row's cells look like units. */
export function isUnits(cells: readonly Cell[]): boolean {
  const filled = cells.filter((cell) => cell !== "");
  return 2 * filled.filter((cell) => UNIT.test(String(cell))).length > filled.length;
}
