import type { Block, DisplayTable } from "../blocks.js";
import { printable } from "../text/printable.js";

/** A float taller than this would run off the page. */
const mostRowsInFloat = 36;

/** About how many characters of a table fit the line of an article. */
const lineCharacters = 72;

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

function tableLines(table: DisplayTable): string[] {
  const { caption, columns, rows } = table;
  const wrapAt = firstColumnWidth(table);
  const layout = columns
    .map(({ numeric }, j) => (j === 0 && wrapAt ? `p{${wrapAt / 2}em}` : numeric ? "r" : "l"))
    .join("");
  const line = (cells: readonly string[]): string => `${wrapAt ? "\\raggedright " : ""}${cells.join(" & ")} \\\\`;
  const head = ["\\toprule", line(columns.map(({ label }) => escapeLatex(label))), "\\midrule"];
  const body = rows.map((row) => line(row.map((cell, j) => (columns[j].numeric ? numberCell : escapeLatex)(cell))));
  const title = caption ? [`\\caption{${escapeLatex(caption)}}`] : [];
  const compact = "\\small\\setlength{\\tabcolsep}{4pt}";
  if (rows.length > mostRowsInFloat) {
    const heads = [...title.map((text) => `${text} \\\\`), ...head, "\\endfirsthead", ...head, "\\endhead"];
    return [`{${compact}`, `\\begin{longtable}{${layout}}`, ...heads, ...body, "\\bottomrule", "\\end{longtable}}"];
  }
  const tabular = [`\\begin{tabular}{${layout}}`, ...head, ...body, "\\bottomrule", "\\end{tabular}"];
  return ["\\begin{table}[htbp]", `\\centering${compact}`, ...title, ...tabular, "\\end{table}"];
}

/** The characters at which the names must wrap for the table to fit the line, if they must. */
function firstColumnWidth({ columns, rows }: DisplayTable): number | undefined {
  if (columns.length < 2 || columns[0].numeric) return undefined;
  const [first, ...others] = columns.map(({ label, numeric }, j) =>
    rows.reduce(
      (width, row) => Math.max(width, (numeric ? row[j].replaceAll("e", "× 10") : row[j]).length),
      label.length,
    ),
  );
  const room = Math.max(
    16,
    others.reduce((left, width) => left - width - 2, lineCharacters),
  );
  return first > room ? room : undefined;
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
