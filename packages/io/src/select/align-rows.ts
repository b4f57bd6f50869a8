import { checkLimit, option, phrase, SdiError, type Warning, warning } from "@sdi/core";
import { placeOf } from "../table.js";
import { count, list, quote } from "../wording.js";
import { findDistinguishingColumns } from "./distinguish.js";
import { dropWeightless } from "./drop-missing.js";
import { adviseOnGaps, keepsEveryRow, mayHaveGaps } from "./gaps.js";
import { differ } from "./history.js";
import { type Classes, classify, gather, type Labels } from "./labels.js";
import { timeOrder } from "./order-rows.js";
import { type Change, RemediableError } from "./remedies.js";
import { repeatedRows } from "./repeated-rows.js";
import type { Source } from "./source.js";

/** Stands for the row of a model that has a gap. It is past the end of every column. */
const NO_ROW = 2 ** 31 - 1;

/** One model's rows at one level, one for each outcome. A table with no column of models or of levels names none. */
interface Slot {
  readonly model?: string | undefined;
  readonly level?: number | undefined;
  readonly rows: Uint32Array;
  /** With `sample`, all its rows for each outcome. */
  readonly draws?: readonly (readonly number[])[] | undefined;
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
 * An outcome is used if every model gives every level for it or, where gaps may stay, if one model does.
 */
export function alignRows(source: Source, rows: Uint32Array, warnings: Warning[]): Aligned {
  const { time, pool = [], weights, draw } = source;
  const slots = slotsAmong(source, rows);
  const size = slots.models.length * slots.levels.length;
  const outcomes = classify(rows, [...(time ? [time.values] : []), ...pool.map(({ codes }) => codes)]);
  const { sorted, starts } = gather(rows, outcomes);
  const check = outcomeChecker(source, slots, rows, sorted);
  if (draw) checkDrawsDiffer(source, draw, rows, outcomes);
  const mayLack = mayHaveGaps(source, rows);
  const [firsts, usable] = [new Uint32Array(outcomes.size), new Uint32Array(outcomes.size)];
  const partial: Uint32Array[] = [];
  let used = 0;
  for (let id = 0; id < outcomes.size; id++) {
    firsts[id] = leadingRow(source, sorted, starts[id], starts[id + 1]);
    const own = check(starts[id], starts[id + 1], firsts[id]) < size && sorted.subarray(starts[id], starts[id + 1]);
    if (!own || keepsEveryRow(source) || (mayLack(firsts[id]) && hasWholeModel(slots, own))) usable[used++] = id;
    else partial.push(own);
  }
  if (partial.length > 0) warnings.push(reportPartial(source, slots, partial, used));
  // Outcomes of weight 0 go only now, since the check had to see that their models agree on the weight.
  const complete = usable.subarray(0, used);
  const leading = complete.map((id) => firsts[id]);
  const weighty = dropWeightless(source, leading, warnings);
  const kept = weighty.length === used ? complete : complete.filter((id) => weights?.values[firsts[id]] !== 0);
  const ids = (time && timeOrder(source, time, weighty))?.map((i) => kept[i]) ?? kept;

  const aligned = slots.models.flatMap((model) =>
    slots.levels.map((level) => {
      const draws = draw && Array.from(ids, (): number[] => []);
      return { model, level, rows: new Uint32Array(ids.length).fill(NO_ROW), draws };
    }),
  );
  ids.forEach((id, i) => {
    for (let at = starts[id]; at < starts[id + 1]; at++) {
      const slot = aligned[slots.of(sorted[at])];
      slot.rows[i] = sorted[at];
      slot.draws?.[i].push(sorted[at]);
    }
  });
  return { rows: ids.map((id) => firsts[id]), slots: aligned };
}

/**
 * The row to take an outcome from. Where unknown outcomes are kept, one model's row may know it while another's does
 * not.
 */
function leadingRow({ outcome }: Source, sorted: Uint32Array, from: number, to: number): number {
  for (let at = from; outcome && at < to; at++) if (!Number.isNaN(outcome.values[sorted[at]])) return sorted[at];
  return sorted[from];
}

function hasWholeModel({ models, levels, of }: Slots, own: Uint32Array): boolean {
  const filled = new Uint32Array(models.length);
  return own.some((row) => ++filled[Math.floor(of(row) / levels.length)] === levels.length);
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
function describe({ time, pool = [] }: Source, row: number): string {
  const keys = pool.map(({ name, names, codes }) => `${name} ${quote(names[codes[row]])}`);
  return [...(time ? [quote(time.label(row))] : []), ...keys].join(", ");
}

function clash(source: Source, rows: Uint32Array, what: string, pair: readonly number[], mend?: string): SdiError {
  const places = pair.toSorted((a, b) => a - b).map((row) => placeOf(source.table, row));
  const outcome = `${source.time ? `${source.time.name} ` : ""}${describe(source, pair[0])}`;
  const fault = `${what} for ${outcome}, on ${places.join(" and ")}`;
  return repeatedRows(fault, findDistinguishingColumns(source, rows), source, mend);
}

function twice({ model, level, draw }: Source, row: number): string {
  const labels = level ?? draw;
  const at = labels ? ` ${level ? "at the level" : "as the draw"} ${labels.names[labels.codes[row]]}` : "";
  return model ? `model ${quote(model.names[model.codes[row]])} has two values${at}` : `there are two rows${at}`;
}

/**
 * Makes the check that an outcome's rows, a stretch of `sorted`, fill no slot twice, and agree with the `first` on
 * all that belongs to the outcome. The check returns the number of slots that they fill.
 */
function outcomeChecker(
  source: Source,
  slots: Slots,
  rows: Uint32Array,
  sorted: Uint32Array,
): (from: number, to: number, first: number) => number {
  const { outcome, weights, covariates, benchmark, scale, conditions, draw } = source;
  const shared: [values: ArrayLike<number>, fault: string][] = [
    ...covariates.map(({ name, values }): [Float64Array, string] => [
      values,
      `covariate ${quote(name)} has two values`,
    ]),
  ];
  for (const one of [benchmark, scale, ...conditions])
    if (one) shared.push(["values" in one ? one.values : one.codes, `column ${quote(one.name)} has two values`]);
  if (weights) shared.unshift([weights.values, `there are two weights in ${quote(weights.name)}`]);
  if (outcome) shared.unshift([outcome.values, "there are two outcomes"]);
  const filledAt = new Int32Array(slots.models.length * slots.levels.length).fill(-1);
  return (from, to, first) => {
    if (to - from === 1) return 1;
    for (const [values, what] of shared) {
      for (let at = from; at < to; at++) {
        if (differ(values[first], values[sorted[at]]))
          throw clash(source, rows, what, [first, sorted[at]], "Make them agree");
      }
    }
    let filled = 0;
    for (let at = from; at < to; at++) {
      const slot = slots.of(sorted[at]);
      if (filledAt[slot] < from) filled++;
      else if (!draw) throw clash(source, rows, twice(source, sorted[at]), [sorted[filledAt[slot]], sorted[at]]);
      filledAt[slot] = at;
    }
    return filled;
  };
}

function checkDrawsDiffer(source: Source, draw: Labels, rows: Uint32Array, outcomes: Classes): void {
  const { ids } = classify(rows, [...(source.model ? [source.model.codes] : []), draw.codes], outcomes);
  // Classes are numbered as they first appear, so each row's is its own position until one repeats.
  const repeat = ids.findIndex((id, i) => id !== i);
  if (repeat >= 0) throw clash(source, rows, twice(source, rows[repeat]), [rows[ids[repeat]], rows[repeat]]);
}

/** Says which outcomes lack a forecast, and whose. If that is an error, it is thrown. */
function reportPartial(source: Source, slots: Slots, partial: readonly Uint32Array[], complete: number): Warning {
  const { table, model, level, pool, options } = source;
  const filled = new Uint32Array(slots.models.length * slots.levels.length).fill(complete);
  for (const own of partial) for (const slot of new Set(own.map(slots.of))) filled[slot]++;
  const total = complete + partial.length;
  const width = slots.levels.length;
  // The model with the most gaps is named first.
  const lacking = slots.models
    .map((name, m) => ({
      name: quote(name ?? ""),
      gaps: total - Math.min(...filled.subarray(m * width, (m + 1) * width)),
    }))
    .filter(({ gaps }) => gaps > 0)
    .sort((a, b) => b.gaps - a.gaps);
  const examples = partial.slice(0, 3).map(([row]) => `${describe(source, row)} on ${placeOf(table, row)}`);
  const from = model ? ` from ${list(lacking.map(({ name }) => name))}` : "";
  const gaps = `${width > 1 ? "a level missing" : "no forecast"}${from} (${list(examples, 3, partial.length)})`;
  const { cause = `${lacking[0].name} lacks ${lacking[0].gaps} of the ${total}`, changes } = sparseSlots(
    source,
    slots,
    filled,
    total,
  );
  const share = partial.filter((own) => hasWholeModel(slots, own)).length / total;
  const { words: advice, suggestion } = adviseOnGaps(source, cause, share, changes);
  const noun = pool?.length || level ? "outcome" : "time";
  if (complete === 0) {
    const wanted = `${width > 1 ? "every level" : "a forecast"}${model ? " from every model" : ""}`;
    throw new RemediableError(
      "too-few-rows",
      phrase`no ${noun} has ${wanted}: there is ${gaps}${advice}`,
      changes,
      suggestion,
    );
  }
  if (options.missing === "error") {
    const message = phrase`there is ${gaps}: leave such ${noun}s out with ${option("missing", "drop")}`;
    throw new SdiError("invalid-data", message, undefined, { options: { missing: "drop" } });
  }
  const dropped = count(
    partial.reduce((sum, own) => sum + own.length, 0),
    "row",
  );
  return warning(
    "rows-dropped",
    phrase`dropped ${dropped} at ${count(partial.length, noun)} with ${gaps}${advice}`,
    suggestion,
  );
}

/** Names the models, or else the levels, that by themselves cost most of the outcomes, and how to do without them. */
function sparseSlots(
  { level }: Source,
  { models, levels }: Slots,
  filled: Uint32Array,
  total: number,
): { cause?: string; changes: Change[] } {
  const isSparse = (m: number, l: number): boolean => 2 * filled[m * levels.length + l] < total;
  const late = models.filter((_, m) => levels.some((_, l) => isSparse(m, l)));
  const common = levels.filter((_, l) => !models.some((_, m) => isSparse(m, l)));
  const changes: Change[] = [];
  if (late.length === 0) return { changes };
  if (late.length < models.length) changes.push({ models: models.filter((one) => !late.includes(one)).map(String) });
  if (level && common.length > 0) changes.push({ where: [`${level.name}=${common.join(",")}`] });
  if (changes.length === 0) return { changes };
  const rare = levels.filter((one) => !common.includes(one)).map(String);
  const cause =
    late.length < models.length
      ? `${list(late.map((name) => quote(name ?? "")))} ${late.length === 1 ? "lacks" : "lack"} most of them`
      : `Most lack the level ${list(rare)}`;
  return { cause, changes };
}
