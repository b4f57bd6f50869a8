import { option, type Phrase, phrase, SdiError, type Warning, warning } from "@sdi/core";
import { placeOf, type Table } from "../table.js";
import { count, list, quote } from "../wording.js";
import type { Labels } from "./labels.js";
import type { Source } from "./source.js";

/** Numbers with NaN, or labels with -1, for what is missing. */
type Used = { readonly name: string; readonly values: Float64Array } | Labels;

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
  for (const column of used.filter((one) => one !== undefined)) {
    const missing = markMissing(column, rows, lacking);
    if (missing === 0) continue;
    gaps.set(column.name, missing);
    if (source.options.missing !== "error") continue;
    const fault = `column ${quote(column.name)} has no value on ${placeOf(table, rows[lacking.indexOf(1)])}`;
    throw new SdiError(
      "invalid-data",
      phrase`${fault}: fill it in, or leave such rows out with ${option("missing", "drop")}`,
    );
  }
  if (gaps.size === 0) return rows;
  const dropped = rows.filter((_, i) => lacking[i] === 1);
  const cause = `a missing value in ${list([...gaps.keys()].map(quote))}`;
  const advice = lateForecasts(source, gaps, rows.length);
  if (dropped.length === rows.length)
    throw new SdiError("too-few-rows", phrase`no rows are left: each of the ${rows.length} has ${cause}${advice}`);
  const message = phrase`dropped ${count(dropped.length, "row")} with ${cause} (${placesOf(table, dropped)})${advice}`;
  warnings.push(warning("rows-dropped", message));
  return rows.filter((_, i) => lacking[i] === 0);
}

/** Sets `lacking` where the column has no value, and counts those rows. */
function markMissing(column: Used, rows: Uint32Array, lacking: Uint8Array): number {
  const [values, least] = "values" in column ? [column.values, Number.NEGATIVE_INFINITY] : [column.codes, 0];
  let missing = 0;
  for (let i = 0; i < rows.length; i++) {
    if (values[rows[i]] >= least) continue;
    lacking[i] = 1;
    missing++;
  }
  return missing;
}

/** Names the forecasts of a wide table that by themselves cost most of the rows. */
function lateForecasts({ forecasts, options }: Source, gaps: ReadonlyMap<string, number>, rows: number): Phrase {
  const late = new Set(forecasts.filter(({ name }) => 2 * (gaps.get(name) ?? 0) > rows).map(({ model }) => model));
  const others = new Set(forecasts.map(({ model }) => model).filter((model) => !late.has(model)));
  if (late.size === 0 || others.size === 0) return [];
  const keep = option(options.scores ? "scores" : "forecasts", [...others].join(","));
  return phrase`. ${list([...late].map(quote))} ${late.size === 1 ? "lacks" : "lack"} most rows: to keep more, give ${keep}`;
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
