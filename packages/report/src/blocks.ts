import type { TableBlock } from "./table.js";
export interface List {
  readonly kind: "list";
  readonly caption: string;
  readonly items: readonly string[];
}

/** What a result says, before it takes the form of any one format. No text in it is escaped yet. */
export type Block =
  | TableBlock
  | List
  | { readonly kind: "warnings"; readonly items: readonly string[]; readonly aboutReading?: boolean }
  /** A `note` explains terms, so it is given once however many groups there are. A `command` is never broken. */
  | { readonly kind: "heading" | "paragraph" | "note" | "command"; readonly text: string };
