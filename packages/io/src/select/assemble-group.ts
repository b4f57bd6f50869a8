import { type GroupKey, option, phrase, SdiError, type Warning } from "@sdi/core";
import { matchName } from "../find-name.js";
import { placeOf } from "../table.js";
import { list, quote } from "../wording.js";
import { type Aligned, alignRows } from "./align-rows.js";
import { dropIncomplete, dropWeightless } from "./drop-missing.js";
import { keepsEveryRow } from "./gaps.js";
import { groupOptions, keyColumns } from "./group-options.js";
import { combineKeys, historyInOrder, seriesKeys } from "./history.js";
import { horizonsOf } from "./horizons.js";
import { take } from "./labels.js";
import { orderRows, sortByTime } from "./order-rows.js";
import type { CodedKeys, GroupOptions, History, TimeAxis, UsableGroup } from "./selection.js";
import { severalSeries } from "./several-series.js";
import type { Source } from "./source.js";
import { stepOf } from "./steps.js";
import type { TimeColumn } from "./time-parts.js";

/** Makes series of one group's rows: complete ones only, aligned, and oldest first. */
export function assembleGroup(whole: Source, key: GroupKey, all: Uint32Array): UsableGroup {
  const warnings: Warning[] = [];
  const source = withoutAbsent(whole, all, warnings);
  const { table, outcome, covariates, weights, pool, horizons } = source;
  const { time, rows, slots } = arrange(source, dropIncomplete(source, all, warnings), warnings);
  warnings.push(...severalSeries(source, rows, time !== undefined));

  const { alphas, sets: given } = source.draw ? { alphas: [], sets: [] } : forecastSets(source, slots, warnings);
  const { sets, reference } = takeBenchmark(source, given);
  const axis = time && axisOf(time, rows);
  const keys = time ? seriesKeys(source, pool ?? []) : [];
  const series = keys.length > 0 ? combineKeys(keys, rows) : undefined;
  const steps = horizons && horizonsOf(horizons, slots, table);
  return {
    key,
    series: {
      outcome: outcome ? take(outcome.values, rows) : new Float64Array(),
      forecasts: new Map(alphas.length > 1 ? [] : Array.from(sets, ([name, [values]]) => [name, values])),
      covariates: new Map(covariates.map(({ name, values }) => [name, take(values, rows)])),
      ...(pool && axis && { time: axis.values }),
      ...(weights && { weights: take(weights.values, rows) }),
      ...(series && { series }),
      ...(source.looksBack && { history: historyOf(source, all, rows, axis, series) }),
    },
    options: { ...groupOptions(source, rows, series, steps), ...(reference && { relativeTo: reference }) },
    outcomeName: outcome?.name ?? "",
    ...(alphas.length === 1 && { alpha: alphas[0] }),
    ...(alphas.length > 1 && { quantiles: { alphas, forecasts: new Map(sets) } }),
    ...(source.draw && { draws: drawsOf(source, slots) }),
    rows,
    lines: rows.map((row) => table.lines[row]),
    placeOf: (index) => placeOf(table, rows[index]),
    keys: keyColumns(source, time).map(({ name, cell }) => ({ name, cell: (index) => cell(rows[index]) })),
    ...(axis && { time: axis }),
    rowsAhead: () =>
      steps &&
      horizons.columns[0] && { rows: steps.reduce((a, b) => Math.max(a, b), 1), column: horizons.columns[0].name },
    warnings,
  };
}

type Sets = [model: string, levels: Float64Array[]][];

/** Takes out the model that `relativeTo` names. It stays among the forecasts too if `models` lists it. */
function takeBenchmark(
  { named, options, draw }: Source,
  sets: Sets,
): { sets: Sets; reference?: GroupOptions["relativeTo"] } {
  const name = named.benchmarkModel;
  if (name === undefined) return { sets };
  const levels = sets.find(([model]) => model === name)?.[1] ?? [];
  if (draw || levels.length > 1) {
    const fault = phrase`${option("relativeTo", name)} needs one value for each outcome, and that model has ${draw ? "draws" : "several quantiles"}`;
    const advice = phrase`to test the others against it, use ${option("baseline", name)}`;
    throw new SdiError("invalid-option", phrase`${fault}: ${advice}`);
  }
  if (levels.length === 0)
    throw new SdiError("too-few-rows", phrase`the model of ${option("relativeTo", name)} has no forecasts here`);
  const stays = options.models?.some((one) => matchName([name], one).length > 0);
  return {
    sets: sets.filter(([model]) => stays || model !== name),
    reference: { name, values: levels[0], isForecast: true },
  };
}

