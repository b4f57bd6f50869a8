import { findName, matchName } from "../find-name.js";
import { type Column, placeOf, type Table } from "../table.js";

/** A table with the name or path of its file. */
export interface NamedTable {
  readonly name: string;
  readonly table: Table;
}

/** The column of this name, if there is one. Two of one name are an error. */
export function columnNamed({ columns }: Table, name: string): Column | undefined {
  const names = columns.map((column) => column.name);
  return matchName(names, name).length === 0 ? undefined : columns[findName(names, name, "column")];
}

/** The same table, with its file's name in its warnings and in the place of each row. */
export function withFileName({ name, table }: NamedTable): NamedTable {
  const warnings = table.warnings.map((warning) => ({
    ...warning,
    message: `${name}: ${warning.message}`,
    ...(warning.phrase && { phrase: [`${name}: `, ...warning.phrase] }),
  }));
  return { name, table: { ...table, warnings, locate: (row) => `${placeOf(table, row)} of ${name}` } };
}
