import { matchName } from "../find-name.js";
import type { Column, Table } from "../table.js";
import { holdsNumbers, kindOf } from "./column-kind.js";
import type { Named } from "./named-columns.js";
import type { Verdict } from "./roles.js";
import type { ColumnRole, Group, Reading, TimeAxis } from "./selection.js";
import type { Source } from "./source.js";
import type { TimeColumn } from "./time-parts.js";

/** Each column's part, once it is known which of those that could be the time did order the rows. */
export function listRoles(
  roles: ReadonlyMap<Column, Verdict>,
  named: Pick<Named, "quantile">,
  time: TimeColumn | undefined,
  horizons: readonly Column[] = [],
): ColumnRole[] {
  const ordering = time ? [time.column, ...time.parts] : [];
  return Array.from(roles, ([column, { role, reason }]) => {
    const idle = (role === "time" && !ordering.includes(column)) || (role === "level" && column !== named.quantile);
    if (horizons.includes(column) && (idle || role === "unused"))
      return { name: column.name, role: "horizon", reason: "it says how far ahead the forecasts look" };
    return { name: column.name, role: idle ? "unused" : role, reason };
  });
}

/** Tells what was read, so that no guess is made in silence. */
export function describeReading(source: Source, groups: readonly Group[]): { columns: ColumnRole[]; reading: Reading } {
  const { table, outcome, model, level, weights, pool, draw, horizons } = source;
  const usable = groups.filter((group) => "series" in group);
  const time = spanOf(usable.flatMap((group) => group.time ?? []));
  const ordering = time || usable.length === 0 ? source.time : undefined;
  const columns = listRoles(source.roles, source.named, ordering, horizons?.columns);
  const names = usable.flatMap(({ series, quantiles, draws }) => [
    ...(draws ?? (quantiles ?? series).forecasts).keys(),
  ]);
  // A column that chose the rows, or matched them to another file's, is in use too.
  const { where = [], joins = [] } = table.context ?? {};
  const choosing = [...where.map((condition) => condition.split("=")[0]), ...joins.flatMap(({ keys }) => keys)];
  const reading = {
    ...(outcome && { outcome: outcome.name }),
    forecasts: [...new Set(names)],
    covariates: source.covariates.map(({ name }) => name),
    ...(time && { time }),
    ...(model && { model: model.name }),
    ...(level && { quantile: level.name }),
    ...(weights && { weights: weights.name }),
    ...(pool && { pool: pool.map(({ name }) => name) }),
    ...(draw && { sample: draw.name }),
    ...(horizons && { horizon: horizons.description }),
    leftOut: columns
      .filter(({ role }, i) => role === "unused" && isNumeric(table, table.columns[i]))
      .filter(({ name }) => matchName(choosing, name).length === 0)
      .map(({ name, reason }) => ({ column: name, reason })),
  };
  return { columns, reading };
}

/** Durations count as numbers, since a spreadsheet shows them so. */
function isNumeric(table: Table, column: Column): boolean {
  return kindOf(table, column) === "duration" || holdsNumbers(table, column);
}

function spanOf(axes: readonly TimeAxis[]): Reading["time"] {
  const filled = axes.filter(({ values }) => values.length > 0);
  if (filled.length === 0) return undefined;
  const end = ({ values }: TimeAxis): number => values[values.length - 1];
  const first = filled.reduce((best, axis) => (axis.values[0] < best.values[0] ? axis : best));
  const last = filled.reduce((best, axis) => (end(axis) > end(best) ? axis : best));
  return { column: first.name, from: first.label(0), to: last.label(last.values.length - 1) };
}
