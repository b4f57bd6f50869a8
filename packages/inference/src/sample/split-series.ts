import { type Groups, rowsOfGroups } from "./groups.js";

/** A series with fewer times is too short to be fitted in halves. */
export const FEWEST_SERIES_TIMES = 12;

/** One series, for a recalibration of its own. */
export interface SplitSeries {
  /** In time order. */
  readonly rows: Uint32Array;
  readonly times: number;
  /** The number of rows in its first ⌊times/2⌋ times. */
  readonly half: number;
}

export function splitSeries(series: Groups, { codes: time }: Groups): SplitSeries[] {
  return rowsOfGroups(series, time).map((rows) => {
    const starts: number[] = [];
    for (let i = 0; i < rows.length; i++) if (i === 0 || time[rows[i]] !== time[rows[i - 1]]) starts.push(i);
    return { rows, times: starts.length, half: starts[starts.length >> 1] };
  });
}

/** Each half must also have more rows than its fit has coefficients, with two to spare. */
export function isTooShort({ rows, times, half }: SplitSeries, regressors: number): boolean {
  return times < FEWEST_SERIES_TIMES || Math.min(half, rows.length - half) < regressors + 3;
}
