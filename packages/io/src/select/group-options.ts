import type { Column } from "../table.js";
import { HORIZON, originOf } from "./derived-keys.js";
import { combineKeys } from "./history.js";
import { type Labels, take } from "./labels.js";
import type { Key } from "./named-columns.js";
import type { CodedKeys, GroupOptions } from "./selection.js";
import type { NumberColumn, Source } from "./source.js";
import type { TimeColumn } from "./time-parts.js";

/** The options that name columns, with those columns' values on a group's rows. `steps` are the table's horizons. */
export function groupOptions(
  source: Source,
  rows: Uint32Array,
  series: CodedKeys | undefined,
  steps: Int32Array | undefined,
): GroupOptions {
  const { options, named, benchmark, scale, conditions, pool = [] } = source;
  const onRows = ({ name, values }: NumberColumn) => ({ name, values: take(values, rows) });
  const keysOf = (keys: readonly Key[]): CodedKeys =>
    combineKeys(
      pool.filter((_, j) => keys.some((key) => key === named.pool?.[j])),
      rows,
    );
  const conditionOf = (one: NumberColumn | Labels): Float64Array | (string | null)[] =>
    "values" in one ? take(one.values, rows) : Array.from(rows, (row) => one.names[one.codes[row]] ?? null);
  const within = named.within.length > 0 ? keysOf(named.within) : undefined;
  const all = {
    relativeTo: benchmark ? { ...onRows(benchmark), isForecast: benchmark.isForecast } : named.relativeTo,
    scale: scale ? onRows(scale) : named.scale,
    horizon: steps?.every((step) => step === steps[0])
      ? steps[0]
      : (steps ?? (options.horizon && Number(options.horizon))),
    within: within && `${within.columns}` !== `${series?.columns}` ? within : Boolean(options.within),
    across: named.across.length > 0 && keysOf(named.across),
    dependsOn: named.dependsOnLast
      ? "last"
      : conditions.length > 0 && new Map(conditions.map((one) => [one.name, conditionOf(one)])),
    keepGaps: options.keepGaps,
  };
  return Object.fromEntries(Object.entries(all).filter(([, value]) => value));
}

/** The columns that say which outcome a row is, and how far ahead it was forecast. */
export function keyColumns({ table, named, horizons }: Source, time: TimeColumn | undefined): Column[] {
  const pooled = (named.pool ?? []).map((key) => (key === HORIZON ? originOf(table) : key));
  const keys = [time?.column, ...(time?.parts ?? []), ...pooled, ...(horizons?.columns ?? [])];
  return [...new Set(keys.filter((key) => typeof key === "object"))];
}
