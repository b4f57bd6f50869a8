import { checkLimit } from "@sdi/core";
import { matchName } from "../find-name.js";
import { type Column, placeOf, type Table } from "../table.js";

/** One table with the rows of each in turn. Columns match by name, and one that a table lacks is empty there. */
export function stack(tables: readonly Table[]): Table {
  const rows = tables.reduce((sum, { lines }) => sum + lines.length, 0);
  checkLimit("rows", rows);
  const [owner, lines] = [new Uint32Array(rows), new Uint32Array(rows)];
  const starts = [0];
  for (const [i, table] of tables.entries()) {
    starts.push(starts[i] + table.lines.length);
    owner.fill(i, starts[i], starts[i + 1]);
    lines.set(table.lines, starts[i]);
  }
  const columns = alignColumns(tables).map(({ name, parts }): Column => {
    const cell = (row: number): ReturnType<Column["cell"]> => parts[owner[row]]?.cell(row - starts[owner[row]]) ?? "";
    const isLabel = parts.some((part) => part?.isLabel);
    if (!parts.every((part) => part?.times)) return { name, cell, isLabel };
    const times = new Float64Array(rows);
    for (const [i, part] of parts.entries()) times.set(part?.times ?? [], starts[i]);
    return { name, cell, times, isZoned: parts.some((part) => part?.isZoned) };
  });
  return {
    ...tables[0],
    columns,
    lines,
    locate: (row) => placeOf(tables[owner[row]], row - starts[owner[row]]),
    warnings: tables.flatMap(({ warnings }) => warnings),
    layoutFault: () => tables.map((table) => table.layoutFault?.()).find(Boolean),
  };
}

/** A column of the stacked table, and what each table gives to it. */
export interface AlignedColumn {
  readonly name: string;
  readonly parts: (Column | undefined)[];
}

export function alignColumns(tables: readonly Table[]): AlignedColumn[] {
  const aligned: AlignedColumn[] = [];
  for (const [i, { columns }] of tables.entries()) {
    const names = aligned.map(({ name }) => name);
    for (const column of columns) {
      const match = matchName(names, column.name).find((position) => !aligned[position].parts[i]);
      const position = match ?? aligned.push({ name: column.name, parts: tables.map(() => undefined) }) - 1;
      aligned[position].parts[i] = column;
    }
  }
  return aligned;
}
