import { checkLimit, option, type Phrase, phrase, SdiError, type Warning, warning } from "@sdi/core";
import { placeOf } from "../table.js";
import { count, list, quote } from "../wording.js";
import { classify, gather, type Labels } from "./labels.js";
import { sortByTime } from "./order-rows.js";
import { RemediableError, type Remedy, together } from "./remedies.js";
import type { NumberColumn, Source } from "./source.js";
import type { TimeColumn } from "./time-parts.js";
import { repeatedRows, waysOut } from "./ways-out.js";

/** One model's rows at one level, one for each outcome. A table with no column of models or of levels names none. */
interface Slot {
  readonly model?: string | undefined;
  readonly level?: number | undefined;
  readonly rows: Uint32Array;
}

/** A row for each outcome, oldest first, and the rows that hold its forecasts. */
export interface Aligned {
  readonly rows: Uint32Array;
  readonly slots: readonly Slot[];
}

/** The models and levels that a group has. Slots are numbered by model, and within a model by rising level. */
interface Slots {
  readonly models: readonly (string | undefined)[];
  readonly levels: readonly (number | undefined)[];
  of(row: number): number;
}

/**
 * Lines up the rows that forecast the same outcome, which is known by its time and its keys in `pool`.
 * An outcome is used if every model gives every level for it. The work is linear in the rows, but for sorting the outcomes.
 */
export function alignRows(source: Source, time: TimeColumn, rows: Uint32Array, warnings: Warning[]): Aligned {
  const slots = slotsAmong(source, rows);
  const size = slots.models.length * slots.levels.length;
  const outcomes = classify(rows, [time.values, ...(source.pool ?? []).map(({ codes }) => codes)]);
  const { sorted, starts } = gather(rows, outcomes);
  const rowsOf = (id: number): Uint32Array => sorted.subarray(starts[id], starts[id + 1]);
  const check = outcomeChecker(source, time, slots, rows);
  const [complete, partial] = [new Map<number, number>(), [] as Uint32Array[]];
  for (let id = 0; id < outcomes.size; id++) {
    const own = rowsOf(id);
    const row = check(own, id);
    if (own.length === size) complete.set(row, id);
    else partial.push(own);
  }
  if (partial.length > 0) warnings.push(reportPartial(source, time, slots, partial, complete.size));
  const ordered = sortByTime(source, time, Uint32Array.from(complete.keys()));
  const aligned = slots.models.flatMap((model) =>
    slots.levels.map((level) => ({ model, level, rows: new Uint32Array(ordered.length) })),
  );
  ordered.forEach((first, i) => {
    for (const row of rowsOf(complete.get(first) as number)) aligned[slots.of(row)].rows[i] = row;
  });
  return { rows: ordered, slots: aligned };
}

function slotsAmong({ model, level }: Source, rows: Uint32Array): Slots {
  const present = (labels: Labels | undefined, order: (code: number) => number): number[] => {
    const seen = new Set<number>();
    if (labels) for (let i = 0; i < rows.length; i++) seen.add(labels.codes[rows[i]]);
    return [...seen].sort((a, b) => order(a) - order(b));
  };
  const levelOf = (code: number): number => Number(level?.names[code]);
  const [models, levels] = [present(model, (code) => code), present(level, levelOf)];
  checkLimit("forecasts", models.length);
  const [modelAt, levelAt] = [models, levels].map((codes) => new Map(codes.map((code, i) => [code, i])));
  const width = Math.max(levels.length, 1);
  return {
    models: model ? models.map((code) => model.names[code]) : [undefined],
    levels: level ? levels.map(levelOf) : [undefined],
    of: (row) =>
      (model ? (modelAt.get(model.codes[row]) as number) * width : 0) +
      (level ? (levelAt.get(level.codes[row]) as number) : 0),
  };
}

/** An outcome's time and keys, for a message. */
function describe({ pool = [] }: Source, time: TimeColumn, row: number): string {
  const keys = pool.map(({ name, names, codes }) => `, ${name} ${quote(names[codes[row]])}`);
  return `${quote(time.label(row))}${keys.join("")}`;
}

/**
 * Makes the check that an outcome's rows fill no slot twice, and agree on the outcome, its weight and its covariates.
 * The check returns the row to take those from.
 */
