// When rows turn out to be several series: which columns tell them apart, and which options deal with them.
import { option, type Phrase, phrase, type SdiError, type Warning, warning } from "@sdi/core";
import type { Cell, Column, Table } from "../table.js";
import {
  isKeyName,
  isLevelName,
  isModelName,
  isOriginName,
  isQuantileName,
  isQuantityName,
  partNamed,
} from "../values/column-names.js";
import { sampleCells } from "../values/sample.js";
import { list, quote } from "../wording.js";
import { boundsAmong } from "./bounds.js";
import { kindOf } from "./column-kind.js";
import { canDeriveHorizon, HORIZON, originOf } from "./derived-keys.js";
import { classify, readKeys, readLabels, toTwelveDigits } from "./labels.js";
import { levelIn, otherOutputTypes } from "./levels.js";
import { RemediableError, type Remedy, together } from "./remedies.js";
import type { Source } from "./source.js";

/** The columns that tell apart rows of one time, by the part that each would play. */
export interface WaysOut {
  readonly columns: readonly string[];
  readonly model: string | undefined;
  readonly level: Column | undefined;
  /** The rest, which name series. */
  readonly keys: readonly string[];
}

/** Tries the unused columns, likeliest first, and keeps those that tell more of the rows apart. */
export function waysOut(source: Source, rows: Uint32Array, level?: Column): WaysOut {
  const { table, time, model, by, pool = [] } = source;
  // A horizon under an odd name has been taken for a forecast.
  const found = source.options.forecasts || model ? [] : source.forecasts.map(({ column }) => column);
  const suspects = [...source.spare, ...found]
    .map((column) => ({ column, rank: likelihood(table, column) }))
    .filter(({ rank }) => rank > 0)
    .sort((a, b) => b.rank - a.rank);
  const known = [model, source.level, ...by, ...pool].flatMap((labels) => (labels ? [labels.codes] : []));
  let classes = classify(rows, [...(time ? [time.values] : []), ...known]);
  const columns = level ? [level] : [];
  if (level) classes = classify(rows, [readKeys(table, level).codes], classes);
  for (const { column } of suspects) {
    if (classes.size === rows.length) break;
    const finer = classify(rows, [readKeys(table, column).codes], classes);
    if (finer.size > classes.size) columns.push(column);
    classes = finer;
  }
  return sortOut(source, columns);
}

function likelihood(table: Table, column: Column): number {
  const kind = kindOf(table, column);
  if (holdsLevels(table, column)) return 4;
  if (namesSeries(table, column)) return 3;
  if (isOriginName(column.name) && kind !== "text") return 1;
  const cells = sampleCells(table, column);
  const labelLike = kind === "text" || (kind === "number" && cells.every((cell) => /^\d+$/.test(String(cell))));
  return (labelLike || kind === "date") && 2 * new Set(cells).size <= cells.length ? (kind === "text" ? 2 : 0.5) : 0;
}

/** A hub's `output_type_id` has its levels among the ids of other types. */
function holdsLevels(table: Table, column: Column): boolean {
  if (kindOf(table, column) === "level") return true;
  if (column.name !== "output_type_id") return false;
  return otherOutputTypes(table, readLabels(table, column)).types.length > 0;
}

function namesSeries(table: Table, column: Column): boolean {
  return isKeyName(column.name) || (isModelName(column.name) && kindOf(table, column) === "text");
}

function sortOut({ table, model, level, options }: Source, columns: readonly Column[]): WaysOut {
  const models = model ? undefined : columns.find(({ name }) => isModelName(name));
  const levels = level || options.scores ? undefined : columns.find((column) => holdsLevels(table, column));
  const nameOf = (column: Column): string =>
    column === originOf(table) && canDeriveHorizon(table) ? HORIZON : column.name;
  // The hub's types are dealt with by leaving rows out, along with the levels.
  const keys = columns.filter((one) => one !== models && one !== levels && !(levels && one.name === "output_type"));
  return { columns: columns.map(({ name }) => name), model: models?.name, level: levels, keys: keys.map(nameOf) };
}

/** The advice in words, and each way as whole options: one verdict over the series, or one for each. */
function advise(source: Source, { columns, model, level, keys }: WaysOut): { advice: Phrase; remedies: Remedy[] } {
  const { table, by, pool = [], time } = source;
  const shape = [
    ...(model ? [option("model", model)] : []),
    ...(level ? [option("quantile", level.name), ...otherOutputTypes(table, readLabels(table, level)).remedy] : []),
  ];
  const differ = `The rows differ in ${list(columns.map(quote))}`;
  if (source.options.by === null) {
    const first = table.columns.filter(({ name }) => columns.includes(name));
    const one = first.map((column) => option("where", `${column.name}=${column.cell(0)}`));
    return { advice: phrase`${differ}: take one series at a time, as with ${together(one)}`, remedies: [one] };
  }
  const adding = (name: string, given: readonly { name: string }[], more: readonly string[]): Remedy => {
    const names = new Set([...given.map((labels) => labels.name), ...more]);
    return more.length === 0 ? [] : [option(name, [...names].join(","))];
  };
  const apart = [...shape, ...adding("by", by, keys)];
  const series = keys.filter((name) => !isQuantityName(name));
  if (series.length === 0 || !time || source.options.pool === null) {
    return { advice: phrase`${differ}: tell them apart with ${together(apart)}`, remedies: [apart] };
  }
  const pooled = [...shape, ...adding("pool", pool, series), ...adding("by", by, keys.filter(isQuantityName))];
  const advice = phrase`${differ}: judge them together with ${together(pooled)}, or apart with ${together(apart)}`;
  return { advice, remedies: [pooled, apart] };
}