/** Each model's series, one for each rising level. Where a model lacks one level of an outcome, it lacks them all. */
function forecastSets(source: Source, slots: Aligned["slots"], warnings: Warning[]): { alphas: number[]; sets: Sets } {
  const byModel = new Map<string, [level: number | undefined, values: Float64Array][]>();
  for (const slot of slots) {
    for (const column of source.forecasts) {
      const name = slot.model ?? column.model;
      if (!byModel.has(name)) byModel.set(name, []);
      byModel.get(name)?.push([slot.level ?? column.level, take(column.values, slot.rows)]);
    }
  }
  for (const own of byModel.values()) own.sort(([a = 0], [b = 0]) => a - b);
  const alphas = [...byModel.values()][0]?.flatMap(([alpha]) => alpha ?? []) ?? [];
  const sets = Array.from(byModel, ([name, own]): [string, Float64Array[]] => [name, own.map(([, values]) => values)]);
  if (keepsEveryRow(source) || !(source.options.keepGaps || source.options.missing === "keep")) return { alphas, sets };
  for (const [, set] of sets) {
    for (let i = 0; i < set[0].length; i++)
      if (set.some((values) => Number.isNaN(values[i]))) for (const values of set) values[i] = Number.NaN;
  }
  const absent = sets.filter(([, [values]]) => values.every(Number.isNaN));
  const message = `left out ${list(absent.map(([name]) => quote(name)))}, with no whole forecast for any outcome`;
  if (absent.length > 0) warnings.push({ code: "column-skipped", message });
  return { alphas, sets: sets.filter((set) => !absent.includes(set)) };
}

function drawsOf({ forecasts }: Source, slots: Aligned["slots"]): Map<string, Float64Array[]> {
  const entries = slots.flatMap(({ model, draws = [] }) =>
    forecasts.map(({ model: name, values }): [string, Float64Array[]] => [
      model ?? name,
      draws.map((rows) => take(values, rows).filter((value) => !Number.isNaN(value))),
    ]),
  );
  return new Map(entries);
}

function historyOf(source: Source, all: Uint32Array, rows: Uint32Array, axis?: TimeAxis, series?: CodedKeys): History {
  if (!axis && source.pool) {
    const message = phrase`what was known earlier needs a column of times: name it with ${option("time")}`;
    throw new SdiError("invalid-option", message);
  }
  if (!axis) return historyInOrder(all, rows, source.outcome?.values);
  const times = source.times();
  const steps = new Int32Array(rows.length).map((_, i) => stepOf(times, axis.values[i]));
  const keyOf = source.named.dependsOnLast ? source.horizons?.keyOf : undefined;
  const horizonKeys = keyOf && Int32Array.from(rows, keyOf);
  return { steps, further: source.further?.(rows, steps, series), ...(horizonKeys && { horizonKeys }) };
}

/** A forecast of a wide table that one group lacks altogether is left out there, as a long table's model is. */
function withoutAbsent(source: Source, rows: Uint32Array, warnings: Warning[]): Source {
  if (source.by.length === 0 && (!source.options.keepGaps || keepsEveryRow(source))) return source;
  const isJudged = (row: number): boolean => !Number.isNaN(source.outcome?.values[row] ?? 0);
  const empty = source.forecasts.filter(
    ({ values }) => !rows.some((row) => !Number.isNaN(values[row]) && isJudged(row)),
  );
  const absent = new Set(empty.map(({ model }) => model));
  const forecasts = source.forecasts.filter(({ model }) => !absent.has(model));
  if (absent.size === 0 || forecasts.length === 0) return source;
  const message = `left out ${list([...absent].map(quote))}, with no values${source.by.length > 0 ? " in this group" : ""}`;
  warnings.push({ code: "column-skipped", message });
  return { ...source, forecasts };
}

/** The rows of weight above 0 in order, and the time if it gave that order. */
function arrange(source: Source, rows: Uint32Array, warnings: Warning[]): Aligned & { time?: TimeColumn | undefined } {
  const { time, model, level, draw, pool } = source;
  const wide = (ordered: Uint32Array): Aligned => {
    const weighty = dropWeightless(source, ordered, warnings);
    return { rows: weighty, slots: [{ rows: weighty }] };
  };
  if (model || level || draw || (time && pool?.length)) return { ...alignRows(source, rows, warnings), time };
  if (!time || (time.isWeak && rows.some((row) => Number.isNaN(time.values[row])))) return wide(rows);
  const ordered = pool ? sortByTime(source, time, rows) : orderRows(source, time, rows, warnings);
  return ordered ? { ...wide(ordered), time } : wide(rows);
}

function axisOf({ name, kind, values, label }: TimeColumn, rows: Uint32Array): TimeAxis {
  return { name, kind, values: take(values, rows), label: (index) => label(rows[index]) };
}
