// How far ahead each row was forecast, in steps of the table's times. Every command takes its horizon from here.
import { option, phrase, SdiError } from "@sdi/core";
import { columnNamed } from "../find-name.js";
import type { Column, Table } from "../table.js";
import { isHorizonName, isStepName } from "../values/column-names.js";
import { DAY, HOUR } from "../values/parse-date.js";
import { roughly } from "../values/parse-number.js";
import { holds } from "../values/read-numbers.js";
import { quote } from "../wording.js";
import { originOf, readOrigins } from "./derived-keys.js";
import { type Duration, parseDuration, timeBefore } from "./durations.js";
import { readLabels } from "./labels.js";
import type { Layout } from "./layout.js";
import { spacingOf, stepOf } from "./steps.js";

export interface Horizons {
  /** Where they came from, for people. */
  readonly description: string;
  /** The table's columns that gave them, the deciding one first. */
  readonly columns: readonly Column[];
  /** NaN where the row does not say. A row whose cutoff is not before its time gives less than 1. */
  of(row: number): number;
  /** For durations: a number that rows share if they state the same one. Its count of steps varies with the calendar. */
  keyOf?(row: number): number;
}

/**
 * The horizons from the duration or the column that was given, else from the table's cutoffs or its column of horizons.
 * `times` gives the table's distinct times. A number that was given needs nothing from the table.
 */
export function findHorizons(layout: Layout, times: () => Float64Array): Horizons | undefined {
  const { table, time, options, named } = layout;
  if (named.horizon) {
    if (named.horizon !== originOf(table)) return fromColumn(layout, named.horizon, times);
  } else if (options.horizon !== undefined) {
    const duration = parseDuration(String(options.horizon));
    if (!duration) return undefined;
    const steps = stepsWithin(layout, times(), String(options.horizon));
    return { description: String(options.horizon), columns: [], of: (row) => steps(row, duration), keyOf: () => 0 };
  }
  const column = named.horizon ? undefined : horizonColumn(layout);
  const origins = time && readOrigins(table, time);
  if (!time || !origins) return column && fromColumn(layout, column, times);
  const sinceCutoff = (row: number): number =>
    Number.isNaN(origins.values[row])
      ? Number.NaN
      : stepOf(times(), time.values[row]) - stepOf(times(), origins.values[row]);
  const stated = column && fromColumn(layout, column, times);
  // The cutoff decides, since a column of horizons may count days where the times are weeks. But a hub's reference
  // date, whose horizon is 0, is not yet observed: there the column knows better.
  const of = (row: number): number =>
    stated?.startsEarly
      ? Math.max(stated.of(row), sinceCutoff(row) || 1)
      : sinceCutoff(row) || (stated?.of(row) ?? sinceCutoff(row));
  const columns = [origins.column, ...(column ? [column] : [])];
  return stated?.startsEarly
    ? { ...stated, columns: columns.reverse(), of }
    : { description: `${quote(time.name)} less ${quote(origins.column.name)}`, columns, of };
}

/** A plain `step` may count time, so it is the horizon only where it tells apart rows that share a time. */
export function horizonColumn({ table, named, spare }: Layout): Column | undefined {
  const keys = [...named.by, ...(named.pool ?? []), ...named.dependsOn];
  return (
    named.horizon ??
    table.columns.find((column) => isHorizonName(column.name) && [...keys, ...spare].includes(column)) ??
    table.columns.find((column) => isStepName(column.name) && keys.includes(column))
  );
}

/** Horizons that start at h₀ below 1 are counted from there, h − h₀ + 1. h₀ is taken before `where` chose the rows. */
function fromColumn(layout: Layout, column: Column, times: () => Float64Array): Horizons & { startsEarly: boolean } {
  const { table } = layout;
  const { codes, names } = readLabels(table, column);
  const values = names.map(parseHorizon);
  const wrong = values.findIndex((value) => value === undefined || typeof value !== typeof values[0]);
  if (wrong >= 0) {
    const fault = `${holds(table, column, codes.indexOf(wrong))}, which is no count of steps or duration like the others`;
    throw new SdiError(
      "invalid-data",
      phrase`${fault}: say how far ahead the forecasts look with ${option("horizon")}`,
    );
  }
  const all = [...values, ...unfilteredLabels(table, column).map(parseHorizon)];
  const found = { description: `column ${quote(column.name)}`, columns: [column] };
  if (typeof values[0] !== "object") {
    const first = all.reduce<number>((low, value) => (typeof value === "number" ? Math.min(low, value) : low), 1);
    const steps = values.map((value) => Math.ceil(Number(value)) - Math.ceil(first) + 1);
    return { ...found, startsEarly: first <= 0, of: (row) => steps[codes[row]] ?? Number.NaN };
  }
  const lengths = all.flatMap((value) => (typeof value === "object" ? -timeBefore(0, value) : []));
  const shortest = lengths.reduce((low, length) => Math.min(low, length));
  const shift = shortest > 0 ? 0 : 1 + Math.round(-shortest / (spacingOf(times()) ?? DAY));
  const steps = stepsWithin(layout, times(), names[0]);
  const of = (row: number): number =>
    codes[row] < 0 ? Number.NaN : shift + steps(row, values[codes[row]] as Duration);
  return { ...found, startsEarly: shift > 0, of, keyOf: (row) => codes[row] };
}

/** A count, also as "h3" or "t+3", or a duration. */
function parseHorizon(label: string): number | Duration | undefined {
  const count = roughly(label.replace(/^(?:[a-z]+[ _+=]?)(?=\d+$)/i, ""));
  return parseDuration(label) ?? (Number.isFinite(count) ? count : undefined);
}

function unfilteredLabels({ context }: Table, { name }: Column): string[] {
  return (context?.where.length ? context.unfiltered : []).flatMap((table) => {
    const column = columnNamed(table, name);
    return column ? readLabels(table, column).names : [];
  });
}

/** Makes the count of the times that lie within a duration before a row's time, its own included. */
function stepsWithin({ time }: Layout, times: Float64Array, example: string): (row: number, back: Duration) => number {
  if (time?.kind !== "date") {
    const advice = phrase`name them with ${option("time")}, or give ${option("horizon")} as a count of steps`;
    throw new SdiError("invalid-option", phrase`a horizon of ${quote(example)} needs dates: ${advice}`);
  }
  // Local midnights are an hour closer when the clocks go forward.
  const slack = (spacingOf(times) ?? 0) >= DAY - HOUR ? HOUR : 0;
  return (row, back) => stepOf(times, time.values[row]) - stepOf(times, timeBefore(time.values[row], back) + slack);
}

/** For each outcome, the longest horizon among its forecasts' rows. One that states none gets the longest of all. */
export function horizonsOf(
  { of }: Horizons,
  slots: readonly { readonly rows: Uint32Array }[],
  table: Table,
): Int32Array {
  const steps = new Int32Array(slots[0].rows.length);
  for (const { rows } of slots) {
    for (let i = 0; i < rows.length; i++) {
      // A model's gap is a row past the end of the table.
      if (rows[i] >= table.lines.length) continue;
      const own = Math.max(of(rows[i]), 1);
      if (own > steps[i]) steps[i] = own;
    }
  }
  const longest = steps.reduce((most, own) => Math.max(most, own), 1);
  return steps.includes(0) ? steps.map((own) => own || longest) : steps;
}
