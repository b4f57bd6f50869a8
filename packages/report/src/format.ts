import { SdiError } from "@sdi/core";
import type { Block } from "./blocks.js";
import type { Cell } from "./cell.js";
import { toCsv } from "./formats/csv.js";
import { toLatex } from "./formats/latex/floats.js";
import { toMarkdown } from "./formats/markdown.js";
import { toTerminal } from "./formats/terminal.js";
import { spellControls } from "./text/printable.js";
import type { Wording } from "./wording.js";

/** `table` is for a terminal. `json` and `csv` keep every digit; the others round for reading. */
export type Format = "table" | "json" | "csv" | "markdown" | "latex";

export interface FormatOptions extends Wording {
  /** Default `table`. */
  readonly format?: Format;
  /** The outcome's name. */
  readonly outcome?: string;
}

/** One thing seen three ways. Only the view that a format needs is computed. */
export interface Views {
  data(): unknown;
  tidy(): { readonly header: readonly string[]; readonly rows: readonly (readonly Cell[])[] };
  blocks(format: "table" | "markdown" | "latex"): readonly Block[];
}

/** Any value as JSON that is safe to print: characters that could steer a terminal are escaped. */
export function formatJson(value: unknown): string {
  return `${spellControls(JSON.stringify(value, null, 2))}\n`;
}

/** The text in one format, ending in a newline. */
export function render(views: Views, format: Format): string {
  switch (format) {
    case "json":
      return formatJson(views.data());
    case "csv": {
      const { header, rows } = views.tidy();
      return toCsv(header, rows);
    }
    case "table":
      return toTerminal(views.blocks(format));
    case "markdown":
      return toMarkdown(views.blocks(format));
    case "latex":
      return toLatex(views.blocks(format));
    default:
      throw new SdiError("invalid-option", `format must be table, json, csv, markdown or latex, got ${format}`);
  }
}
