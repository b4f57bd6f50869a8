import { type Grid, rowCells } from "../layout/grid.js";
import { gridToContents } from "../layout/grid-to-contents.js";
import type { Contents } from "../table.js";
import { isValue } from "../values/cell-kind.js";
import { tokenize } from "./tokenize.js";

/** Rarer characters come first: where two explain a file equally well, the rarer one is not there by chance. */
const DELIMITERS = ["\t", ";", "|", ",", " "];

/** Reads UTF-8 text whose cells are separated by commas, semicolons, tabs, bars or spaces. */
export function readDelimited(utf8: Uint8Array): Contents {
  const delimiter = declaredDelimiter(utf8) ?? detectDelimiter(utf8.subarray(0, 2 ** 18));
  return { ...gridToContents(tokenize(utf8, delimiter), "line"), delimiter };
}

function declaredDelimiter(utf8: Uint8Array): string | undefined {
  return /^"?sep=([\t -~])/i.exec(String.fromCharCode(...utf8.subarray(0, 6)))?.[1];
}

function detectDelimiter(opening: Uint8Array): string {
  const present = DELIMITERS.filter((delimiter) => opening.includes(delimiter.charCodeAt(0)));
  if (present.length === 0) return ",";
  if (present.length === 1 && present[0] !== " ") return isOneColumn(opening) ? ";" : present[0];
  const scores = present.map((delimiter) => explained(tokenize(opening, delimiter, true), delimiter));
  const best = Math.max(...scores);
  if (best === 0) return present.find((delimiter) => delimiter !== " ") ?? ",";
  const delimiter = present[scores.indexOf(best)];
  return delimiter === "," && isOneColumn(opening) ? ";" : delimiter;
}

/** How much of the text the delimiter turns into numbers and dates: `1,5;2,5` is all values only at the semicolon. */
function explained(grid: Grid, delimiter: string): number {
  let characters = 0;
  const rows = grid.lines.length;
  // The same lines for every delimiter, and from the end, since titles and comments come first.
  for (let row = Math.max(0, rows - 60); row < rows; row++) {
    if (grid.width(row) < 2 || (delimiter === " " && grid.width(row) > grid.width(0) + 1)) continue;
    for (const cell of rowCells(grid, row, 50)) if (isValue(cell)) characters += String(cell).length;
  }
  // Spaces are found inside cells and after other delimiters, so they must win by far.
  return delimiter === " " ? characters / 4 : characters;
}

/** One name above numbers with decimal commas, where no line but the header lacks a reason to be split. */
function isOneColumn(opening: Uint8Array): boolean {
  const [name, ...rows] = new TextDecoder()
    .decode(opening.subarray(0, 2048))
    .trim()
    .split(/[\r\n]+/);
  return rows.length > 0 && !name.includes(",") && rows.every((row) => /^-?[\d.]*(?:,\d*)?$|^NA$/.test(row));
}
