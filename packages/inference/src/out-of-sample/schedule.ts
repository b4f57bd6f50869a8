import type { NamedColumn } from "@sdi/core";
import { take } from "../sample/take.js";
import type { Timing } from "./options.js";

/** Each row's place in time, and that of the last outcome that its forecast could have seen. */
export interface Clock {
  readonly steps: Float64Array;
  readonly origins: Float64Array;
}

/** One row to recalibrate, and the stretch of `usable` that it may learn from, with the number of times in that. */
export interface Target {
  readonly row: number;
  readonly from: number;
  readonly to: number;
  readonly times: number;
  /** Its place among the distinct origins. */
  readonly turn: number;
}

/**
 * This is the one place that decides what a row may see: the outcomes up to its origin. `usable` are the rows that can
 * be learnt from, in time order. The targets come by rising origin, so neither end of their stretch ever moves back.
 */
export function schedule(
  usable: Uint32Array,
  rows: Uint32Array,
  { steps, origins }: Clock,
  { window }: Timing,
): Target[] {
  const at = take(steps, usable);
  const starts: number[] = [];
  let [to, turn] = [0, 0];
  return Array.from(rows)
    .sort((a, b) => origins[a] - origins[b])
    .map((row, i, sorted) => {
      for (; to < at.length && at[to] <= origins[row]; to++) if (at[to] !== at[to - 1]) starts.push(to);
      if (i > 0 && origins[row] > origins[sorted[i - 1]]) turn++;
      const times = Math.min(starts.length, window ?? starts.length);
      return { row, from: starts[starts.length - times] ?? 0, to, times, turn };
    });
}

export function hasEnough({ from, to, times }: Target, { needs }: Timing): boolean {
  return to - from >= needs.rows && times >= needs.times;
}

/** For each row of one plain series, the number of rows whose outcomes are due by its origin. */
export function countDue({ steps, origins }: Clock): Float64Array {
  return origins.map((origin, row) => {
    let due = row;
    while (due > 0 && steps[due - 1] > origin) due--;
    return due;
  });
}

/**
 * The latest hits that are known when each forecast is made. One that is not known counts as α, its expected value.
 * `due` comes from `countDue`.
 */
export function knownHits(
  x: Float64Array,
  y: Float64Array,
  alpha: number,
  due: Float64Array,
  lags: number,
): NamedColumn[] {
  const hit = (t: number): number => (Number.isNaN(y[t] - x[t]) ? alpha : Number(y[t] <= x[t]));
  const lag = due.length - due[due.length - 1];
  return Array.from({ length: lags }, (_, i) => ({
    name: `hit lag ${lag + i}`,
    values: due.map((count) => hit(count - 1 - i)),
  }));
}
