import { isWord } from "../values/cell-kind.js";
import { type BodyShape, tally } from "./body-shape.js";
import { isUnits } from "./find-header.js";
import { type Grid, isComment, rowCells } from "./grid.js";

/** The names of the columns, and the rows that they come from. */
interface Header {
  readonly first: number;
  readonly last: number;
  readonly names: string[];
}

/**
 * The names in a row of header. If they do not tell the columns apart, and with the row above or below they do, the
 * two are joined with a space, top first: "Close" over "BBB" is "Close BBB".
 */
export function readHeader(grid: Grid, shape: BodyShape, row: number): Header {
  const names = textsOf(grid, row);
  const single = { first: row, last: row, names };
  if (isComment(grid, row)) return { ...single, names: names.with(0, names[0].replace(/^#\s*/, "")) };
  if (namesEveryColumn(names, shape)) return single;
  const repeats = names.some((name, column) => name !== "" && names.indexOf(name) < column);
  for (const top of [row, row - 1]) {
    if (!areHeaderRows(grid, shape, top) || (!repeats && isUnits(rowCells(grid, top + 1)))) continue;
    const labels = indexNames(grid, shape, top + 2);
    const joined = join(textsOf(grid, top), textsOf(grid, top + 1)).map((name, column) => labels[column] || name);
    if (namesEveryColumn(joined, shape)) return { first: top, last: top + (labels.length > 0 ? 2 : 1), names: joined };
  }
  return single;
}

function textsOf(grid: Grid, row: number): string[] {
  return Array.from({ length: grid.width(row) }, (_, column) => String(grid.cell(row, column)));
}

/** Whether each column of values has a name of its own. Those of an index, which come first, need none. */
function namesEveryColumn(names: readonly string[], shape: BodyShape): boolean {
  const start = names.findIndex((name) => name !== "");
  const needed = shape.valueColumns.filter((column) => column >= start).map((column) => names[column] ?? "");
  return !needed.includes("") && new Set(needed).size === needed.length;
}

/** Whether a row and the next can be a header: the first is no title, and the second is no row of data. */
function areHeaderRows(grid: Grid, shape: BodyShape, top: number): boolean {
  if (top < 0 || grid.lines[top + 1] !== grid.lines[top] + 1) return false;
  if (isComment(grid, top) || isComment(grid, top + 1) || rowCells(grid, top).length < 2) return false;
  const { values, words } = tally(rowCells(grid, top + 1), shape);
  return values === 0 ? words > 0 : indexNames(grid, shape, top + 2).length > 0;
}

/** Below two rows of header, pandas names the index in a row that is otherwise empty, as in "Date,,,,". */
function indexNames(grid: Grid, shape: BodyShape, row: number): string[] {
  const cells = row < grid.lines.length ? rowCells(grid, row) : [];
  return 2 * cells.length <= shape.extent && cells.every(isWord) ? cells.map(String) : [];
}

/** A merged cell that was saved as text has its name in its first column alone, so a name carries on to the right. */
function join(upper: readonly string[], lower: readonly string[]): string[] {
  let group = "";
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, column) => {
    const name = lower[column] ?? "";
    group = upper[column] || (name && lower[column - 1] ? group : "");
    return group === name ? name : `${group} ${name}`.trim();
  });
}
