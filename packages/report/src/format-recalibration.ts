import { type Grouped, type GroupKey, SdiError } from "@sdi/core";
import type { Recalibrated, RecalibratedForecast } from "@sdi/inference";
import { type Selection, type TimeAxis, timeCell, type UsableGroup } from "@sdi/io";
import type { Cell } from "./cell.js";
import { describeChanges } from "./content/reference.js";
import type { Table } from "./format-table.js";
import { groupLabel } from "./group-keys.js";
import { isGrouped } from "./kind.js";
import { columnFormat, formatCount, formatGap } from "./text/numbers.js";
import { counted, listOf, possessive } from "./text/phrases.js";
import { printable } from "./text/printable.js";

type Result = Recalibrated | Grouped<Recalibrated>;
type Key = NonNullable<UsableGroup["keys"]>[number];
type Entry = readonly [name: string, cells: readonly Cell[]];

/** One group's rows after its training part. */
interface Part {
  readonly key: GroupKey;
  readonly times: Float64Array | undefined;
  readonly columns: ReadonlyMap<string, readonly Cell[]>;
}

/**
 * The rows after the training part: the groups' keys, the time, the series' keys, the outcome, and each forecast beside its
 * recalibration. Other columns are left out, since a comparison would take them for forecasts.
 */
export function recalibratedTable(result: Result, selection: Selection): Table {
  const parts = resultsOf(result).flatMap(([, own], i) =>
    own ? [partOf(own, selection.groups[i] as UsableGroup, selection)] : [],
  );
  const names = [...new Set(parts.flatMap(({ columns }) => [...columns.keys()]))];
  const lines = parts.flatMap((part) => {
    const [{ length }] = part.columns.values();
    return Array.from({ length }, (_, t) => ({ part, t, time: part.times?.[t] ?? 0 }));
  });
  // Groups that share no time, such as the hours of the day, go back together as the one series that they were.
  const isOneSeries = parts.length > 1 && new Set(lines.map(({ time }) => time)).size === lines.length;
  if (isOneSeries) lines.sort((a, b) => a.time - b.time);
  const keys = Object.keys(parts[0]?.key ?? {}).filter(
    (key) => !names.includes(key) && (!isOneSeries || selection.columns?.some(({ name }) => name === key)),
  );
  return {
    columns: [...keys, ...names],
    rows: lines.map(({ part, t }) => [
      ...keys.map((key) => part.key[key]),
      ...names.map((name) => part.columns.get(name)?.[t] ?? null),
    ]),
  };
}

function partOf({ train, forecasts }: Recalibrated, group: UsableGroup, selection: Selection): Part {
  const { key, series, quantiles, time, outcomeName } = group;
  const isPooled = "time" in series;
  const first = isPooled && time ? time.values.indexOf([...new Set(time.values)][train]) : train;
  const later = (values: Float64Array | undefined): Cell[] =>
    Array.from(values?.subarray(first) ?? [], (value) => (Number.isNaN(value) ? null : value));
  const outcome = later(series.outcome);
  const written = ({ name, cell }: Key): Entry => [name, outcome.map((_, t) => cell(first + t))];
  const timeColumns = selection.columns?.filter(({ role }) => role === "time").map(({ name }) => name) ?? [];
  const keys =
    group.keys?.filter(({ name }) => !(name in key || name === time?.name || timeColumns.includes(name))) ?? [];
  const entries: Entry[] = [
    ...(time ? [written(timeKey(time, timeColumns.length === 1, group))] : []),
    ...(isPooled ? keys.map(written) : []),
    [outcomeName, outcome],
  ];
  for (const { name, alpha, values, rows } of forecasts) {
    const level = alpha === undefined ? "" : `_q${alpha}`;
    const given = quantiles?.forecasts.get(name)?.[quantiles.alphas.indexOf(alpha ?? 0)] ?? series.forecasts.get(name);
    const mended = outcome.map((): Cell => null);
    for (const [i, value] of values.entries()) mended[rows ? rows[i] - first : i] = value;
    entries.push([`${name}${level}`, later(given)], [`${name}_recalibrated${level}`, mended]);
  }
  // The horizon or the cutoff of one series comes last, so that the other columns keep their places.
  if (!isPooled) entries.push(...keys.map(written));
  const twice = entries.find(([name], j) => entries.findIndex(([other]) => other === name) < j);
  if (twice) throw new SdiError("invalid-data", `the table would have two columns named "${twice[0]}": rename one`);
  return { key, times: time?.values.subarray(first), columns: new Map(entries) };
}

