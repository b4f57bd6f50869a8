import {
  checkChoice,
  checkLimit,
  type NamedColumn,
  option,
  phrase,
  SdiError,
  toColumn,
  toColumns,
  type Warning,
} from "@sdi/core";
import { extent } from "@sdi/linalg";
import type { Score } from "@sdi/scores";
import type { PooledData } from "../data.js";
import type { CompareOptions } from "../options.js";
import type { Settings } from "../results.js";
import { questionWarnings } from "../warnings/question.js";
import { droppedWarnings, sampleWarnings } from "../warnings/sample.js";
import { type Change, planChange } from "./change.js";
import { areKeys, cutGroups, type Groups, groupByKey, groupByTime, type KeyedGroups } from "./groups.js";
import { findForecast } from "./names.js";
import { checkOrigins } from "./origins.js";
import type { Dropped, SampleSettings } from "./results.js";
import { isTooShort, splitSeries } from "./split-series.js";
import { rowsBetween, rowsWhere, take } from "./take.js";
import { buildTimeline, checkWeights, cutLayout, type Layout } from "./timeline.js";
import type { Model, Rows } from "./types.js";

export type { Model, Rows };

/** What a comparison has read of its own data. Scores of one's own have no outcome and no score. */
export interface Columns {
  readonly models: readonly Model[];
  readonly target?: { readonly y: Float64Array; readonly score: Score };
  /** Names a model's column in errors. */
  labelOf?(model: string, column: number): string;
}

type Data = Omit<PooledData, "outcome" | "forecasts">;

/** The one place where rows are checked, changed (`transform`, `relativeTo`, `scale`) and dropped. */
export function prepareRows(
  data: Data,
  columns: Columns,
  options: CompareOptions,
  settings: Omit<Settings, "covariates">,
): Rows {
  const { all, change } = readRows(data, columns, options, settings);
  const { n, layout } = all.timeline;
  const [weights, known] = [layout.weights, change?.known];
  const isWeighed = (row: number): boolean => !weights || weights[row] > 0;
  const kept = known || weights ? rowsWhere(n, (row) => isWeighed(row) && !Number.isNaN(known?.[row])) : undefined;
  const unknownRows = kept ? n - kept.length - (weights?.filter((weight) => weight === 0).length ?? 0) : 0;
  const counted = { ...all, dropped: { ...all.dropped, unknownRows } };
  const rows = withoutShortSeries(withPastHits(kept && kept.length < n ? cutRows(counted, kept) : counted));
  checkSize(rows.timeline.n, rows.models.length, columns.target ? countRegressors(rows) : 0, droppedWarnings(rows));
  const settled = { ...rows, settings: settle(rows, options) };
  const warnings = [
    ...droppedWarnings(settled),
    ...sampleWarnings(settled.settings, rows.timeline, columns.target?.y && rows.y),
    ...questionWarnings(settled, columns.target?.score, options),
  ];
  return { ...settled, warnings };
}

/** All the rows as given, checked and changed. None is dropped yet, so some may hold NaN. */
export function readRows(
  data: Data,
  { models, target, labelOf = (name) => `forecast "${name}"` }: Columns,
  options: CompareOptions,
  settings: Omit<Settings, "covariates">,
): { all: Rows; change: Change | undefined } {
  const length = target?.y.length ?? models[0]?.columns[0].length ?? 0;
  const covariates = toColumns("covariate", (target && data.covariates) ?? {}, length);
  const weights = checkWeights(data.weights, length);
  const time =
    data.time === undefined || data.time === null ? undefined : groupByTime(toColumn("the time", data.time, length));
  const units = options.across === undefined ? undefined : groupByKey("across", options.across, length);
  const series = readSeries(data, options, length);
  const origins = checkOrigins(data, options.horizon, time, length);
  const change =
    target && planChange({ y: target.y, weights, series, origins, history: data.history }, options, target.score);
  const layout: Layout = { time, units, weights };
  const all = {
    y: change?.y ?? new Float64Array(0),
    models: models.map(({ name, columns }) => ({
      name,
      columns: columns.map((column, i) => change?.apply(labelOf(name, i), column) ?? column),
    })),
    covariates,
    benchmark: change?.benchmark,
    timeline: buildTimeline(length, layout),
    series,
    within: readWithin(options.within, series, time, length),
    origins,
    settings: {
      ...settings,
      ...change?.settings,
      covariates: covariates.map(({ name }) => name),
    },
    dropped: { unknownRows: 0, shortSeries: 0, shortSeriesRows: 0 },
    warnings: [],
  };
  return { all, change };
}

/** A user's own record may have a field `series` that means something else, so it must be keys only where an option needs it. */
function readSeries({ series, time }: Data, options: CompareOptions, length: number): KeyedGroups | undefined {
  const isNeeded = options.within === true || readsPast(options);
  return (isNeeded && series) || (time && areKeys(series, length))
    ? groupByKey("the series", series, length)
    : undefined;
}

function readWithin(
  within: CompareOptions["within"],
  series: KeyedGroups | undefined,
  time: Groups | undefined,
  length: number,
): KeyedGroups | undefined {
  const isKeys = typeof within === "object" && within !== null;
  if (!isKeys && !checkChoice("within", within ?? false, [true, false])) return undefined;
  const groups = isKeys ? groupByKey("within", within, length) : series;
  if (groups && time) return groups;
  const message = phrase`${option("within")} needs rows of several series, each with its time; name them with ${option("pool")}`;
  throw new SdiError("invalid-option", message);
}

