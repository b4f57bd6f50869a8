import { SdiError, toColumn } from "@sdi/core";
import { PreparedSeries } from "@sdi/hac";
import { dot, mean, shiftAndScale, weightedMean } from "@sdi/linalg";
import type { Pooling } from "../data.js";
import { cutGroups, type Groups, type KeyedGroups } from "./groups.js";
import { take } from "./take.js";

/** With fewer distinct times there are estimates, but no tests. */
export const FEWEST_TIMES = 8;

/** What sets the rows used apart from one plain series. */
export interface Layout {
  /** Each row's position in the data as given, where some are left out. */
  readonly positions?: Uint32Array | undefined;
  readonly time?: Groups | undefined;
  /** Independent units, which take the place of the times in the tests. */
  readonly units?: KeyedGroups | undefined;
  readonly weights?: Float64Array | undefined;
}

/** Which rows are used, when each was observed, and how much it counts. */
export interface Timeline {
  /** The number of rows used. */
  readonly n: number;
  readonly layout: Layout;
  /** The number of distinct times among them, or of units if there are any. */
  readonly times: number;
  /** How many times of equal weight they are worth (Kish 1965). */
  readonly effectiveTimes: number;
  /** For the rows used: positive, with mean 1. */
  readonly weights: Float64Array | undefined;
  /** The rows used, of a column as given. */
  keep(column: Float64Array): Float64Array;
  /**
   * A value for each time, from one for each row used. It has the rows' weighted mean, and departs from it by each
   * time's weighted total, so its long-run variance allows for any dependence within a time (Driscoll and Kraay 1998).
   */
  byTime(values: Float64Array): PreparedSeries;
  /** For each time, the positions of its first and last rows in the data as given, and its weight, of mean 1. */
  describeTimes(): { firstRows: Uint32Array; lastRows: Uint32Array; shares: Float64Array };
}

/** The weights as given, checked. */
export function checkWeights(weights: Pooling["weights"], length: number): Float64Array | undefined {
  if (weights === undefined || weights === null) return undefined;
  const column = toColumn("the weight", weights, length);
  const t = column.findIndex((weight) => weight < 0);
  if (t >= 0)
    throw new SdiError("invalid-data", `the weight is ${column[t]} in row ${t + 1}, and must be at least 0`, t);
  if (length > 0 && !column.some((weight) => weight > 0)) throw new SdiError("invalid-data", "every weight is 0");
  return column;
}

/** The timeline of n rows. With no layout, they are one plain series. */
export function buildTimeline(n: number, layout: Layout = {}): Timeline {
  const { positions } = layout;
  const weights = layout.weights && shiftAndScale(layout.weights, 0, 1 / mean(layout.weights));
  const { codes, count: times = n } = layout.units ?? layout.time ?? {};
  const isPlain = !codes && !weights;

  function byTime(values: Float64Array): PreparedSeries {
    if (isPlain) return new PreparedSeries(values);
    const centre = weightedMean(values, weights);
    const totals = new Float64Array(times);
    for (let i = 0; i < n; i++) totals[codes ? codes[i] : i] += (weights ? weights[i] : 1) * (values[i] - centre);
    for (let t = 0; t < times; t++) totals[t] = centre + totals[t] * (times / n);
    return new PreparedSeries(totals);
  }

  function describeTimes(): ReturnType<Timeline["describeTimes"]> {
    const [firstRows, lastRows, shares] = [new Uint32Array(times), new Uint32Array(times), new Float64Array(times)];
    for (let i = 0; i < n; i++) {
      const t = codes ? codes[i] : i;
      lastRows[t] = positions ? positions[i] : i;
      if (shares[t] === 0) firstRows[t] = lastRows[t];
      shares[t] += (weights ? weights[i] : 1) * (times / n);
    }
    return { firstRows, lastRows, shares };
  }

  const shares = isPlain || n === 0 ? undefined : describeTimes().shares;
  // Rounding must not turn 8 equal times into 7.999.
  const effectiveTimes = shares ? times ** 2 / dot(shares, shares) + 1e-6 : times;
  const keep = (column: Float64Array): Float64Array => (positions ? take(column, positions) : column);
  return { n, layout, times, effectiveTimes, weights, keep, byTime, describeTimes };
}

/** The layout of some of the rows. */
export function cutLayout({ positions, time, units, weights }: Layout, rows: Uint32Array): Layout {
  return {
    positions: positions ? rows.map((row) => positions[row]) : rows,
    time: time && cutGroups(time, rows),
    units: units && cutGroups(units, rows),
    weights: weights && take(weights, rows),
  };
}
