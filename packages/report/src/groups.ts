import type { Grouped, GroupResult } from "@sdi/core";
import type { Block } from "./blocks.js";
import type { Cell } from "./cell.js";
import { openingBlocks } from "./content/opening.js";
import { groupLabel } from "./group-keys.js";
import { isGrouped } from "./kind.js";
import type { Warned } from "./warnings.js";

/** One row of a tidy table. */
export type TidyRow = Readonly<Record<string, Cell | undefined>>;

/** The opening, then the blocks of a result, or of each group under its heading with the notes once at the end. */
export function groupBlocks<Result extends Warned>(
  result: Result | Grouped<Result>,
  blocksOf: (result: Result) => Block[],
): Block[] {
  if (!isGrouped(result)) return [...openingBlocks(result), ...blocksOf(result)];
  const blocks = result.groups.flatMap((group): Block[] => [
    { kind: "heading", text: groupLabel(group.key) },
    ...("result" in group
      ? groupBlocks(group.result, blocksOf)
      : [{ kind: "paragraph", text: `Not analysed: ${group.error.message}` } as const]),
  ]);
  const notes = new Set(blocks.flatMap((block) => (block.kind === "note" ? [block.text] : [])));
  return [
    ...openingBlocks(result),
    ...blocks.filter(({ kind }) => kind !== "note"),
    ...[...notes].map((text): Block => ({ kind: "note", text })),
  ];
}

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