function readsPast({ relativeTo, scale, dependsOn }: CompareOptions): boolean {
  return [relativeTo, scale, dependsOn].some((value) => typeof value === "string");
}

/** Some of the rows, for some of the models. Under `within`, the series that become too short are left out too. */
export function subsetOf(rows: Rows, kept: Uint32Array, models: readonly Model[] = rows.models): Rows {
  return withoutShortSeries(cutRows({ ...rows, models }, kept));
}

function cutRows(rows: Rows, kept: Uint32Array): Rows {
  const cut = (values: Float64Array): Float64Array => (values.length === 0 ? values : take(values, kept));
  const cutNamed = ({ name, values }: NamedColumn): NamedColumn => ({ name, values: cut(values) });
  return {
    ...rows,
    y: cut(rows.y),
    models: rows.models.map(({ name, columns, pastHits }) => ({
      name,
      columns: columns.map(cut),
      pastHits: pastHits?.map(cutNamed),
    })),
    covariates: rows.covariates.map(cutNamed),
    benchmark: rows.benchmark && cut(rows.benchmark),
    timeline: buildTimeline(kept.length, cutLayout(rows.timeline.layout, kept)),
    series: rows.series && cutGroups(rows.series, kept),
    within: rows.within && cutGroups(rows.within, kept),
  };
}

/** Adds each forecast's last hits, and drops the first rows, which lack some. */
function withPastHits(rows: Rows): Rows {
  const { y, settings } = rows;
  if (settings.hitLags === 0) return rows;
  const models = rows.models.map((model) => {
    const [x] = model.columns;
    const pastHits = Array.from({ length: settings.hitLags }, (_, i) => ({
      name: `hit lag ${i + 1}`,
      values: y.map((_, t) => Number(y[t - i - 1] <= x[t - i - 1])),
    }));
    return { ...model, pastHits };
  });
  return cutRows({ ...rows, models }, rowsBetween(Math.min(settings.hitLags, y.length), y.length));
}

function withoutShortSeries(rows: Rows): Rows {
  const { within: series, timeline, dropped } = rows;
  if (!series || !timeline.layout.time) return rows;
  const parts = splitSeries(series, timeline.layout.time);
  const isShort = parts.map((part) => isTooShort(part, countRegressors(rows)));
  const shortSeries = isShort.filter(Boolean).length;
  if (shortSeries === 0) return { ...rows, parts };
  const kept = rowsWhere(timeline.n, (row) => !isShort[series.codes[row]]);
  return subsetOf({ ...rows, dropped: { ...dropped, shortSeries, shortSeriesRows: timeline.n - kept.length } }, kept);
}

/** The settings with what the rows decide: the forecasts' own spelling of their names, the bandwidth, and the counts. */
function settle(rows: Rows, options: CompareOptions): Settings {
  const { settings, models, timeline } = rows;
  const { baseline, nested, bandwidth } = settings;
  const { units } = timeline.layout;
  return {
    ...settings,
    bandwidth: bandwidth && Math.min(bandwidth, timeline.n),
    baseline: baseline === null ? null : findForecast(models, "baseline", baseline),
    ...(nested !== undefined && { nested: findForecast(models, "nested model", nested) }),
    ...((options.horizon !== undefined || readsPast(options)) && { horizon: horizonRange(rows) }),
    ...(rows.within && { within: describeWithin(rows) }),
    ...(units && { across: { ...columnsOf(units), units: units.count } }),
  };
}

export function describeWithin({ within, parts, timeline: { layout } }: Rows): SampleSettings["within"] {
  const split = parts ?? (within && layout.time ? splitSeries(within, layout.time) : []);
  const times = split.map((part) => part.times).sort((a, b) => a - b);
  const medianTimes = (times[(times.length - 1) >> 1] + times[times.length >> 1]) / 2;
  return { ...columnsOf(within), series: times.length, medianTimes };
}

function columnsOf(groups: KeyedGroups | undefined): { columns?: readonly string[] } {
  return groups?.columns ? { columns: groups.columns } : {};
}

export function horizonRange({ origins: { horizon }, timeline }: Rows): NonNullable<SampleSettings["horizon"]> {
  const [shortest, longest] = typeof horizon === "number" ? [horizon, horizon] : extent(timeline.keep(horizon));
  return { shortest, longest };
}

/** The fields of a result that count its rows. */
export function describeRows({ timeline, dropped }: Rows): { n: number; times?: number; dropped?: Dropped } {
  const { n, layout } = timeline;
  return {
    n,
    ...(layout.time && { times: layout.time.count }),
    ...(dropped.unknownRows + dropped.shortSeries > 0 && { dropped }),
  };
}

/** The number of regressors in each recalibration, without the intercept. */
export function countRegressors({ settings, covariates, models }: Rows): number {
  return settings.degree + covariates.length + (settings.crossCalibration ? models.length - 1 : 0) + settings.hitLags;
}

export function rowsNeeded(regressors: number): number {
  return Math.max(8, regressors + 3);
}

/** `causes` say why rows were dropped. */
export function checkSize(n: number, forecasts: number, regressors: number, causes: readonly Warning[] = []): void {
  if (forecasts === 0) throw new SdiError("invalid-data", "there is no forecast to evaluate");
  checkLimit("forecasts", forecasts);
  checkLimit("regressors", regressors);
  checkLimit("values", n * regressors);
  const needed = rowsNeeded(regressors);
  if (n >= needed) return;
  const why = causes.map(({ message }) => `; ${message}`).join("");
  throw new SdiError("too-few-rows", `too few rows: there are ${n}, and at least ${needed} are needed${why}`);
}
