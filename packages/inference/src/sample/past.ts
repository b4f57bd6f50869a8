import { SdiError, toColumn } from "@sdi/core";
import { groupByKey, type KeyedGroups, oneGroup, rowsOfGroups } from "./groups.js";
import type { History } from "./inputs.js";
import { horizonAt, type Origins, wholeNumbers } from "./origins.js";

/** A mean or a scale from fewer outcomes is too rough. */
export const FEWEST_OUTCOMES = 8;
/** Two records of one outcome may differ by this share. */
const SAME_OUTCOME = 1e-9;

/** What each row's series had shown by the row's origin. NaN marks what was not known. */
export interface Past {
  /** The outcome at the origin. */
  readonly last: Float64Array;
  /** The mean of the outcomes up to it. */
  readonly mean: Float64Array;
  /** The mean absolute change between those. */
  readonly past: Float64Array;
}

/** Outcomes beyond the rows, with the codes of the rows' series. A series that has no rows has the code `count`. */
export interface Further {
  readonly outcome: Float64Array;
  readonly steps: Float64Array;
  readonly codes: Uint32Array;
}

export function checkFurther(given: History["further"], series: KeyedGroups | undefined): Further {
  const outcome = toColumn("a further outcome", given?.outcome ?? [], undefined, { gaps: true });
  const steps = wholeNumbers("a further outcome's step", given?.steps ?? [], outcome.length);
  if (!series || outcome.length === 0) return { outcome, steps, codes: new Uint32Array(outcome.length) };
  const own = groupByKey("the further outcomes' series", given?.series, outcome.length);
  const places = new Map(series.labels.map((label, code) => [label, code]));
  const codes = own.labels.map((label) => places.get(label) ?? series.count);
  return { outcome, steps, codes: own.codes.map((code) => codes[code]) };
}

/**
 * This is the one place that decides what "last", "mean" and "past" may see. Each series is walked once in time order,
 * and a row reads the running totals only as they stood at its origin.
 */
export function knownPast(y: Float64Array, further: Further, series: KeyedGroups | undefined, origins: Origins): Past {
  const extra = further.outcome.length;
  const { codes: ofRows, count } = series ?? oneGroup(y.length);
  const [outcomes, steps] = [joined(further.outcome, y), joined(further.steps, origins.steps())];
  const codes = new Uint32Array(outcomes.length);
  codes.set(further.codes);
  codes.set(ofRows, extra);
  const groups = rowsOfGroups({ codes, count: count + 1 }, steps).slice(0, count);

  const [last, mean, past] = [0, 1, 2].map(() => new Float64Array(y.length).fill(Number.NaN));
  // For the k-th known outcome of a series: its step, its value, and the totals up to it.
  const longest = groups.reduce((most, { length }) => Math.max(most, length), 0);
  const [at, value, total, change] = [0, 1, 2, 3].map(() => new Float64Array(longest));
  for (const entries of groups) {
    let known = 0;
    for (let i = 0; i < entries.length; i++) {
      const entry = entries[i];
      const [row, step, outcome] = [entry - extra, steps[entry], outcomes[entry]];
      const k = row < 0 ? -1 : lastUpTo(at, known, step - horizonAt(origins, row));
      if (k >= 0 && at[k] === step - horizonAt(origins, row)) last[row] = value[k];
      if (k + 1 >= FEWEST_OUTCOMES) {
        mean[row] = total[k] / (k + 1);
        past[row] = change[k] / k;
      }
      if (Number.isNaN(outcome)) continue;
      if (known > 0 && at[known - 1] === step) {
        checkSame(value[known - 1], outcome, row);
        continue;
      }
      at[known] = step;
      value[known] = outcome;
      total[known] = known === 0 ? outcome : total[known - 1] + outcome;
      change[known] = known === 0 ? 0 : change[known - 1] + Math.abs(outcome - value[known - 1]);
      known++;
    }
  }
  return { last, mean, past };
}

function joined(first: Float64Array, second: Float64Array): Float64Array {
  if (first.length === 0) return second;
  const both = new Float64Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

/** The last of the first `count` rising steps that is at most `step`, or −1. */
function lastUpTo(steps: Float64Array, count: number, step: number): number {
  if (count === 0) return -1;
  // Steps are distinct whole numbers, so the answer is no further from the end than its step is.
  let low = Math.max(-1, count - 1 - Math.max(0, steps[count - 1] - step));
  for (let high = count - 1; low < high; ) {
    const middle = (low + high + 1) >> 1;
    if (steps[middle] <= step) low = middle;
    else high = middle - 1;
  }
  return low;
}

function checkSame(first: number, second: number, row: number): void {
  if (Math.abs(first - second) <= SAME_OUTCOME * Math.abs(first)) return;
  const where = row < 0 ? "among the further outcomes" : `in row ${row + 1}`;
  const message = `the outcome ${where} differs from another of the same series and time, so the series has no single past; give each series a key of its own`;
  throw new SdiError("ambiguous-data", message, row < 0 ? undefined : row);
}
