import { SdiError, type Warning } from "@sdi/core";
import { count, list } from "../wording.js";
import type { BodyShape } from "./body-shape.js";
import { type Grid, rowCells } from "./grid.js";

/** Stands for a value that a line stops short of. It is not a missing value, so using its column is an error. */
export const NO_CELL = "(no cell: the line is too short)";

/** R's write.table leaves the column of row names out of the header. The names are distinct, and not measurements. */
export function hasRowNames(grid: Grid, rows: Uint32Array, names: readonly string[]): boolean {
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

/** The rows that stop short of a column of values. A line with too many cells is refused. */
export function shortLines(
  grid: Grid,
  rows: Uint32Array,
  names: readonly string[],
  shape: BodyShape,
  layoutFault: () => string | undefined,
): Set<number> {
  // A line may always stop short of remarks at the end.
  const fewest =
    Math.min(
      names.findLastIndex((name) => name !== ""),
      shape.lastValue,
    ) + 1;
  const named = Math.max(names.findLastIndex((name) => name !== "") + 1, 1);
  const short = new Set<number>();
  for (const row of rows) {
    const width = grid.width(row);
    if (width === names.length) continue;
    const extent = rowCells(grid, row).length;
    if (extent === 0 || (width >= fewest && extent <= named)) continue;
    // A line that has lost most of its cells is damaged, whichever columns are used.
    if (extent <= named && width > 1 && 2 * width > fewest) {
      short.add(row);
      continue;
    }
    const fault = `line ${grid.lines[row]} has ${count(width, "cell")}, but the header has ${names.length}`;
    throw new SdiError(
      "invalid-data",
      layoutFault() ?? `${fault}: ${raggedAdvice(width > names.length, row === rows.at(-1))}`,
    );
  }
  // If no line reaches the last name, one name may have been split in two, and every later column would be shifted.
  if (rows.length > 0 && rows.every((row) => grid.width(row) < named)) {
    const fault = `the header has ${named} names, but no line has so many cells, so the columns cannot be matched`;
    throw new SdiError("invalid-data", `${fault}: a name that holds the separator needs quotation marks`);
  }
  return short;
}

/** Nothing proves that the cells which a line lacks are its last, so the user is told. */
export function shortLineWarnings(grid: Grid, short: ReadonlySet<number>): Warning[] {
  if (short.size === 0) return [];
  const lines = list([...short].map((row) => grid.lines[row]));
  const which = short.size === 1 ? `line ${lines} has` : `lines ${lines} have`;
  const message = `${which} fewer cells than the header, and the last are taken to be the ones absent: check that no value is shifted or cut off`;
  return [{ code: "suspect-values", message }];
}

function raggedAdvice(tooMany: boolean, last: boolean): string {
  if (tooMany) return "a cell that holds the separator, such as 1,234 or 1,5 between commas, needs quotation marks";
  return last ? "is the file cut off?" : "a missing value needs an empty cell of its own";
}
