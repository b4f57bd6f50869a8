import { SdiError, toColumn } from "@sdi/core";
import { PreparedSeries } from "@sdi/hac";
import { mean, weightedMean } from "@sdi/linalg";
import type { Pooling } from "../data.js";

/** Which rows are used, when each was observed, and how much it counts. */
export interface Timeline {
  /** The number of rows used. */
  readonly n: number;
  /** The number of distinct times among them. */
  readonly times: number;
  /** Whether the data gave the times. */
  readonly isPooled: boolean;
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

/** The timeline of data of this length, without their first `skipped` rows and those of weight 0. */
export function buildTimeline(
  length: number,
  time: Pooling["time"],
  given: Float64Array | undefined,
  skipped = 0,
): Timeline {
  const positions = given?.includes(0) ? counting(length).filter((t) => given[t] > 0) : undefined;
  const keep = (column: Float64Array): Float64Array =>
    positions ? Float64Array.from(positions, (t) => column[t]) : column.subarray(skipped);
  const n = positions?.length ?? Math.max(0, length - skipped);
  const weights = given && unitMean(keep(given));
  const slots = time === undefined || time === null ? undefined : rank(keep(toColumn("the time", time, length)));
  const times = slots?.count ?? n;
  const ranks = slots?.ranks ?? (weights && counting(n));

  function byTime(values: Float64Array): PreparedSeries {
    if (!ranks) return new PreparedSeries(values);
    const centre = weightedMean(values, weights);
    const totals = new Float64Array(times);
    for (let i = 0; i < n; i++) totals[ranks[i]] += (weights ? weights[i] : 1) * (values[i] - centre);
    for (let t = 0; t < times; t++) totals[t] = centre + totals[t] * (times / n);
    return new PreparedSeries(totals);
  }

  function describeTimes(): ReturnType<Timeline["describeTimes"]> {
    const [firstRows, lastRows, shares] = [new Uint32Array(times), new Uint32Array(times), new Float64Array(times)];
    for (let i = 0; i < n; i++) {
      const t = ranks?.[i] ?? i;
      lastRows[t] = positions?.[i] ?? i + skipped;
      if (shares[t] === 0) firstRows[t] = lastRows[t];
      shares[t] += (weights?.[i] ?? 1) * (times / n);
    }
    return { firstRows, lastRows, shares };
  }
  return { n, times, isPooled: slots !== undefined, weights, keep, byTime, describeTimes };
}

/** The fields of a result that count its rows. */
export function describeSize({ n, times, isPooled }: Timeline): { n: number; times?: number } {
  return isPooled ? { n, times } : { n };
}

function counting(length: number): Uint32Array {
  return new Uint32Array(length).map((_, t) => t);
}

function unitMean(weights: Float64Array): Float64Array {
  const average = mean(weights);
  return weights.map((weight) => weight / average);
}

/** Each time's place among the distinct times. */
function rank(time: Float64Array): { ranks: Uint32Array; count: number } {
  const distinct = Float64Array.from(new Set(time)).sort();
  const places = new Map(Array.from(distinct, (value, place) => [value, place]));
  return { ranks: new Uint32Array(time.length).map((_, i) => places.get(time[i]) ?? 0), count: distinct.length };
}
