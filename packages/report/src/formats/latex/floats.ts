import type { Block } from "../../blocks.js";
import type { TableBlock, WrittenTable } from "../../table.js";
import { written } from "../../table.js";
import { counted, withStop } from "../../text/phrases.js";
import { printable } from "../../text/printable.js";
import { wrap } from "../../text/wrap.js";
import { escapeBreakable } from "./escape.js";
import { fitPanels, latexWidth, type Panel, paragraphLines } from "./fit.js";
import { entryHeight, tabular } from "./tabular.js";

/** The lines of a table, with its caption and notes, that fit a page of a 12-point article beside the rules. */
const pageLines = 37;
/** LaTeX stops when some fifty floats wait for a page, and with no text between them they all wait. */
const mostWaitingFloats = 24;
/** More warnings than this would crowd a table off its page. */
const mostWarningsInNotes = 4;

type Rows = WrittenTable["rows"];

/** The blocks under one heading, or before the first. */
interface Part {
  readonly heading?: string;
  readonly blocks: Block[];
}

/**
 * Floats to `\input` into a document that loads booktabs. No prose is set between them: it is kept as comments.
 * A heading goes into the captions of its tables, the warnings into their notes, and the answer into those of the first.
 */
export function toLatex(blocks: readonly Block[]): string {
  const parts: Part[] = [{ blocks: [] }];
  for (const block of blocks) {
    if (block.kind === "heading") parts.push({ heading: block.text, blocks: [block] });
    else parts[parts.length - 1].blocks.push(block);
  }
  const labels = new Set<string>();
  const pieces = parts.flatMap((part) => {
    const warnings = warningsOf([...new Set([parts[0], part])]);
    const answers = part.blocks.flatMap((block) => (block.kind === "answer" ? [block.text] : []));
    const firstTable = part.blocks.find(({ kind }) => kind === "table");
    return part.blocks.flatMap((block) => {
      if (block.kind !== "table") return [comment(block)];
      const caption = [block.caption, part.heading].filter(Boolean).join(": ");
      const label = newLabel(`${block.float?.label ?? (block.caption || "table")} ${part.heading ?? ""}`, labels);
      const { data = [], method = [] } = block.float ?? {};
      const notes = [
        ...(block === firstTable ? answers : []),
        ...data,
        ...block.notes,
        ...method,
        ...warningNotes(warnings),
      ];
      return floats(written(block), caption, label, notes.filter(Boolean).join(" "));
    });
  });
  let count = 0;
  const paged = pieces.map((piece) =>
    !piece.startsWith("%") && ++count % mostWaitingFloats === 0 ? `${piece}\n\\clearpage` : piece,
  );
  return `% Needs \\usepackage{booktabs}\n${paged.join("\n\n")}\n`;
}

/** Notes have room for few, so those that bear on the findings come first. */
function warningsOf(parts: readonly Part[]): string[] {
  return parts
    .flatMap(({ blocks }) => blocks.filter((block) => block.kind === "warnings"))
    .sort((a, b) => Number(a.aboutReading ?? false) - Number(b.aboutReading ?? false))
    .flatMap(({ items }) => items.map(({ text }) => text));
}

function warningNotes(warnings: readonly string[]): string[] {
  const rest = warnings.length - mostWarningsInNotes;
  return [
    ...warnings.slice(0, mostWarningsInNotes).map((text) => `Warning: ${withStop(text)}`),
    ...(rest > 0 ? [`The comments in this table's file have ${counted(rest, "more warning")}.`] : []),
  ];
}

function comment(block: Exclude<Block, TableBlock>): string {
  const prose = (text: string): string[] => wrap(printable(text), 98);
  const lines = (): string[] => {
    switch (block.kind) {
      case "list":
        return [block.caption, ...block.items.map((item) => `- ${item}`)].flatMap(prose);
      case "warnings":
        return block.items.flatMap(({ text, command }) => [
          ...prose(`Warning: ${withStop(text)}`),
          ...(command === undefined ? [] : [`  ${printable(command)}`]),
        ]);
      default:
        return prose(block.text);
    }
  };
  return lines()
    .map((line) => `% ${line}`)
    .join("\n");
}

/** A label of plain letters and digits that is not yet `taken`, and from now on is. */
function newLabel(words: string, taken: Set<string>): string {
  const plain = words
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "")
    .toLowerCase();
  const stem = `tab:${(plain.match(/[a-z\d]+/g) ?? ["table"]).join("-").slice(0, 60)}`;
  let label = stem;
  for (let number = 2; taken.has(label); number++) label = `${stem}-${number}`;
  taken.add(label);
  return label;
}

/** One float, or several for a table that is too wide or too long for a page. The notes end the last. */
function floats(table: WrittenTable, caption: string, label: string, notes: string): string[] {
  const pieces = fitPanels(table).flatMap((panel) => {
    const head = Math.max(
      1,
      ...panel.columns.map((column) => wrap(column.label.join(" "), column.width, latexWidth).length),
    );
    const room = pageLines - head - paragraphLines(caption);
    return pages(table.rows, panel, room, paragraphLines(notes, "footnotesize")).map((rows) => ({ panel, rows }));
  });
  const titles =
    caption === ""
      ? []
      : [`\\caption{${escapeBreakable(caption)}}\\label{${label}}`, `Table~\\ref{${label}}, continued\\par`];
  return pieces.map(({ panel, rows }, i) =>
    [
      "\\begin{table}[!htbp]",
      "\\centering",
      ...(caption === "" ? [] : [`${titles[Math.min(i, 1)]}\\smallskip`]),
      `\\${panel.font}\\setlength{\\tabcolsep}{4pt}`,
      ...tabular(table, panel, rows, notes !== ""),
      ...(notes !== "" && i === pieces.length - 1
        ? ["\\par\\smallskip", `{\\footnotesize\\raggedright\\emph{Notes:} ${escapeBreakable(notes)}\\par}`]
        : []),
      "\\end{table}",
    ].join("\n"),
  );
}

/** The rows in runs of at most `room` lines, the last with room for the notes. A row stays with those that continue it. */
function pages(rows: Rows, panel: Panel, room: number, noteLines: number): Rows[] {
  const entries: Rows[number][][] = [];
  for (const row of rows) {
    const last = entries.at(-1);
    if (last && row[0] === "" && last.length < room / 2) last.push(row);
    else entries.push([row]);
  }
  const result: Rows[number][][] = [[]];
  let used = 0;
  entries.forEach((entry, i) => {
    const height = entryHeight(entry, panel) + (i === entries.length - 1 ? noteLines : 0);
    if (used > 0 && used + height > room) {
      result.push([]);
      used = 0;
    }
    result[result.length - 1].push(...entry);
    used += height;
  });
  return result;
}
