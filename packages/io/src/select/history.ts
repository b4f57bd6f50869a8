// Each row's series, and what was known of that series before: the outcomes that are not among a group's own rows.
import { checkLimit, option, phrase, SdiError } from "@sdi/core";
import { columnNamed } from "../find-name.js";
import { timeOf } from "../rows/time-of.js";
import { type JoinedFile, placeOf, rowsWhere, type Table } from "../table.js";
import { isKeyName } from "../values/column-names.js";
import { blankCodes, withoutTextCodes } from "../values/missing-codes.js";
import { readNumbers } from "../values/read-numbers.js";
import { originOf } from "./derived-keys.js";
import { horizonColumn } from "./horizons.js";
import { classify, counting, type Labels, partition, readKeys } from "./labels.js";
import type { Layout } from "./layout.js";
import type { CodedKeys, History } from "./selection.js";
import { distinctTimes, spacingOf, stepOf } from "./steps.js";
import type { TimeColumn } from "./time-parts.js";

/**
 * Of these keys, those that name a series: not the horizon, the cutoff or a part of the calendar. Where the time is the
 * cutoff itself, each horizon has outcomes of its own, and is a series.
 */
export function seriesKeys(layout: Layout, keys: readonly Labels[]): Labels[] {
  const { table, time, named } = layout;
  const origin = originOf(table);
  const others = [named.quantile, ...(origin && origin === time?.column ? [] : [origin, horizonColumn(layout)])];
  return keys.filter(({ name }) => table.columns.some((column) => column.name === name && !others.includes(column)));
}

/** One key for each of the rows, made of several columns. */
export function combineKeys(keys: readonly Labels[], rows: Uint32Array): CodedKeys {
  const { ids } = classify(
    rows,
    keys.map(({ codes }) => codes),
  );
  const labels: string[] = [];
  for (let i = 0; i < ids.length; i++) if (ids[i] === labels.length) labels.push(labelsAt(keys, rows[i]).join(", "));
  return { codes: ids, labels, columns: keys.map(({ name }) => name) };
}

function labelsAt(keys: readonly Labels[], row: number): string[] {
  return keys.map(({ names, codes }) => names[codes[row]]);
}

/** Rows that hold outcomes, with their times. */
export interface DatedRows {
  readonly table: Table;
  readonly times: Float64Array;
  readonly join?: JoinedFile;
}

/**
 * The joined file of outcomes, whose unmatched rows are part of the past. One with finer times than the table's is left
 * out, since a horizon in weeks would then be counted in days.
 */
export function joinedOutcomes({ table, time, named }: Layout): DatedRows[] {
  const join = table.context?.joins.find((one) => columnNamed(one.table, named.outcome?.name ?? ""));
  if (!time || !join?.keys.includes(time.column.name)) return [];
  const times = timeOf(join.table, { time: time.column.name })?.values;
  const agree = times && time.values.every((own, row) => join.matchOf(row) < 0 || times[join.matchOf(row)] === own);
  if (!agree) return [];
  const [ours = 0, theirs = 0] = [time.values, times].map((list) => spacingOf(distinctTimes(list)));
  return theirs < 0.9 * ours ? [] : [{ table: join.table, times, join }];
}

/** Outcomes by series. */
interface Store {
  readonly outcome: Float64Array;
  readonly times: Float64Array;
  /** The rows with a known outcome in the series of this row of the table. */
  seriesOf(row: number): Uint32Array | undefined;
}

/**
 * Makes the function that gives a group's further outcomes: those of its series, each time once, that its own rows
 * lack. They come from the table, whose outcomes are given, and from the `others`.
 */
