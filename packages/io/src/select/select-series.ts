import type { GroupKey } from "@sdi/core";
import { SdiError, type Warning } from "@sdi/core";
import { checkSize } from "../size-limits.js";
import type { Table } from "../table.js";
import { dropMissing } from "./drop-missing.js";
import { allRows, partition } from "./labels.js";
import { orderRows } from "./order-rows.js";
import { pooledWarnings } from "./pooling.js";
import type { Group, Selection, SelectOptions, TimeAxis, UsableGroup } from "./selection.js";
import { type NumberColumn, readSource, type Source } from "./source.js";
import { isLong, type LongSource, spreadModels } from "./spread-models.js";
import type { TimeColumn } from "./time-column.js";

/**
 * Takes aligned series from a wide or a long table: complete rows only, oldest first, and one set for each group.
 * A fault in a column or in the call is thrown. With `by`, a fault in one group's rows becomes that group's `error`.
 */
export function selectSeries(table: Table, options: SelectOptions): Selection {
  const source = readSource(table, options);
  if (source.model && !source.time) {
    throw new SdiError(
      "invalid-option",
      "--model needs a column that says which rows belong together: name it with --time",
    );
  }
  const { place } = table;
  const warnings = [...source.warnings];
  if (source.by.length === 0) {
    const group = assemble(source, {}, allRows(table));
    return { groups: [{ ...group, warnings: [] }], warnings: [...warnings, ...group.warnings], place };
  }
  const keyed = dropMissing(source, allRows(table), source.by, warnings);
  const parts = partition(keyed, source.by, (groups) => checkSize("groups", groups));
  return { groups: parts.map((rows) => tryGroup(source, rows)), warnings, place };
}

function tryGroup(source: Source, rows: Uint32Array): Group {
  const key = Object.fromEntries(source.by.map(({ name, names, codes }) => [name, names[codes[rows[0]]]]));
  try {
    return assemble(source, key, rows);
  } catch (error) {
    if (error instanceof SdiError) return { key, error };
    throw error;
  }
}

function assemble(source: Source, key: GroupKey, all: Uint32Array): UsableGroup {
  const warnings: Warning[] = [];
  const { rows, forecasts, time } = isLong(source)
    ? alignLong(source, all, warnings)
    : alignWide(source, all, warnings);
  warnings.push(...pooledWarnings(source, rows, time !== undefined));
  return {
    key,
    series: { outcome: take(source.outcome.values, rows), forecasts, covariates: takeAll(source.covariates, rows) },
    outcomeName: source.outcome.name,
    lines: rows.map((row) => source.table.lines[row]),
    ...(time && { time: axis(time, rows) }),
    warnings,
  };
}

/** The row behind each position of the series, the forecasts there, and the time column if it gave the order. */
interface Aligned {
  readonly rows: Uint32Array;
  readonly forecasts: Map<string, Float64Array>;
  readonly time: TimeColumn | undefined;
}

function alignWide(source: Source, all: Uint32Array, warnings: Warning[]): Aligned {
  const { outcome, forecasts, covariates, time } = source;
  const used = [outcome, ...forecasts, ...covariates, ...(time && !time.loose ? [time] : [])];
  const complete = dropMissing(source, all, used, warnings);
  const usable = time && !complete.some((row) => Number.isNaN(time.values[row]));
  const ordered = usable ? orderRows(source, time, complete, warnings) : undefined;
  const rows = ordered ?? complete;
  return { rows, forecasts: takeAll(forecasts, rows), time: ordered && time };
}

function alignLong(source: LongSource, all: Uint32Array, warnings: Warning[]): Aligned {
  const { outcome, forecasts, covariates, time, model } = source;
  const complete = dropMissing(source, all, [outcome, ...forecasts, ...covariates, time, model], warnings);
  const { rows, models } = spreadModels(source, complete, warnings);
  const series = forecasts.flatMap(({ values }) =>
    Array.from(models, ([name, own]) => [name, take(values, own)] as const),
  );
  return { rows, forecasts: new Map(series), time };
}

function take(values: Float64Array, rows: Uint32Array): Float64Array {
  const taken = new Float64Array(rows.length);
  for (let i = 0; i < rows.length; i++) taken[i] = values[rows[i]];
  return taken;
}

function takeAll(columns: readonly NumberColumn[], rows: Uint32Array): Map<string, Float64Array> {
  return new Map(columns.map(({ name, values }) => [name, take(values, rows)]));
}

function axis({ name, kind, values, label }: TimeColumn, rows: Uint32Array): TimeAxis {
  return { name, kind, values: take(values, rows), label: (index) => label(rows[index]) };
}
