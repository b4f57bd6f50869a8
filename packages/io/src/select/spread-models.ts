import { checkLimit, SdiError, type Warning } from "@sdi/core";
import { placeOf } from "../table.js";
import { count, list, quote } from "../wording.js";
import type { Labels } from "./labels.js";
import { sortByTime } from "./order-rows.js";
import { separatingColumns, splitAdvice } from "./pooling.js";
import type { NumberColumn, Source } from "./source.js";
import type { TimeColumn } from "./time-column.js";

/** A long table's rows, aligned: one for each time, and for each model its row at each of those times. */
export interface Spread {
  readonly rows: Uint32Array;
  readonly models: ReadonlyMap<string, Uint32Array>;
}

export interface LongSource extends Source {
  readonly time: TimeColumn;
  readonly model: Labels;
}

export function isLong(source: Source): source is LongSource {
  return source.time !== undefined && source.model !== undefined;
}

/** Aligns the models of a long table on the times that all of them forecast. */
export function spreadModels(source: LongSource, rows: Uint32Array, warnings: Warning[]): Spread {
  const { time, model } = source;
  const present = [...new Set(rows.map((row) => model.codes[row]))].sort((a, b) => a - b);
  checkLimit("forecasts", present.length);
  const sorted = sortByTime(source, time, rows);
  const starts: number[] = [];
  const partial: Uint32Array[] = [];
  let partials = 0;
  for (let start = 0, end = 0; start < sorted.length; start = end) {
    while (end < sorted.length && time.values[sorted[end]] === time.values[sorted[start]]) end++;
    const together = sorted.subarray(start, end);
    checkOneTime(source, together, rows);
    if (together.length === present.length) starts.push(start);
    else if (partials++ < 5) partial.push(together);
  }
  if (partials > 0) warnings.push(reportPartial(source, present, partial, partials, starts.length, rows.length));
  const aligned = new Map(present.map((code) => [code, new Uint32Array(starts.length)]));
  starts.forEach((start, i) => {
    for (let at = start; at < start + present.length; at++)
      (aligned.get(model.codes[sorted[at]]) as Uint32Array)[i] = sorted[at];
  });
  const models = new Map(Array.from(aligned, ([code, own]) => [model.names[code], own]));
  return { rows: Uint32Array.from(starts, (start) => sorted[start]), models };
}

/** At one time, each model has one row, and all rows have the same outcome and covariates. */
function checkOneTime(source: LongSource, together: Uint32Array, rows: Uint32Array): void {
  const { table, time, model } = source;
  const refuse = (what: string, one: number, other: number): never => {
    const separating = separatingColumns(source, rows);
    const advice =
      separating.length > 0 ? splitAdvice(source, separating) : "Correct one, or split the series with --by";
    const places = `${placeOf(table, one)} and ${placeOf(table, other)}`;
    throw new SdiError("ambiguous-data", `${what} for ${time.name} ${quote(time.label(one))}, on ${places}. ${advice}`);
  };
  const seen = new Map<number, number>();
  for (const row of together) {
    const differs = (column: NumberColumn): boolean => !isSame(column.values[row], column.values[together[0]]);
    if (differs(source.outcome)) refuse("there are two outcomes", together[0], row);
    const covariate = source.covariates.find(differs);
    if (covariate) refuse(`covariate ${quote(covariate.name)} has two values`, together[0], row);
    const earlier = seen.get(model.codes[row]);
    if (earlier !== undefined) refuse(`model ${quote(model.names[model.codes[row]])} has two values`, earlier, row);
    seen.set(model.codes[row], row);
  }
}

/** One outcome may have been written by two programs, with 15 and 17 digits. */
function isSame(a: number, b: number): boolean {
  return Math.abs(a - b) <= 1e-14 * Math.abs(a);
}

function reportPartial(
  { table, time, model, missing }: LongSource,
  present: readonly number[],
  partial: readonly Uint32Array[],
  partials: number,
  complete: number,
  rows: number,
): Warning {
  const absent = present.filter((code) =>
    partial.some((together) => !together.some((row) => model.codes[row] === code)),
  );
  const models = list(absent.map((code) => quote(model.names[code])));
  const times = list(
    partial.map(([row]) => `${quote(time.label(row))} on ${placeOf(table, row)}`),
    3,
    partials,
  );
  const gaps = `no forecast from ${models} (${times})`;
  if (complete === 0) throw new SdiError("too-few-rows", `no time has a forecast from every model: there is ${gaps}`);
  if (missing === "error")
    throw new SdiError("invalid-data", `there is ${gaps}: leave such times out with --missing drop`);
  const dropped = `${count(rows - complete * present.length, "row")} at ${count(partials, "time")}`;
  return { code: "rows-dropped", message: `dropped ${dropped} with ${gaps}` };
}
