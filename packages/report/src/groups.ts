import type { Grouped, GroupResult } from "@sdi/core";
import type { Cell } from "./cell.js";
import { isGrouped } from "./kind.js";

/** One row of a tidy table. */
export type TidyRow = Readonly<Record<string, Cell | undefined>>;

/**
 * One rectangular table: the groups' keys, the `columns` that some row has, and for groups an `error` column,
 * which is last unless `columns` places it.
 * A key that shares its name with another column is written `group.NAME`.
 */
export function tidyTable<Result extends object>(
  result: Result | Grouped<Result>,
  columns: readonly string[],
  rowsOf: (result: Result) => TidyRow[],
): { header: string[]; rows: Cell[][] } {
  const groups: readonly GroupResult<Result>[] = isGrouped(result) ? result.groups : [{ key: {}, result }];
  const keys = Object.keys(groups[0]?.key ?? {});
  const entries = groups.flatMap((group) => {
    const rows: TidyRow[] = "result" in group ? rowsOf(group.result) : [{ error: group.error.message }];
    return rows.map((row) => ({ key: group.key, row }));
  });
  const used = [...new Set([...columns, "error"])].filter((column) =>
    column === "error" ? isGrouped(result) : entries.some(({ row }) => row[column] !== undefined),
  );
  return {
    header: [...keys.map((key) => (used.includes(key) ? `group.${key}` : key)), ...used],
    rows: entries.map(({ key, row }) => [...keys.map((name) => key[name]), ...used.map((name) => row[name] ?? null)]),
  };
}
