import type { WrittenTable } from "../../table.js";
import { wrap } from "../../text/wrap.js";

// TeX alone knows the true widths. These estimates are in digits of Computer Modern, and err on the wide side.

/**
 * Each font's line in the `article` class, at the tightest of 10, 11 and 12 points: its width, and its height as a
 * share of the largest font's.
 */
export const fonts = {
  small: { line: 71, height: 1 },
  footnotesize: { line: 77, height: 0.9 },
  scriptsize: { line: 84, height: 0.72 },
} as const;
/** The space between two columns. */
const gap = 1.8;
/** Text wraps down to this width before a table is split. */
const narrowest = 12;
/** A word up to this width is kept whole. */
const widestWord = 20;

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
  readonly font: keyof typeof fonts;
  readonly columns: readonly FittedColumn[];
}

interface Measured {
  readonly index: number;
  readonly label: string;
  readonly numeric: boolean;
  readonly natural: number;
  /** The width of its cells, with its label wrapped. */
  readonly snug: number;
  readonly least: number;
}

export function latexWidth(text: string): number {
  let width = 0;
  for (const character of text) {
    if (/[\d_*]/.test(character)) width += 1;
    else if (/[- .,:;'!|Iijlfrst()[\]]/.test(character)) width += 0.8;
    else if (/[MW]/.test(character)) width += 2.1;
    else if (/[a-z]/.test(character) && !/[mw]/.test(character)) width += 1.1;
    else width += /[A-Z]/.test(character) ? 1.55 : 1.7;
  }
  return width;
}

/** The lines of a table that text takes in a paragraph as wide as the page. */
export function paragraphLines(text: string, font: Panel["font"] = "small"): number {
  return Math.ceil(latexWidth(text) / fonts[font].line) * fonts[font].height;
}

/** Fits a table to the line: by wrapping text, then by a smaller font, then by panels led by its first column. */
export function fitPanels(table: WrittenTable): Panel[] {
  const columns = table.columns.map((_, index) => measure(table, index));
  const runs: Measured[][] = [columns.slice(0, 1)];
  for (const column of columns.slice(1)) {
    const run = runs[runs.length - 1];
    if (run.length === 1 || span([...run, column].map(({ least }) => least)) <= fonts.scriptsize.line) run.push(column);
    else runs.push([columns[0], column]);
  }
  return runs.map(fitPanel);
}

function measure({ columns, rows }: WrittenTable, index: number): Measured {
  const { label, numeric } = columns[index];
  const asSet = (cell: string): string => (numeric ? cell.replace(/(?<=\d)e/g, " × 10") : cell);
  const body = rows.reduce((width, row) => Math.max(width, latexWidth(asSet(row[index]))), 1);
  const natural = Math.max(body, latexWidth(label));
  const cells = numeric ? [] : rows.map((row) => row[index]);
  const word = [label, ...cells]
    .flatMap((text) => text.split(/ |(?<=[_/-])/))
    .reduce((width, part) => Math.max(width, Math.min(widestWord, latexWidth(part))), 0);
  const least = numeric ? Math.max(body, word) : Math.min(natural, Math.max(narrowest, word));
  return { index, label, numeric, natural, snug: Math.max(body, least), least };
}

function span(widths: readonly number[]): number {
  return widths.reduce((sum, width) => sum + width + gap, 0);
}

/** Labels wrap first, and then the widest text. The smallest font is a last resort. */
function fitPanel(columns: readonly Measured[]): Panel {
  const fits = (font: Panel["font"], width: "natural" | "snug" | "least"): boolean =>
    span(columns.map((column) => column[width])) <= fonts[font].line;
  const font = fits("small", "snug") ? "small" : fits("footnotesize", "least") ? "footnotesize" : "scriptsize";
  const { line } = fonts[font];
  const capped = (cap: number): number[] => columns.map(({ snug, least }) => Math.max(least, Math.min(snug, cap)));
  let cap: number = line;
  while (cap > narrowest && span(capped(cap)) > line) cap--;
  const widths = fits(font, "natural") ? columns.map(({ natural }) => natural) : capped(cap);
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
