import type { Column, Table } from "../table.js";
import { isMissing } from "../values/cell-kind.js";

/** A column of labels as small numbers: each row's position in `names`, or -1 where it is missing. */
export interface Labels {
  readonly name: string;
  readonly codes: Int32Array;
  /** In order of first appearance. */
  readonly names: readonly string[];
}

export function readLabels(table: Table, column: Column): Labels {
  const known = new Map<string, number>();
  const codes = new Int32Array(table.lines.length);
  for (let row = 0; row < codes.length; row++) {
    const cell = column.cell(row);
    const label = String(cell);
    if (!known.has(label) && !isMissing(cell)) known.set(label, known.size);
    codes[row] = known.get(label) ?? -1;
  }
  return { name: column.name, codes, names: [...known.keys()] };
}

/**
 * The rows for each combination of labels, in order of first appearance. `check` sees the count of parts as it grows.
 */
export function partition(
  rows: Uint32Array,
  by: readonly Labels[],
  check: (parts: number) => void = () => {},
): Uint32Array[] {
  if (by.length === 0) return [rows];
  const parts = new Map<string, number[]>();
  for (const row of rows) {
    let key = "";
    for (const { codes } of by) key += `${codes[row]} `;
    const part = parts.get(key);
    if (part) part.push(row);
    else check(parts.set(key, [row]).size);
  }
  return Array.from(parts.values(), (part) => Uint32Array.from(part));
}

/** The rows 0, 1, ... of a table. */
export function allRows(table: Table): Uint32Array {
  return table.lines.map((_, row) => row);
}
