/** A table whose cells are already written out. A row whose first cell is empty continues the row above. */
export interface DisplayTable {
  readonly kind: "table";
  readonly caption?: string;
  /** Columns of numbers are set flush right. */
  readonly columns: readonly { readonly label: string; readonly numeric: boolean }[];
  readonly rows: readonly (readonly string[])[];
  /** Sentences under the table, in every format. */
  readonly notes?: readonly string[];
  /** What a LaTeX float needs to stand alone, since it has no text around it. */
  readonly float?: {
    /** The words of its `\label`. Default: those of the caption. */
    readonly label?: string;
    /** They come before `notes`, and state the score, the sample and the method. */
    readonly notes: readonly string[];
  };
}

export interface List {
  readonly kind: "list";
  readonly caption: string;
  readonly items: readonly string[];
}

/** What a result says, before it takes the form of any one format. No text in it is escaped yet. */
export type Block =
  | DisplayTable
  | List
  | { readonly kind: "warnings"; readonly items: readonly string[]; readonly aboutReading?: boolean }
  /** A `note` explains terms, so it is given once however many groups there are. A `command` is never broken. */
  | { readonly kind: "heading" | "paragraph" | "note" | "command"; readonly text: string };

/** A column's label and its cells. */
export type Column = readonly [label: string, cells: readonly string[]];

/** A table from its columns' labels, of which the first `textColumns` hold text and the rest numbers. */
export function displayTable(
  caption: string,
  labels: readonly string[],
  rows: readonly (readonly string[])[],
  textColumns = 1,
): DisplayTable {
  return { kind: "table", caption, columns: labels.map((label, i) => ({ label, numeric: i >= textColumns })), rows };
}

/** The same, from columns of equal length. */
export function fromColumns(caption: string, columns: readonly Column[], textColumns = 1): DisplayTable {
  const labels = columns.map(([label]) => label);
  const rows = columns[0][1].map((_, i) => columns.map(([, cells]) => cells[i]));
  return displayTable(caption, labels, rows, textColumns);
}
