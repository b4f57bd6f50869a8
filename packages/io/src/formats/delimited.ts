import type { Warning } from "@sdi/core";
import { type Grid, isComment, rowCells } from "../layout/grid.js";
import { gridToContents } from "../layout/grid-to-contents.js";
import { type Contents, placeOf } from "../table.js";
import { isValue } from "../values/cell-kind.js";
import { quote } from "../wording.js";
import { tokenize } from "./tokenize.js";

/** Rarer characters come first: where two explain a file equally well, the rarer one is not there by chance. */
const DELIMITERS = ["\t", ";", "|", ",", " "];

/** Reads UTF-8 text whose cells are separated by commas, semicolons, tabs, bars or spaces. */
export function readDelimited(utf8: Uint8Array): Contents {
  const delimiter = delimiterOf(utf8);
  const contents = gridToContents(split(utf8, delimiter), "line");
  const ended = utf8.at(-1) === 10 || utf8.at(-1) === 13;
  return { ...contents, delimiter, warnings: [...contents.warnings, ...(ended ? [] : cutShort(contents))] };
}

/** Between spaces, the # that opens a comment would be a cell of its own, so it is joined to the word after it. */
function split(utf8: Uint8Array, delimiter: string, lenient = false): Grid {
  const grid = tokenize(utf8, delimiter, lenient);
  if (delimiter !== " ") return grid;
  // Right above a row of values as long as its own, # is the name of a column.
  const isName = grid.lines.length > 1 && grid.width(0) === grid.width(1) && isValue(grid.cell(1, 0));
  const opens = (row: number): boolean => !(row === 0 && isName) && /^#+$/.test(String(grid.cell(row, 0)));
  const comments = new Set(grid.lines.map((_, row) => row).filter(opens));
  if (comments.size === 0) return grid;
  return {
    lines: grid.lines,
    width: (row) => (comments.has(row) ? Math.max(1, grid.width(row) - 1) : grid.width(row)),
    cell(row, column) {
      if (!comments.has(row)) return grid.cell(row, column);
      return column === 0 ? `# ${grid.cell(row, 1)}` : grid.cell(row, column + 1);
    },
  };
}

/** A file cut inside its last number still parses. That shows only where the numbers above all have more decimals. */
function cutShort(contents: Contents): Warning[] {
  const column = contents.columns.at(-1);
  const last = contents.lines.length - 1;
  if (!column || last < 20) return [];
  const decimals = (row: number): number =>
    /^-?\d+[.,]?(\d*)$/.exec(String(column.cell(row)))?.[1].length ?? Number.NaN;
  const above = Array.from({ length: 20 }, (_, i) => decimals(last - 1 - i));
  if (!(decimals(last) < Math.min(...above) - (new Set(above).size > 1 ? 3 : 0))) return [];
  const message = `the file stops at ${quote(column.cell(last))} on ${placeOf(contents, last)}, with no line end and fewer decimals than above: is it cut off?`;
  return [{ code: "suspect-values", message }];
}

/** The character between cells, going by the text's opening. */
export function delimiterOf(utf8: Uint8Array): string {
  return declaredDelimiter(utf8) ?? detectDelimiter(utf8.subarray(0, 2 ** 18));
}

function declaredDelimiter(utf8: Uint8Array): string | undefined {
  return /^"?sep=([\t -~])/i.exec(String.fromCharCode(...utf8.subarray(0, 6)))?.[1];
}

function detectDelimiter(opening: Uint8Array): string {
  const present = DELIMITERS.filter((delimiter) => opening.includes(delimiter.charCodeAt(0)));
  if (present.length === 0) return ",";
  if (present.length === 1 && present[0] !== " ") return isOneColumn(opening) ? ";" : present[0];
  const scores = present.map((delimiter) => explained(split(opening, delimiter, true), delimiter));
  const best = Math.max(...scores);
  if (best === 0) return present.find((delimiter) => delimiter !== " ") ?? ",";
  const delimiter = present[scores.indexOf(best)];
  return delimiter === "," && isOneColumn(opening) ? ";" : delimiter;
}

/** How much of the text the delimiter turns into numbers and dates: `1,5;2,5` is all values only at the semicolon. */
function explained(grid: Grid, delimiter: string): number {
  let characters = 0;
  const rows = grid.lines.length;
  // Spaces split titles and notes too, so they count only in lines about as long as the first that is no comment.
  const first = Math.max(
    0,
    grid.lines.findIndex((_, row) => !isComment(grid, row)),
  );
  const widest = delimiter === " " ? Math.max(grid.width(0), grid.width(first)) + 1 : Number.POSITIVE_INFINITY;
  // The same lines for every delimiter, and from the end, since titles and comments come first.
  for (let row = Math.max(0, rows - 60); row < rows; row++) {
    if (grid.width(row) < 2 || grid.width(row) > widest) continue;
    for (const cell of rowCells(grid, row, 50)) if (isValue(cell)) characters += String(cell).length;
  }
  // Spaces are found inside cells and after other delimiters, so they must win by far.
  return delimiter === " " ? characters / 4 : characters;
}

/** One name above numbers with decimal commas, which are no separators since the header has none. */
function isOneColumn(opening: Uint8Array): boolean {
  const [name, ...rows] = new TextDecoder()
    .decode(opening.subarray(0, 2048))
    .trim()
    .split(/[\r\n]+/);
  return rows.length > 0 && !name.includes(",") && rows.every((row) => /^-?[\d.]*(?:,\d*)?$|^NA$/.test(row));
}
