import type { DisplayTable } from "../../blocks.js";
import { wrap } from "../../text/wrap.js";
import { escapeBreakable, escapeLatex, numberCell } from "./escape.js";
import { type FittedColumn, latexWidth, type Panel } from "./fit.js";

type Rows = DisplayTable["rows"];

/** The lines that a row takes, with its text wrapped. */
export function rowHeight(row: readonly string[], { columns }: Panel): number {
  const heights = columns.map(({ index, width, share }) => (share ? wrap(row[index], width, latexWidth).length : 1));
  return Math.max(1, ...heights);
}

/** Some rows of a table, in a panel's columns. A `wide` table spans the line, as its notes do. */
export function tabular(table: DisplayTable, panel: Panel, rows: Rows, wide: boolean): string[] {
  const { columns } = panel;
  const isNumeric = (index: number): boolean => table.columns[index].numeric;
  const layout = columns
    .map(({ index, share }) => (share ? `p{${share.toFixed(3)}\\linewidth}` : isNumeric(index) ? "r" : "l"))
    .join("");
  const text = (cell: string, share: number | undefined): string =>
    share && cell !== "" ? `\\raggedright ${escapeBreakable(cell)}` : escapeLatex(cell);
  // In the last cell, \raggedright changes what `\\` means.
  const line = (cells: readonly string[]): string =>
    `${cells.join(" & ")} ${columns.at(-1)?.share ? "\\tabularnewline" : "\\\\"}`;
  const head = columns.map(({ label, share }) =>
    label.length > 1
      ? `\\begin{tabular}[b]{@{}r@{}}${label.map(escapeLatex).join("\\\\")}\\end{tabular}`
      : text(label[0], share),
  );
  const names = firstColumn(rows, columns[0]);
  const body = rows.flatMap((row, i) => [
    ...(i > 0 && row[0] !== "" && rows[i - 1][0] === "" ? ["\\addlinespace"] : []),
    line(
      columns.map(({ index, share }) =>
        isNumeric(index) ? numberCell(row[index]) : text(index === 0 ? names[i] : row[index], share),
      ),
    ),
  ]);
  return [
    wide ? `\\begin{tabular*}{\\linewidth}{@{\\extracolsep{\\fill}}${layout}}` : `\\begin{tabular}{${layout}}`,
    ...["\\toprule", line(head), "\\midrule", ...body, "\\bottomrule"],
    wide ? "\\end{tabular*}" : "\\end{tabular}",
  ];
}

/** A name that wraps runs on into the row that continues it, so that a standard error stays under its estimate. */
function firstColumn(rows: Rows, column: FittedColumn | undefined): string[] {
  const cells = rows.map(([first]) => first);
  if (!column?.share) return cells;
  for (let i = 0; i + 1 < cells.length; i++) {
    if (cells[i + 1] !== "") continue;
    const [line] = wrap(cells[i], column.width, latexWidth);
    [cells[i], cells[i + 1]] = [line, cells[i].slice(line.length).trimStart()];
  }
  return cells;
}