/** The time as the table writes it. One that was put together from several columns is a date, and has the name of none. */
function timeKey(time: TimeAxis, isOneColumn: boolean, { keys }: UsableGroup): Key {
  const own = isOneColumn ? keys?.find(({ name }) => name === time.name) : undefined;
  return own ?? { name: isOneColumn ? time.name : "date", cell: (index) => timeCell(time, index) };
}

/** A line for each forecast, with its score out of sample before and after recalibration, and one on the horizon. */
export function formatGains(result: Result): string[] {
  const gains = resultsOf(result)
    .flatMap(([key, own, error]) => {
      const lead = Object.keys(key).length > 0 ? `${groupLabel(key)}: ` : "";
      return (own ? gainsOf(own) : [`not recalibrated: ${error}`]).map((line) => lead + line);
    })
    .map(printable);
  const results = resultsOf(result).flatMap(([, own]) => own ?? []);
  if (results.length === 0) return gains;
  const horizons = results.flatMap(({ horizon, settings }) => [horizon, settings?.horizon?.shortest ?? horizon]);
  const span = [...new Set([Math.min(...horizons), Math.max(...horizons)])].join(" to ");
  const changes = describeChanges(results[0].settings ?? {}).map((line) =>
    printable(`${line} The scores are of those, and the values are in the units given.`),
  );
  return [
    ...gains,
    ...changes,
    `The horizon, in times, is ${span}. Forecasts that look further ahead would gain from hindsight.`,
  ];
}

function gainsOf({ score, n, train, forecasts }: Recalibrated): string[] {
  const after = `after the first ${forecasts[0].rows ? counted(train, "time") : formatCount(train)}`;
  if (n === 0) return [`No row ${after} has an outcome yet, so the gain cannot be measured.`];
  return [...new Set(forecasts.map(({ name }) => name))].map((name) => {
    const own = forecasts.filter((forecast) => forecast.name === name);
    if (own[0].before === null) return `${name}: no row ${after} has both a value and an outcome.`;
    const [from, to] = [total(own, "before"), total(own, "after")];
    const write = columnFormat([from, to]);
    const change = `${name}: ${score} ${write(from)} before and ${write(to)} after, on the ${counted(own[0].n ?? n, "row")} ${after}.`;
    return write(from) !== write(to) && to > from ? `${change} Recalibration did harm.` : change;
  });
}

/** For a set of quantiles it is the weighted interval score: twice the mean of the levels' losses. */
function total(entries: readonly RecalibratedForecast[], field: "before" | "after"): number {
  const sum = entries.reduce((value, entry) => value + (entry[field] ?? 0), 0);
  return entries[0].alpha === undefined ? sum : (2 * sum) / entries.length;
}

function resultsOf(result: Result): [key: GroupKey, result: Recalibrated | undefined, error?: string][] {
  if (!isGrouped(result)) return [[{}, result]];
  return result.groups.map((one) =>
    "result" in one ? [one.key, one.result] : [one.key, undefined, one.error.message],
  );
}

/** Whose score recalibration lowered out of sample. No test stands behind it. */
export function recalibrationAnswer(result: Result): string[] {
  const measured = resultsOf(result).flatMap(([, own]) => (own && own.n > 0 ? [own] : []));
  const changes = measured.flatMap(({ forecasts }) =>
    [...new Set(forecasts.map(({ name }) => name))].flatMap((name) => {
      const own = forecasts.filter((forecast) => forecast.name === name && forecast.before !== null);
      return own.length > 0 ? [{ name, from: total(own, "before"), to: total(own, "after") }] : [];
    }),
  );
  if (changes.length === 0) return ["No recalibrated row has an outcome yet, so the gain cannot be measured."];
  const each = changes.map(({ name, from, to }) =>
    from === to
      ? `left ${possessive(name)} score as it was`
      : `${to < from ? "lowered" : "raised"} ${possessive(name)} score by ${formatGap(to, from, measured[0].score)}`,
  );
  const lowered = changes.filter(({ from, to }) => to < from).length;
  const tally = `lowered the score in ${formatCount(lowered)} of ${counted(changes.length, "case")}`;
  return [
    `Out of sample, recalibration ${isGrouped(result) || each.length > 3 ? tally : listOf(each)}.`,
    "That may be chance: compare the forecasts before and after to test it.",
  ];
}
