/** A table whose cells are already written out. Columns of numbers are set flush right. */
export interface DisplayTable {
  readonly kind: "table";
  readonly caption?: string;
  readonly columns: readonly { readonly label: string; readonly numeric: boolean }[];
  readonly rows: readonly (readonly string[])[];
}

/** What a result says, before it takes the form of any one format. No text in it is escaped yet. */
export type Block =
  | DisplayTable
  /** A `note` explains terms, so it is given once however many groups there are. */
  | { readonly kind: "heading" | "paragraph" | "note"; readonly text: string }
  | { readonly kind: "list"; readonly caption: string; readonly items: readonly string[] };

/** A table from its columns' labels, of which the first `textColumns` hold text and the rest numbers. */
export function displayTable(
  caption: string,
  labels: readonly string[],
  rows: readonly (readonly string[])[],
  textColumns = 1,
): DisplayTable {
  return { kind: "table", caption, columns: labels.map((label, i) => ({ label, numeric: i >= textColumns })), rows };
}
