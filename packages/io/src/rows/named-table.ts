import { placeOf, type Table } from "../table.js";

/** A table with the name or path of its file. */
export interface NamedTable {
  readonly name: string;
  readonly table: Table;
}

/** The same table, with its file's name in its warnings and in the place of each row. */
export function withFileName({ name, table }: NamedTable): NamedTable {
  const warnings = table.warnings.map((warning) => ({
    ...warning,
    message: `${name}: ${warning.message}`,
    ...(warning.phrase && { phrase: [`${name}: `, ...warning.phrase] }),
  }));
  const layoutFault = (): string | undefined => table.layoutFault?.()?.replace(/^/, () => `${name}: `);
  return { name, table: { ...table, warnings, layoutFault, locate: (row) => `${placeOf(table, row)} of ${name}` } };
}
