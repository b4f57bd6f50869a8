import { option, phrase, SdiError } from "@sdi/core";
import type { Fluctuation } from "../results.js";
import type { Timeline } from "../sample/timeline.js";
import type { TestMethod } from "../tests/method.js";
import type { Measured } from "../tests/t-test.js";
import { fluctuationNull, windowPath } from "./fluctuation-null.js";

/** The mean of fewer times is too far from normal. */
const SMALLEST_WINDOW = 5;
const PATH_POINTS = 400;
/** With more pairs, each path is computed when it is read. The paths of 200 forecasts would fill half a gigabyte. */
const MOST_STORED_PATHS = 250;

/** A pair's difference in score. */
export interface ScoreGap extends Measured {
  /** The difference at each time. */
  values(): Float64Array;
}

/**
 * Giacomini and Rossi's (2010) test of each pair: the largest mean difference in any window, times √(window / times),
 * over the standard error of the whole mean. The null is equal skill at every date.
 */
export function fluctuationTests(
  gaps: readonly ScoreGap[],
  share: number,
  timeline: Timeline,
  method: TestMethod,
  seed: number,
): Fluctuation[] {
  const window = windowOf(share, timeline.times);
  const { firstRows, lastRows, shares } = timeline.describeTimes();
  const mostCosines = method.byCosines
    ? gaps.reduce((most, { error }) => Math.max(most, error?.degreesOfFreedom ?? 0), 0)
    : 0;
  const underNull = fluctuationNull(timeline.times, window, mostCosines, seed);

  return gaps.map(({ estimate, error, values }) => {
    const series = values();
    const path = windowPath(series, window);
    const start = peakOf(path, 0, path.length);
    const inWindow = (column: Float64Array, less: number): number =>
      column.subarray(start, start + window).reduce((total, value) => total + (value - less), 0);
    // Times differ in weight, and each departs from the estimate by its weighted total.
    const difference = estimate + inWindow(series, estimate) / inWindow(shares, 0);
    const extreme = { firstRow: firstRows[start], lastRow: lastRows[start + window - 1], difference };
    if (!error) return { statistic: null, pValue: null, share, window, criticalValue: null, extreme, path: [] };

    const drawn = underNull(error.degreesOfFreedom);
    const criticalValue = drawn[Math.min(drawn.length, Math.ceil(method.level * (drawn.length + 1) - 1e-9)) - 1];
    if (error.standardError === 0) {
      const test = estimate === 0 ? { statistic: 0, pValue: 1 } : { statistic: null, pValue: 0 };
      return { ...test, share, window, criticalValue, extreme, path: [] };
    }
    const statistic = Math.abs(path[start]) / error.standardError;
    const pValue = (1 + drawn.filter((value) => value >= statistic).length) / (1 + drawn.length);
    const test = { statistic, pValue, share, window, criticalValue, extreme };
    const get = pathReader(values, window, error.standardError, lastRows);
    if (gaps.length <= MOST_STORED_PATHS) return { ...test, path: get() };
    return Object.defineProperty(test, "path", { get, enumerable: true }) as Fluctuation;
  });
}

/** It is made here so that it holds on to these arguments alone, and not to a pair's working series. */
function pathReader(
  values: ScoreGap["values"],
  window: number,
  standardError: number,
  lastRows: Uint32Array,
): () => Fluctuation["path"] {
  return () => {
    const path = windowPath(values(), window);
    return thinned(path).map((t) => ({ row: lastRows[t + window - 1], value: path[t] / standardError }));
  };
}

/** share × times, rounded, with a half going to the even number as it does in R. */
function windowOf(share: number, times: number): number {
  const exact = share * times;
  const window = exact % 1 === 0.5 ? 2 * Math.round(exact / 2) : Math.round(exact);
  if (window >= SMALLEST_WINDOW && window < times) return window;
  const message = phrase`${option("fluctuation", share)} makes a window of ${window} of the ${times} times, and it needs at least ${SMALLEST_WINDOW} and fewer than all`;
  // With a usual share it is the data that fall short, which in a table of groups concerns one group only.
  throw new SdiError(share >= 0.1 && share <= 0.9 ? "too-few-rows" : "invalid-option", message);
}

function peakOf(path: Float64Array, from: number, to: number): number {
  let peak = from;
  for (let t = from; t < to; t++) if (Math.abs(path[t]) > Math.abs(path[peak])) peak = t;
  return peak;
}

/** The position of the peak in each of up to `PATH_POINTS` stretches. */
function thinned(path: Float64Array): number[] {
  const count = Math.min(PATH_POINTS, path.length);
  const edge = (i: number): number => Math.floor((i * path.length) / count);
  return Array.from({ length: count }, (_, i) => peakOf(path, edge(i), edge(i + 1)));
}