/** The error for two rows that claim the same place. `mend` is the advice if no column tells them apart. */
export function repeatedRows(fault: string, ways: WaysOut, source: Source, mend = "Remove one"): SdiError {
  const inOrder = option("time", "none");
  const plain = !(source.model ?? source.level ?? source.pool);
  const otherwise = plain ? phrase`; or, if the rows are one series in order, give ${inOrder}` : "";
  if (ways.columns.length > 0) {
    const { advice, remedies } = advise(source, ways);
    return new RemediableError("ambiguous-data", phrase`${fault}. ${advice}${otherwise}`, remedies);
  }
  const canPool = source.options.pool !== null;
  const pooling = plain ? phrase`, or let rows share a time with ${option("pool")}` : phrase` or ${option("pool")}`;
  const apart = phrase`, or name what tells the series apart with ${option("by")}${canPool ? pooling : ""}`;
  const advice = phrase`${mend}${source.options.by === null ? "" : apart}`;
  const remedies = plain ? [...(canPool ? [[option("pool")]] : []), [inOrder]] : [];
  return new RemediableError("ambiguous-data", phrase`${fault}. ${advice}${otherwise}`, remedies);
}

/** Refuses to judge, at one level or as means, rows that a column marks as quantiles of other levels. */
export function checkLevels(source: Source, rows: Uint32Array): void {
  const { table, roles, options } = source;
  if (options.alpha === undefined || source.level || options.bounds || options.scores) return;
  // The median is a fair point forecast.
  const alpha = toTwelveDigits(options.alpha ?? 0.5);
  for (const [column, { role }] of roles) {
    if (!["level", "group", "pool", "unused"].includes(role) || !isLevelName(column.name)) continue;
    if (!holdsLevels(table, column)) continue;
    const { codes, names } = readLabels(table, column);
    const present = new Set(Array.from(rows, (row) => codes[row]));
    const levels = [...new Set(names.filter((_, code) => present.has(code)).map(levelIn))];
    const others = levels.filter((level) => level !== alpha && level > 0 && level < 1).sort((a, b) => a - b);
    // A plain "level" may be the confidence of a VaR, or of the interval beside a point forecast.
    const isConfidence =
      !isQuantileName(column.name) &&
      levels.length === 1 &&
      ((alpha < 0.5 && levels[0] === toTwelveDigits(1 - alpha)) ||
        [...boundsAmong(source.spare).values()].some(({ side }) => side));
    if (others.length === 0 || isConfidence) continue;
    const judged = options.alpha === null ? "the score has no level" : `the score's level is ${alpha}`;
    const fault = `column ${quote(column.name)} holds quantile levels (${list(others)}), but ${judged}`;
    const valued = rows.filter((row) => source.forecasts.some(({ values }) => !Number.isNaN(values[row])));
    const ways = source.time ? waysOut(source, valued, column) : sortOut(source, [column]);
    const { advice, remedies } = advise(source, ways);
    const simple = phrase`Judge each row at its own level with ${together(remedies[0])}`;
    throw new RemediableError(
      "ambiguous-data",
      phrase`${fault}. ${ways.columns.length > 1 ? advice : simple}`,
      remedies,
    );
  }
}

/** Warns if rows that are analysed as one series seem to be several, though no time repeats to prove it. */
export function severalSeries(source: Source, rows: Uint32Array, timed: boolean): Warning[] {
  if (source.pool) return [];
  const columns = source.spare.filter((column) => marksSeries(source.table, column, rows, timed));
  const origin = originOf(source.table);
  if (origin && mixesHorizons(source, origin, rows)) columns.push(origin);
  if (columns.length === 0) return [];
  // With no time twice, pooling would change nothing.
  const { advice } = advise({ ...source, time: undefined }, sortOut(source, columns));
  return [warning("groups-pooled", phrase`the rows are analysed as one series, but may be several. ${advice}`)];
}

const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)/i;

/** A column named as a key; or, where no time vouches for the order, any label that comes in blocks or in turns. */
function marksSeries(table: Table, column: Column, rows: Uint32Array, timed: boolean): boolean {
  const named = namesSeries(table, column);
  if (!named && (timed || kindOf(table, column) !== "text" || partNamed(column.name))) return false;
  const seen = new Set<Cell>();
  const cells = (i: number): Cell => column.cell(rows[i]);
  let blocks = 0;
  for (let i = 0; i < rows.length; i++) {
    if (seen.add(cells(i)).size > rows.length / 4) return false;
    if (i === 0 || cells(i) !== cells(i - 1)) blocks++;
  }
  if (seen.size < 2 || seen.has("") || [...seen].every((cell) => WEEKDAY.test(String(cell)))) return false;
  return named || blocks === seen.size || rows.every((_, i) => i < seen.size || cells(i) === cells(i - seen.size));
}

/** Forecasts for several times from one origin are of several horizons. */
function mixesHorizons({ table, time, spare, by }: Source, origin: Column, rows: Uint32Array): boolean {
  if (!time || !spare.includes(origin) || !canDeriveHorizon(table) || by.some(({ name }) => name === HORIZON))
    return false;
  const first = rows.subarray(0, 100_000);
  const { size } = new Set(Array.from(first, (row) => origin.cell(row)));
  return size > 1 && size <= first.length / 1.5;
}
