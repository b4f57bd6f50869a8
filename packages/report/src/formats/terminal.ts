import type { Block } from "../blocks.js";
import type { WrittenTable } from "../table.js";
import { written } from "../table.js";
import { withStop } from "../text/phrases.js";
import { printable } from "../text/printable.js";
import { textWidth } from "../text/width.js";
import { wrap } from "../text/wrap.js";

const lineWidth = 100;
const gap = 2;
/** Text is wrapped down to this width before a table is split into panels. */
const narrowest = 14;

/** Plain text that fits 100 columns. Nothing is cut: long names wrap, and a wide table is split. */
export function toTerminal(blocks: readonly Block[]): string {
  return `${blocks.map((block) => blockLines(block).join("\n")).join("\n\n")}\n`;
}

function blockLines(block: Block): string[] {
  switch (block.kind) {
    case "table":
      return [
        ...(block.caption ? prose(block.caption) : []),
        ...tableLines(written(block)),
        ...block.notes.flatMap(prose),
      ];
    case "warnings":
      return block.items.flatMap(({ text, command }) => [
        ...hanging("! ", `Warning: ${withStop(text)}`),
        ...(command === undefined ? [] : [`    ${printable(command)}`]),
      ]);
    case "list":
      return [...prose(block.caption), ...block.items.flatMap((item) => hanging("- ", item))];
    case "command":
      return [`  ${printable(block.text)}`];
    case "heading":
      return [...prose(block.text), "═".repeat(Math.min(lineWidth, textWidth(printable(block.text))))];
    default:
      return prose(block.text);
  }
}

function prose(text: string): string[] {
  return wrap(printable(text), lineWidth);
}

function hanging(mark: string, text: string): string[] {
  return wrap(printable(text), lineWidth - 2).map((line, i) => (i === 0 ? mark : "  ") + line);
}

interface Column {
  readonly numeric: boolean;
  /** The label first. */
  readonly cells: readonly string[];
  readonly natural: number;
  /** The width of its cells, with its label wrapped. */
  readonly snug: number;
  readonly least: number;
}

function tableLines(table: WrittenTable): string[] {
  const columns = table.columns.map(({ label, numeric }, j): Column => {
    const cells = [label, ...table.rows.map((row) => row[j])].map(printable);
    const body = cells.slice(1).reduce((width, cell) => Math.max(width, textWidth(cell)), 1);
    const natural = Math.max(body, textWidth(cells[0]));
    const least = Math.min(natural, Math.max(narrowest, numeric ? body : 0));
    return { numeric, cells, natural, snug: Math.max(body, least), least };
  });
  return panels(columns).flatMap((panel, i) => [...(i > 0 ? [""] : []), ...panelLines(panel)]);
}

/** Runs of columns that fit, each led by the table's first column. */
function panels(columns: readonly Column[]): Column[][] {
  const result: Column[][] = [columns.slice(0, 1)];
  for (const column of columns.slice(1)) {
    const panel = result[result.length - 1];
    if (span([...panel, column].map(({ least }) => least)) <= lineWidth) panel.push(column);
    else result.push([columns[0], column]);
  }
  return result;
}

function span(widths: readonly number[]): number {
  return widths.reduce((sum, width) => sum + width + gap, -gap);
}

/** Labels wrap first, and then the widest text. */
function fittedWidths(columns: readonly Column[]): number[] {
  const natural = columns.map((column) => column.natural);
  if (span(natural) <= lineWidth) return natural;
  const capped = (cap: number): number[] => columns.map(({ snug, least }) => Math.max(least, Math.min(snug, cap)));
  let cap = lineWidth;
  while (cap > narrowest && span(capped(cap)) > lineWidth) cap--;
  return capped(cap);
}

function panelLines(columns: readonly Column[]): string[] {
  if (columns.length === 0) return [];
  const widths = fittedWidths(columns);
  const [header, ...body] = columns[0].cells.map((_, i) => {
    const cells = columns.map((column, j) => wrap(column.cells[i], widths[j]));
    return Array.from({ length: Math.max(...cells.map((cell) => cell.length)) }, (_, line) =>
      cells
        .map((cell, j) => pad(cell[line] ?? "", widths[j], columns[j].numeric))
        .join(" ".repeat(gap))
        .trimEnd(),
    );
  });
  return [...header, "─".repeat(span(widths)), ...body.flat()];
}

function pad(text: string, width: number, flushRight: boolean): string {
  const spaces = " ".repeat(Math.max(0, width - textWidth(text)));
  return flushRight ? spaces + text : text + spaces;
}
