import { type GroupKey, option, phrase, SdiError } from "@sdi/core";
import { findName } from "../find-name.js";
import { checkSize } from "../size-limits.js";
import { rowsWhere, type Table } from "../table.js";
import { withoutTextCodes } from "../values/missing-codes.js";
import { assembleGroup } from "./assemble-group.js";
import { checkTarget } from "./check-target.js";
import { dropMissing } from "./drop-missing.js";
import { classify, type Labels, NA, partition } from "./labels.js";
import { checkOptions } from "./named-columns.js";
import { describeReading } from "./reading.js";
import type { Group, PooledSeries, Selection, SelectOptions } from "./selection.js";
import { readSource, type Source } from "./source.js";

/**
 * Takes aligned series from a wide or a long table: complete rows only, oldest first, and one set for each group.
 * A fault in a column or in the call is thrown. With `by`, a fault in one group's rows becomes that group's `error`.
 */
export function selectSeries(
  table: Table,
  options: SelectOptions & { readonly pool: readonly string[] },
): Required<Selection<PooledSeries>>;
export function selectSeries(table: Table, options: SelectOptions): Required<Selection>;
export function selectSeries(table: Table, options: SelectOptions): Required<Selection> {
  checkOptions(options);
  const source = readSource(withoutTextCodes(table, options.na), options);
  const needy = (["model", "quantile", "sample", "pool", "within"] as const).find((name) => options[name]);
  // Independent units take the place of the times.
  if (needy && !source.time && (!options.across || options.within)) {
    const fault = phrase`${option(options.across ? "within" : needy)} needs a column that says which rows belong together`;
    const units =
      options.pool === null || options.across ? "" : phrase`, or name independent units with ${option("across")}`;
    throw new SdiError("invalid-option", phrase`${fault}: name it with ${option("time")}${units}`);
  }
  const rows = rowsOfModels(source);
  const hasForecast = (row: number): boolean => source.forecasts.some(({ values }) => !Number.isNaN(values[row]));
  const warnings = [...source.warnings, ...checkTarget(source, () => rows.filter(hasForecast))];
  const finish = (groups: Group[]): Required<Selection> => ({
    groups,
    warnings,
    place: table.place,
    ...describeReading(source, groups),
  });
  if (source.by.length === 0) {
    const group = assembleGroup(source, {}, rows);
    warnings.push(...group.warnings);
    return finish([{ ...group, warnings: [] }]);
  }
  const keyed = dropMissing(
    source,
    rows,
    source.by.map((labels) => withNaAsMissing(source, labels)),
    warnings,
  );
  const classes = classify(
    keyed,
    source.by.map(({ codes }) => codes),
  );
  checkSize("groups", classes.size);
  const parts = partition(keyed, classes);
  // Groups by the calendar or the horizon come in their natural order, whichever comes first in the file.
  const derived = source.by.filter(({ name }) => !table.columns.some((column) => column.name === name));
  if (derived.length === source.by.length) {
    parts.sort(([a], [b]) => derived.map(({ codes }) => codes[a] - codes[b]).find(Boolean) ?? 0);
  }
  return finish(parts.map((part) => tryGroup(source, part)));
}

function rowsOfModels({ table, model, named, options }: Source): Uint32Array {
  if (!model || !options.models) return rowsWhere(table, () => true);
  const wanted = [...options.models, ...(named.benchmarkModel === undefined ? [] : [named.benchmarkModel])];
  const kept = new Set(wanted.map((name) => findName(model.names, name, "model")));
  return rowsWhere(table, (row) => kept.has(model.codes[row]));
}

/**
 * Reads the label NA as missing on rows with no forecast and in the column of levels, where R writes it after a join.
 */
function withNaAsMissing({ forecasts, level }: Source, labels: Labels): Labels {
  const na = labels.names.indexOf(NA);
  if (na < 0 || forecasts.length === 0) return labels;
  const isGap = (row: number): boolean =>
    labels.name === level?.name || forecasts.every(({ values }) => Number.isNaN(values[row]));
  return { ...labels, codes: labels.codes.map((code, row) => (code === na && isGap(row) ? -1 : code)) };
}

function tryGroup(source: Source, rows: Uint32Array): Group {
  const key: GroupKey = Object.fromEntries(source.by.map(({ name, names, codes }) => [name, names[codes[rows[0]]]]));
  try {
    return assembleGroup(source, key, rows);
  } catch (error) {
    if (error instanceof SdiError) return { key, error };
    throw error;
  }
}
