import { columnNamed } from "../find-name.js";
import { findNamed } from "../select/named-columns.js";
import { decideRoles } from "../select/roles.js";
import type { SelectOptions } from "../select/selection.js";
import { findTime } from "../select/time-column.js";
import type { TimeColumn } from "../select/time-parts.js";
import type { Table } from "../table.js";

/** The column that will order the table's rows. The outcome and the models may be in another file. */
export function timeOf(
  table: Table,
  roles: Pick<SelectOptions, "time" | "model" | "outcome" | "pool">,
): TimeColumn | undefined {
  const [model, outcome] = [roles.model, roles.outcome].map((name) => columnNamed(table, name ?? "")?.name);
  // Under `pool`, a file may be for one time alone. The columns to pool over do not matter here.
  const options = { time: roles.time, model, outcome, pool: roles.pool && [], forecasts: [] };
  const named = findNamed(table, options);
  return findTime(table, named, decideRoles(table, named, options));
}
