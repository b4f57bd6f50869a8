import type { Block, DisplayTable } from "../blocks.js";
import { printable } from "../text/printable.js";

/** A float taller than this would run off the page. */
const mostRowsInFloat = 36;

const replacements: Readonly<Record<string, string>> = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  "−": "$-$",
  "≤": "$\\le$",
  "≥": "$\\ge$",
  "–": "--",
  // After `\\` or `\item`, these two would be read as part of the command.
  "[": "{[}",
  "*": "{*}",
};

/** A fragment to `\input` into a document that loads booktabs and longtable. */
export function toLatex(blocks: readonly Block[]): string {
  return `% Needs \\usepackage{booktabs,longtable}\n${blocks.map(blockText).join("\n\n")}\n`;
}

function blockText(block: Block): string {
  switch (block.kind) {
    case "table":
      return tableLines(block).join("\n");
    case "list":
      return [
        `\\paragraph{${escapeLatex(block.caption)}}`,
        "\\begin{itemize}",
        ...block.items.map((item) => `\\item ${escapeLatex(item)}`),
        "\\end{itemize}",
      ].join("\n");
    case "heading":
      return `\\subsection*{${escapeLatex(block.text)}}`;
    default:
      return escapeLatex(block.text);
  }
}

function tableLines({ caption, columns, rows }: DisplayTable): string[] {
  const layout = columns.map(({ numeric }) => (numeric ? "r" : "l")).join("");
  const line = (cells: readonly string[]): string => `${cells.join(" & ")} \\\\`;
  const head = ["\\toprule", line(columns.map(({ label }) => escapeLatex(label))), "\\midrule"];
  const body = rows.map((row) => line(row.map((cell, j) => (columns[j].numeric ? numberCell : escapeLatex)(cell))));
  const title = caption ? [`\\caption{${escapeLatex(caption)}}`] : [];
  if (rows.length > mostRowsInFloat) {
    const first = [...title.map((text) => line([text])), ...head, "\\endfirsthead"];
    return [
      `\\begin{longtable}{${layout}}`,
      ...first,
      ...head,
      "\\endhead",
      ...body,
      "\\bottomrule",
      "\\end{longtable}",
    ];
  }
  const tabular = [`\\begin{tabular}{${layout}}`, ...head, ...body, "\\bottomrule", "\\end{tabular}"];
  return ["\\begin{table}[htbp]", "\\centering\\small", ...title, ...tabular, "\\end{table}"];
}

function numberCell(cell: string): string {
  if (!/^[<[]?-?\d[\d.e, \]-]*$/.test(cell)) return escapeLatex(cell);
  return `$${cell.replace(/e(-?\d+)/g, "\\times10^{$1}").replace(/,(?=\d)/g, "{,}")}$`;
}

function escapeLatex(text: string): string {
  return printable(text)
    .replace(/-(?=-)|[!?](?=`)/g, "$&\0")
    .replace(/[\\~^<>|−≤≥–[*&%$#_{}]/g, (character) => replacements[character] ?? `\\${character}`)
    .replaceAll("\0", "{}");
}
