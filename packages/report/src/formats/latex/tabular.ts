import type { WrittenTable } from "../../table.js";
import { wrap } from "../../text/wrap.js";
import { escapeBreakable, escapeLatex, numberCell } from "./escape.js";
import { type FittedColumn, fonts, latexWidth, type Panel } from "./fit.js";

type Rows = WrittenTable["rows"];

/** The lines that a row takes with those that continue it. Its first cell runs on into them. */
export function entryHeight(entry: Rows, { columns, font }: Panel): number {
  const lines = (row: Rows[number], { index, width, share }: FittedColumn): number =>
    share ? wrap(row[index], width, latexWidth).length : 1;
  const others = entry.reduce((sum, row) => sum + Math.max(1, ...columns.slice(1).map((one) => lines(row, one))), 0);
  const overhang = columns.length > 0 ? Math.max(0, lines(entry[0], columns[0]) - entry.length) : 0;
  // An entry of several rows has nearly half a line of space after it.
  return (others + overhang + (entry.length > 1 ? 0.45 : 0)) * fonts[font].height;
}

/** Some rows of a table, in a panel's columns. A `wide` table spans the line, as its notes do. */
export function tabular(table: WrittenTable, panel: Panel, rows: Rows, wide: boolean): string[] {
  const { columns } = panel;
  const isNumeric = (index: number): boolean => table.columns[index].numeric;
  const layout = columns
    .map(({ index, share }) => (share ? `p{${share.toFixed(3)}\\linewidth}` : isNumeric(index) ? "r" : "l"))
    .join("");
  const text = (cell: string, { share, width }: FittedColumn): string =>
    share && cell !== "" ? `\\raggedright ${escapeBreakable(cell, width)}` : escapeLatex(cell);
  // In the last cell, \raggedright changes what `\\` means.
  const line = (cells: readonly string[]): string =>
    `${cells.join(" & ")} ${columns.at(-1)?.share ? "\\tabularnewline" : "\\\\"}`;
  const head = columns.map((column) =>
    column.label.length > 1
      ? `\\begin{tabular}[b]{@{}r@{}}${column.label.map(escapeLatex).join("\\\\")}\\end{tabular}`
      : text(column.label[0], column),
  );
  const names = firstColumn(rows, columns[0]);
  const cell = (i: number, column: FittedColumn): string => {
    const { index } = column;
    return isNumeric(index) ? numberCell(rows[i][index]) : text(index === 0 ? names[i] : rows[i][index], column);
  };
  const body = rows.flatMap((row, i) => [
    ...(i > 0 && row[0] !== "" && rows[i - 1][0] === "" ? ["\\addlinespace"] : []),
    line(columns.map((column) => cell(i, column))),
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
