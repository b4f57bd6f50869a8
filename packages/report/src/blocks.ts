import type { TableBlock } from "./table.js";
export interface List {
  readonly kind: "list";
  readonly caption: string;
  readonly items: readonly string[];
}

/** A warning in words, with the command that follows its advice. */
export interface WarningLine {
  readonly text: string;
  readonly command?: string | undefined;
}

/** What a result says, before it takes the form of any one format. No text in it is escaped yet. */
export type Block =
  | TableBlock
  | List
  | { readonly kind: "warnings"; readonly items: readonly WarningLine[]; readonly aboutReading?: boolean }
  /** A `note` explains terms. A `command` is never broken. */
  | { readonly kind: "heading" | "answer" | "paragraph" | "note" | "command"; readonly text: string };
