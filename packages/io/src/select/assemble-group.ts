import type { GroupKey, Warning } from "@sdi/core";
import { placeOf } from "../table.js";
import { list, quote } from "../wording.js";
import { type Aligned, alignRows } from "./align-rows.js";
import { dropMissing, dropWeightless } from "./drop-missing.js";
import { orderRows, sortByTime } from "./order-rows.js";
import { rowsAhead } from "./rows-ahead.js";
import type { TimeAxis, UsableGroup } from "./selection.js";
import type { Source } from "./source.js";
import type { TimeColumn } from "./time-parts.js";
import { severalSeries } from "./ways-out.js";

/** Makes series of one group's rows: complete ones only, aligned, and oldest first. */
export function assembleGroup(whole: Source, key: GroupKey, all: Uint32Array): UsableGroup {
  const warnings: Warning[] = [];
  const source = withoutAbsent(whole, all, warnings);
  const { table, outcome, forecasts, covariates, weights, model, level, pool = [], options } = source;
  const required = [options.missing === "keep" ? undefined : outcome, ...forecasts, ...covariates, weights];
  const keys = [source.time?.loose ? undefined : source.time, model, level, ...pool];
  const complete = dropMissing(source, all, [...required, ...keys], warnings);
  const { time, ...aligned } = arrange(source, complete, warnings);
  const { rows, slots } = weighty(source, aligned, warnings);
  warnings.push(...severalSeries(source, rows, time !== undefined));

  const byModel = new Map<string, [level: number | undefined, values: Float64Array][]>();
  for (const slot of slots) {
    for (const column of forecasts) {
      const name = slot.model ?? column.model;
      if (!byModel.has(name)) byModel.set(name, []);
      byModel.get(name)?.push([slot.level ?? column.level, take(column.values, slot.rows)]);
    }
  }
  for (const own of byModel.values()) own.sort(([a = 0], [b = 0]) => a - b);
  const alphas = [...byModel.values()][0]?.flatMap(([alpha]) => alpha ?? []) ?? [];
  const sets = new Map(Array.from(byModel, ([name, own]) => [name, own.map(([, values]) => values)]));
  const axis = time && axisOf(time, rows);
  return {
    key,
    series: {
      outcome: outcome ? take(outcome.values, rows) : new Float64Array(),
      forecasts: new Map(alphas.length > 1 ? [] : Array.from(sets, ([name, [values]]) => [name, values])),
      covariates: new Map(covariates.map(({ name, values }) => [name, take(values, rows)])),
      ...(source.pool && axis && { time: axis.values }),
      ...(weights && { weights: take(weights.values, rows) }),
    },
    outcomeName: outcome?.name ?? "",
    ...(alphas.length === 1 && { alpha: alphas[0] }),
    ...(alphas.length > 1 && { quantiles: { alphas, forecasts: sets } }),
    rows,
    lines: rows.map((row) => table.lines[row]),
    placeOf: (index) => placeOf(table, rows[index]),
    ...(axis && { time: axis }),
    rowsAhead: () => rowsAhead(table, time, rows),
    warnings,
  };
}

/** A forecast of a wide table that one group lacks altogether is left out there, as a long table's model is. */
function withoutAbsent(source: Source, rows: Uint32Array, warnings: Warning[]): Source {
  if (source.by.length === 0) return source;
  const isJudged = (row: number): boolean => !Number.isNaN(source.outcome?.values[row] ?? 0);
  const empty = source.forecasts.filter(
    ({ values }) => !rows.some((row) => !Number.isNaN(values[row]) && isJudged(row)),
  );
  const absent = new Set(empty.map(({ model }) => model));
  const forecasts = source.forecasts.filter(({ model }) => !absent.has(model));
  if (absent.size === 0 || forecasts.length === 0) return source;
  const message = `left out ${list([...absent].map(quote))}, with no values in this group`;
  warnings.push({ code: "column-skipped", message });
  return { ...source, forecasts };
}

/** The rows in order, and the time if it gave that order. */
function arrange(source: Source, rows: Uint32Array, warnings: Warning[]): Aligned & { time?: TimeColumn } {
  const { time, model, level, pool } = source;
  const wide = (ordered: Uint32Array): Aligned => ({ rows: ordered, slots: [{ rows: ordered }] });
  if (!time || (time.loose && rows.some((row) => Number.isNaN(time.values[row])))) return wide(rows);
  if (model || level || pool?.length) return { ...alignRows(source, time, rows, warnings), time };
  const ordered = pool ? sortByTime(source, time, rows) : orderRows(source, time, rows, warnings);
  return ordered ? { ...wide(ordered), time } : wide(rows);
}

/** Outcomes of weight 0 go after alignment, which has to see that their models agree on the weight. */
function weighty(source: Source, aligned: Aligned, warnings: Warning[]): Aligned {
  const rows = dropWeightless(source, aligned.rows, warnings);
  if (rows === aligned.rows) return aligned;
  const isKept = (_: number, i: number): boolean => source.weights?.values[aligned.rows[i]] !== 0;
  return { rows, slots: aligned.slots.map((slot) => ({ ...slot, rows: slot.rows.filter(isKept) })) };
}

function take(values: Float64Array, rows: Uint32Array): Float64Array {
  const taken = new Float64Array(rows.length);
  for (let i = 0; i < rows.length; i++) taken[i] = values[rows[i]];
  return taken;
}

function axisOf({ name, kind, values, label }: TimeColumn, rows: Uint32Array): TimeAxis {
  return { name, kind, values: take(values, rows), label: (index) => label(rows[index]) };
}