export function furtherOutcomes(
  layout: Layout & { readonly time: TimeColumn },
  outcome: Float64Array,
  others: readonly DatedRows[],
  times: Float64Array,
): (rows: Uint32Array, steps: Int32Array, series: CodedKeys | undefined) => History["further"] {
  const { table, time, pool } = layout;
  const pooled = seriesKeys(layout, pool ?? []);
  const keys = [...pooled, ...seriesKeys(layout, layout.by).filter((key) => isSeveralSeries(layout, pooled, key))];
  const stores = [{ table, times: time.values }, ...others].map((rows) => storeOf(layout, keys, rows, outcome));
  // For each step, the row that last gave an outcome there, and the count of the series that it was for.
  const [rowAt, seenIn] = [new Uint32Array(times.length), new Int32Array(times.length)];
  let [turn, total] = [0, 0];
  return (rows, steps, series) => {
    const found = { outcome: [] as number[], steps: [] as number[], codes: [] as number[] };
    const classes = { ids: series?.codes ?? new Int32Array(rows.length), size: series?.labels.length ?? 1 };
    partition(counting(rows.length), classes).forEach((own, code) => {
      turn++;
      for (const i of own) {
        if (Number.isNaN(outcome[rows[i]])) continue;
        const earlier = rowAt[steps[i]];
        if (pool && seenIn[steps[i]] === turn && differ(outcome[earlier], outcome[rows[i]]))
          throw twoOutcomes(table, earlier, rows[i]);
        rowAt[steps[i]] = rows[i];
        seenIn[steps[i]] = turn;
      }
      for (const store of stores) {
        for (const row of store.seriesOf(rows[own[0]]) ?? []) {
          const step = stepOf(times, store.times[row]);
          if (seenIn[step] === turn || step >= steps[own[own.length - 1]]) continue;
          seenIn[step] = turn;
          found.outcome.push(store.outcome[row]);
          found.steps.push(step);
          found.codes.push(code);
        }
      }
    });
    total += found.steps.length;
    checkLimit("values", total);
    return {
      outcome: Float64Array.from(found.outcome),
      steps: Int32Array.from(found.steps),
      ...(series && { series: { ...series, codes: Int32Array.from(found.codes) } }),
    };
  };
}

/** Groups such as stores are series of their own, while those such as calm and rough days take turns in one series. */
function isSeveralSeries({ table, time }: Layout, pooled: readonly Labels[], key: Labels): boolean {
  if (isKeyName(key.name)) return true;
  const rows = rowsWhere(table, (row) => key.codes[row] >= 0);
  const coarse = classify(rows, [time?.values ?? [], ...pooled.map(({ codes }) => codes)]);
  return classify(rows, [key.codes], coarse).size > coarse.size;
}

function storeOf(layout: Layout, keys: readonly Labels[], dated: DatedRows, own: Float64Array): Store {
  const { named, options, time } = layout;
  const { times, join } = dated;
  const isOwn = dated.table === layout.table;
  const table = isOwn ? dated.table : withoutTextCodes(dated.table, options.na);
  const column = columnNamed(table, named.outcome?.name ?? "");
  const outcome = isOwn || !column ? own : readNumbers(table, column).values;
  if (column && !isOwn) blankCodes(table, column, outcome, options.na, () => times);
  const ofTime = [time?.column, ...(time?.parts ?? [])].map((part) => part?.name);
  const names = join ? join.keys.filter((name) => !ofTime.includes(name)) : keys.map(({ name }) => name);
  const theirs = isOwn
    ? keys
    : names.flatMap((name) => columnNamed(table, name) ?? []).map((key) => readKeys(table, key));
  const keyAt = (labels: readonly Labels[], row: number): string => JSON.stringify(labelsAt(labels, row));
  const known = rowsWhere(table, (row) => !Number.isNaN(outcome[row] + times[row]));
  const codes = theirs.map((labels) => labels.codes);
  const series = new Map(partition(known, classify(known, codes)).map((rows) => [keyAt(theirs, rows[0]), rows]));
  return { outcome, times, seriesOf: (row) => series.get(join ? keyAt(theirs, join.matchOf(row)) : keyAt(keys, row)) };
}

/** One outcome may have been written by two programs, with 15 and 17 digits. */
export function differ(a: number, b: number): boolean {
  return Math.abs(a - b) > 1e-14 * Math.abs(a);
}

function twoOutcomes(table: Table, one: number, other: number): SdiError {
  const fault = `one series has two outcomes at one time, on ${placeOf(table, one)} and ${placeOf(table, other)}`;
  const advice = phrase`name the columns that tell the series apart with ${option("pool")}, or make the outcomes agree`;
  return new SdiError("ambiguous-data", phrase`${fault}, so its past is not known: ${advice}`);
}

/** Without times, the rows of a group, `all`, are its steps in the file's order. `rows` are those in use. */
export function historyInOrder(all: Uint32Array, rows: Uint32Array, outcome: Float64Array | undefined): History {
  let step = 0;
  const steps = Int32Array.from(rows, (row) => (step = all.indexOf(row, step)));
  if (!outcome || rows.length === all.length) return { steps };
  return { steps, further: { outcome: Float64Array.from(all, (row) => outcome[row]), steps: counting(all.length) } };
}
