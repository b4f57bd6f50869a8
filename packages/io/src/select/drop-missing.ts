import { option, phrase, SdiError, type Warning, warning } from "@sdi/core";
import { placeOf, type Table } from "../table.js";
import { count, list, quote } from "../wording.js";
import { adviseOnGaps, keepsEveryRow, mayHaveGaps } from "./gaps.js";
import type { Labels } from "./labels.js";
import type { Source } from "./source.js";

/** Numbers with NaN, or labels with -1, for what is missing. */
type Used = { readonly name: string; readonly values: Float64Array } | Labels;

/** The rows that have all that a group needs of them. */
export function dropIncomplete(source: Source, rows: Uint32Array, warnings: Warning[]): Uint32Array {
  const { outcome, forecasts, covariates, weights, time, model, level, draw, pool = [], options } = source;
  const keys = [weights, time?.isWeak ? undefined : time, model, level, draw, ...pool];
  const values = [options.missing === "keep" ? undefined : outcome, ...forecasts, ...covariates];
  return dropMissing(source, rows, keepsEveryRow(source) ? keys : [...values, ...keys], warnings);
}

/** Makes the test of whether a row of a wide table has every column of at least one model. */
function hasWholeModel({ forecasts }: Source): (row: number) => boolean {
  const models = [...new Set(forecasts.map(({ model }) => model))];
  const sets = models.map((name) => forecasts.filter(({ model }) => model === name));
  return (row) => sets.some((set) => set.every(({ values }) => !Number.isNaN(values[row])));
}

/** The rows that have a value in each of the columns. The others are reported in `warnings`, or are an error. */
export function dropMissing(
  source: Source,
  rows: Uint32Array,
  used: readonly (Used | undefined)[],
  warnings: Warning[],
): Uint32Array {
  const { table } = source;
  const lacking = new Uint8Array(rows.length);
  const gaps = new Map<string, number>();
  const [mayLack, hasModel] = [mayHaveGaps(source, rows), hasWholeModel(source)];
  for (const column of used.filter((one) => one !== undefined)) {
    const isForecast = source.forecasts.some((forecast) => forecast === column);
    const missing = markMissing(column, rows, lacking, (row) => isForecast && mayLack(row) && hasModel(row));
    if (missing === 0) continue;
    gaps.set(column.name, missing);
    if (source.options.missing !== "error") continue;
    const fault = `column ${quote(column.name)} has no value on ${placeOf(table, rows[lacking.indexOf(1)])}`;
    const message = phrase`${fault}: fill it in, or leave such rows out with ${option("missing", "drop")}`;
    throw new SdiError("invalid-data", message, undefined, { options: { missing: "drop" } });
  }
  if (gaps.size === 0) return rows;
  const dropped = rows.filter((_, i) => lacking[i] === 1);
  const cause = `a missing value in ${list([...gaps.keys()].map(quote))}`;
  const judged = dropped.filter((row) => hasModel(row) && !Number.isNaN(source.outcome?.values[row] ?? 0));
  const { words, suggestion } = adviseOnForecasts(source, gaps, rows.length, judged, rows.length - dropped.length);
  if (dropped.length === rows.length) {
    const message = phrase`no rows are left: each of the ${rows.length} has ${cause}${words}`;
    throw new SdiError("too-few-rows", message, undefined, suggestion);
  }
  const message = phrase`dropped ${count(dropped.length, "row")} with ${cause} (${placesOf(table, dropped)})${words}`;
  warnings.push(warning("rows-dropped", message, suggestion));
  return rows.filter((_, i) => lacking[i] === 0);
}

/** Sets `lacking` where the column has no value and that is no gap that may stay, and counts those rows. */
function markMissing(column: Used, rows: Uint32Array, lacking: Uint8Array, mayStay: (row: number) => boolean): number {
  const [values, least] = "values" in column ? [column.values, Number.NEGATIVE_INFINITY] : [column.codes, 0];
  let missing = 0;
  for (let i = 0; i < rows.length; i++) {
    if (values[rows[i]] >= least || mayStay(rows[i])) continue;
    lacking[i] = 1;
    missing++;
  }
  return missing;
}

/**
 * Names the forecasts of a wide table that cost the most rows. Of the `judged` rows, some were dropped for that alone.
 */
function adviseOnForecasts(
  source: Source,
  gaps: ReadonlyMap<string, number>,
  rows: number,
  judged: Uint32Array,
  kept: number,
): ReturnType<typeof adviseOnGaps> {
  const { forecasts, options } = source;
  const gapsIn = ({ name }: { name: string }): number => gaps.get(name) ?? 0;
  const [worst] = forecasts.toSorted((a, b) => gapsIn(b) - gapsIn(a));
  if (!worst || gapsIn(worst) === 0) return { words: [] };
  const late = new Set(forecasts.filter((one) => 2 * gapsIn(one) > rows).map(({ model }) => model));
  const others = [...new Set(forecasts.map(({ model }) => model).filter((model) => !late.has(model)))];
  const changes = late.size > 0 && others.length > 0 ? [{ [options.scores ? "scores" : "forecasts"]: others }] : [];
  const cause =
    late.size > 0
      ? `${list([...late].map(quote))} ${late.size === 1 ? "lacks" : "lack"} most rows`
      : `${quote(worst.model)} lacks ${gapsIn(worst)} of the ${rows}`;
  const saved = judged.filter((row) => forecasts.some(({ values }) => Number.isNaN(values[row]))).length;
  return adviseOnGaps(source, cause, saved / (saved + kept), changes);
}

/** The rows whose weight is above 0. */
export function dropWeightless({ table, weights }: Source, rows: Uint32Array, warnings: Warning[]): Uint32Array {
  const dropped = weights ? rows.filter((row) => weights.values[row] === 0) : [];
  if (!weights || dropped.length === 0) return rows;
  const cause = `a weight of 0 in ${quote(weights.name)}`;
  if (dropped.length === rows.length) throw new SdiError("too-few-rows", `no rows are left: each has ${cause}`);
  const message = `dropped ${count(dropped.length, "outcome")} with ${cause} (${placesOf(table, dropped)})`;
  warnings.push({ code: "rows-dropped", message });
  return rows.filter((row) => weights.values[row] > 0);
}

/** "line 4", or "lines 4, 9, 12". */
function placesOf(table: Table, rows: ArrayLike<number>): string {
  const places = Array.from({ length: Math.min(rows.length, 5) }, (_, i) => placeOf(table, rows[i]));
  const numbers = places.map((place) => place.replace(`${table.place} `, ""));
  return rows.length === 1 ? places[0] : `${table.place}s ${list(numbers, 5, rows.length)}`;
}
