import type { Column, Table } from "../table.js";
import { type DerivedKey, deriveKey } from "./derived-keys.js";
import { type Labels, readKeys, readLabels } from "./labels.js";
import { readLevels } from "./levels.js";
import type { Named } from "./named-columns.js";
import type { Verdict } from "./roles.js";
import type { SelectOptions } from "./selection.js";
import { findTime } from "./time-column.js";
import type { TimeColumn } from "./time-parts.js";

/** The columns that say where each row belongs. No forecast or outcome is read for it. */
export interface Layout {
  readonly table: Table;
  readonly options: SelectOptions;
  readonly named: Named;
  readonly roles: ReadonlyMap<Column, Verdict>;
  readonly time: TimeColumn | undefined;
  readonly model: Labels | undefined;
  readonly level: Labels | undefined;
  readonly draw: Labels | undefined;
  readonly by: readonly Labels[];
  readonly pool: readonly Labels[] | undefined;
  /** The columns that are not in use. */
  readonly spare: readonly Column[];
}

export function readLayout(table: Table, options: SelectOptions, named: Named, roles: Layout["roles"]): Layout {
  const level = named.quantile && readLevels(table, named.quantile);
  const time = findTime(table, named, roles);
  const model = named.model && readLabels(table, named.model);
  const draw = named.sample && readLabels(table, named.sample);
  const read = (key: Column | DerivedKey): Labels =>
    typeof key === "string" ? deriveKey(table, key, time) : readKeys(table, key);
  const spare = table.columns.filter(
    (column) =>
      ["unused", "time", "level"].includes(roles.get(column)?.role ?? "") &&
      ![named.quantile, named.time, time?.column].includes(column),
  );
  const [by, pool] = [named.by.map(read), named.pool?.map(read)];
  return { table, options, named, roles, time, model, level, draw, by, pool, spare };
}

/** The columns that the options or the rules made forecasts or scores. */
export function valueColumns({ table, named, roles }: Pick<Layout, "table" | "named" | "roles">): readonly Column[] {
  return named.forecasts ?? table.columns.filter((one) => ["forecast", "score"].includes(roles.get(one)?.role ?? ""));
}
