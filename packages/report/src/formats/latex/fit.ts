import type { DisplayTable } from "../../blocks.js";
import { wrap } from "../../text/wrap.js";

// TeX alone knows the true widths. These estimates are in digits of Computer Modern, and err on the wide side.

/** The line of the `article` class in each font, at the tightest of 10, 11 and 12 points. */
const lineWidths = { small: 71, footnotesize: 77 } as const;
/** The space between two columns. */
const gap = 1.8;
/** Text wraps down to this width before a table is split. */
const narrowest = 12;

export interface FittedColumn {
  /** Its place in the table. */
  readonly index: number;
  readonly width: number;
  /** Where its text must wrap: its share of the line. */
  readonly share?: number;
  /** Its label, in lines. */
  readonly label: readonly string[];
}

/** Columns that fit one line. */
export interface Panel {
  readonly font: keyof typeof lineWidths;
  readonly columns: readonly FittedColumn[];
}

interface Measured {
  readonly index: number;
  readonly label: string;
  readonly numeric: boolean;
  readonly natural: number;
  readonly least: number;
}

export function latexWidth(text: string): number {
  let width = 0;
  for (const character of text) {
    if (/[\d_*]/.test(character)) width += 1;
    else if (/[ .,:;'!|ijlft()[\]]/.test(character)) width += 0.75;
    else if (/[MW]/.test(character)) width += 2.1;
    else if (/[a-z]/.test(character) && !/[mw]/.test(character)) width += 1.1;
    else width += 1.65;
  }
  return width;
}

/** The lines of a table that text takes in a paragraph as wide as the page. */
export function paragraphLines(text: string, font: Panel["font"] = "small"): number {
  // A line of the smaller font is lower too.
  return Math.ceil(latexWidth(text) / lineWidths[font]) * (font === "small" ? 1 : 0.9);
}

/** Fits a table to the line: by wrapping text, then by a smaller font, then by panels led by its first column. */
export function fitPanels(table: DisplayTable): Panel[] {
  const columns = table.columns.map((_, index) => measure(table, index));
  const runs: Measured[][] = [columns.slice(0, 1)];
  for (const column of columns.slice(1)) {
    const run = runs[runs.length - 1];
    if (run.length === 1 || span([...run, column].map(({ least }) => least)) <= lineWidths.footnotesize)
      run.push(column);
    else runs.push([columns[0], column]);
  }
  return runs.map(fitPanel);
}

function measure({ columns, rows }: DisplayTable, index: number): Measured {
  const { label, numeric } = columns[index];
  const asSet = (cell: string): string => (numeric ? cell.replace(/(?<=\d)e/g, " × 10") : cell);
  const body = rows.reduce((width, row) => Math.max(width, latexWidth(asSet(row[index]))), 1);
  const natural = Math.max(body, latexWidth(label));
  const longestWord = Math.min(narrowest, Math.max(...label.split(" ").map(latexWidth)));
  return {
    index,
    label,
    numeric,
    natural,
    least: numeric ? Math.max(body, longestWord) : Math.min(natural, narrowest),
  };
}

function span(widths: readonly number[]): number {
  return widths.reduce((sum, width) => sum + width + gap, 0);
}

function fitPanel(columns: readonly Measured[]): Panel {
  // Labels over numbers wrap before any text does.
  const stacked = columns.map(({ numeric, natural, least }) => (numeric ? least : natural));
  const font = span(stacked) <= lineWidths.small ? "small" : "footnotesize";
  const line = lineWidths[font];
  const isRoomy = span(columns.map(({ natural }) => natural)) <= line;
  const capped = (cap: number): number[] =>
    columns.map(({ natural, least }, j) => (isRoomy ? natural : Math.max(least, Math.min(stacked[j], cap))));
  let cap: number = line;
  while (cap > narrowest && span(capped(cap)) > line) cap--;
  const widths = capped(cap);
  return {
    font,
    columns: columns.map(({ index, label, numeric, natural }, j) => ({
      index,
      width: widths[j],
      share: !numeric && widths[j] < natural ? widths[j] / line : undefined,
      label: numeric ? wrap(label, widths[j], latexWidth) : [label],
    })),
  };
}
