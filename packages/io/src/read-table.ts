import type { ReadOptions, Table } from "./table.js";

/** Reads a plain comma-separated file. */
export async function readTable(bytes: Uint8Array, options: ReadOptions = {}): Promise<Table> {
  const [names, ...rows] = new TextDecoder()
    .decode(bytes)
    .trimEnd()
    .split(/\r?\n/)
    .map((line) => line.split(","));
  const columns = names.map((name, j) => ({ name, cell: (row: number): string => rows[row][j] ?? "" }));
  return { columns, lines: Uint32Array.from(rows, (_, i) => i + 2), place: "line", warnings: [], options };
}