function outcomeChecker(
  source: Source,
  time: TimeColumn,
  slots: Slots,
  rows: Uint32Array,
): (own: Uint32Array, id: number) => number {
  const { table, outcome, weights, covariates, model, level } = source;
  const refuse = (what: string, one: number, other: number, mend?: string): never => {
    const places = [one, other].sort((a, b) => a - b).map((row) => placeOf(table, row));
    const fault = `${what} for ${time.name} ${describe(source, time, one)}, on ${places.join(" and ")}`;
    throw repeatedRows(fault, waysOut(source, rows), source, mend);
  };
  const twice = (row: number): string => {
    const at = level ? ` at the level ${level.names[level.codes[row]]}` : "";
    return model ? `model ${quote(model.names[model.codes[row]])} has two values${at}` : `there are two rows${at}`;
  };
  const shared: [NumberColumn, string][] = covariates.map((one) => [
    one,
    `covariate ${quote(one.name)} has two values`,
  ]);
  if (weights) shared.unshift([weights, `there are two weights in ${quote(weights.name)}`]);
  if (outcome) shared.unshift([outcome, "there are two outcomes"]);
  const filledBy = new Int32Array(slots.models.length * slots.levels.length).fill(-1);
  return (own, id) => {
    // Where unknown outcomes are kept, one model's row may know it while another's does not.
    const first = (outcome && own.find((row) => !Number.isNaN(outcome.values[row]))) ?? own[0];
    for (const [{ values }, what] of shared) {
      for (let i = 0; i < own.length; i++) {
        if (differ(values[first], values[own[i]])) refuse(what, first, own[i], "Make them agree");
      }
    }
    for (let i = 0; i < own.length; i++) {
      const slot = slots.of(own[i]);
      if (filledBy[slot] === id) refuse(twice(own[i]), own.find((row) => slots.of(row) === slot) as number, own[i]);
      filledBy[slot] = id;
    }
    return first;
  };
}

/** One outcome may have been written by two programs, with 15 and 17 digits. */
function differ(a: number, b: number): boolean {
  return Math.abs(a - b) > 1e-14 * Math.abs(a);
}

/** Says which outcomes lack a forecast, and whose. If that is an error, it is thrown. */
function reportPartial(
  source: Source,
  time: TimeColumn,
  slots: Slots,
  partial: readonly Uint32Array[],
  complete: number,
): Warning {
  const { table, model, level, pool, options } = source;
  const filled = new Uint32Array(slots.models.length * slots.levels.length).fill(complete);
  for (const own of partial) for (const row of own) filled[slots.of(row)]++;
  const total = complete + partial.length;
  const width = slots.levels.length;
  const lacking = slots.models.filter((_, m) => filled.subarray(m * width, (m + 1) * width).some((n) => n < total));
  const examples = partial.slice(0, 3).map(([row]) => `${describe(source, time, row)} on ${placeOf(table, row)}`);
  const from = model ? ` from ${list(lacking.map((name) => quote(name ?? "")))}` : "";
  const gaps = `${width > 1 ? "a level missing" : "no forecast"}${from} (${list(examples, 3, partial.length)})`;
  const { advice, remedies } = sparseSlots(source, slots, filled, total);
  const noun = pool?.length || level ? "outcome" : "time";
  if (complete === 0) {
    const wanted = `${width > 1 ? "every level" : "a forecast"}${model ? " from every model" : ""}`;
    throw new RemediableError("too-few-rows", phrase`no ${noun} has ${wanted}: there is ${gaps}${advice}`, remedies);
  }
  if (options.missing === "error") {
    throw new SdiError(
      "invalid-data",
      phrase`there is ${gaps}: leave such ${noun}s out with ${option("missing", "drop")}`,
    );
  }
  const dropped = count(
    partial.reduce((sum, own) => sum + own.length, 0),
    "row",
  );
  return warning("rows-dropped", phrase`dropped ${dropped} at ${count(partial.length, noun)} with ${gaps}${advice}`);
}

/** Names the models, or else the levels, that by themselves cost most of the outcomes, and how to do without them. */
function sparseSlots(
  { level }: Source,
  { models, levels }: Slots,
  filled: Uint32Array,
  total: number,
): { advice: Phrase; remedies: Remedy[] } {
  const isSparse = (m: number, l: number): boolean => 2 * filled[m * levels.length + l] < total;
  const late = models.filter((_, m) => levels.some((_, l) => isSparse(m, l)));
  const common = levels.filter((_, l) => !models.some((_, m) => isSparse(m, l)));
  const remedies: Remedy[] = [];
  if (late.length === 0) return { advice: [], remedies };
  if (late.length < models.length)
    remedies.push([option("models", models.filter((one) => !late.includes(one)).join(","))]);
  if (level && common.length > 0) remedies.push([option("where", `${level.name}=${common.join(",")}`)]);
  if (remedies.length === 0) return { advice: [], remedies };
  const rare = levels.filter((one) => !common.includes(one)).map(String);
  const cause =
    late.length < models.length
      ? `${list(late.map((name) => quote(name ?? "")))} ${late.length === 1 ? "lacks" : "lack"} most of them`
      : `Most lack the level ${list(rare)}`;
  const ways = remedies.flatMap((remedy, i) => phrase`${i > 0 ? " or " : ""}${together(remedy)}`);
  return { advice: phrase`. ${cause}: to keep more, give ${ways}`, remedies };
}
