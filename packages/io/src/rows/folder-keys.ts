import { columnNamed } from "../find-name.js";
import type { Column } from "../table.js";
import type { NamedTable } from "./named-table.js";

/** What Hive, Spark and Arrow call the folder of the rows whose key is missing. */
const NO_VALUE = "__HIVE_DEFAULT_PARTITION__";

/**
 * Adds a column for each folder such as `model=a` in the files' paths, where a partitioned table keeps that column.
 * A key that is the same for all the files may be part of any path, so it is added only if `isWanted`.
 */
export function withFolderKeys(files: readonly NamedTable[], isWanted: (key: string) => boolean): NamedTable[] {
  const keys = files.map(({ name }) => keysIn(name));
  const varying = new Set(
    keys.flatMap((own) =>
      [...keys[0], ...own].filter(([key]) => own.get(key) !== keys[0].get(key)).map(([key]) => key),
    ),
  );
  return files.map(({ name, table }, i) => {
    const added = [...keys[i]].filter(([key]) => (varying.has(key) || isWanted(key)) && !columnNamed(table, key));
    const columns = added.map(([key, value]): Column => ({ name: key, cell: () => value, isLabel: true }));
    return { name, table: columns.length > 0 ? { ...table, columns: [...table.columns, ...columns] } : table };
  });
}

function keysIn(path: string): Map<string, string> {
  const folders = path.matchAll(/(?<=^|[\\/])([^\\/=]+)=([^\\/]*)(?=[\\/])/g);
  return new Map(Array.from(folders, ([, key, value]) => [decode(key), value === NO_VALUE ? "" : decode(value)]));
}

/** Writers escape characters such as / and : as in a URL. A per cent sign that is no escape stands for itself. */
function decode(text: string): string {
  try {
    return decodeURIComponent(text).trim();
  } catch {
    return text;
  }
}
