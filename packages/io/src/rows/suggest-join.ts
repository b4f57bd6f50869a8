import type { Table } from "../table.js";
import { isOutcomeName } from "../values/column-names.js";
import { hasModels } from "./merge-files.js";
import type { NamedTable } from "./named-table.js";

/**
 * For a form: of files that were given together, the one to `join` for its outcomes. It is the only one with a column
 * named as an outcome, or else the only one with no column of models.
 */
export function suggestJoin(files: readonly NamedTable[]): NamedTable | undefined {
  const signs: ((table: Table) => boolean)[] = [
    ({ columns }) => columns.some(({ name }) => isOutcomeName(name)),
    (table) => !hasModels(table),
  ];
  const matches = signs.map((sign) => files.filter(({ table }) => sign(table)));
  return files.length > 1 ? matches.find(({ length }) => length === 1)?.[0] : undefined;
}
