import type { Cell } from "../cell.js";
import { spellControls } from "../text/printable.js";

/**
 * RFC 4180 with Unix line ends. Numbers keep every digit, and a missing value is an empty cell.
 * Control characters that could steer a terminal are spelled out.
 */
export function toCsv(header: readonly string[], rows: readonly (readonly Cell[])[]): string {
  return `${[header, ...rows].map((row) => row.map(cellText).join(",")).join("\n")}\n`;
}

function cellText(cell: Cell): string {
  if (typeof cell !== "string") return cell === null || Number.isNaN(cell) ? "" : String(cell);
  const text = spellControls(startsFormula(cell) ? `'${cell}` : cell);
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Whether a spreadsheet would evaluate the text. A plain negative number is only a number. */
function startsFormula(text: string): boolean {
  return /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/.test(text) && !/^-\d+(?:\.\d+)?$/.test(text);
}
