import { isConstant } from "@sdi/linalg";
import { rowsBetween } from "../sample/take.js";
import type { Rows } from "../sample/types.js";

/** How an outcome varies, with each time of each series counted once. */
export interface Variation {
  /** Its variance within the series, and that of their means. */
  readonly within: number;
  readonly between: number;
  /** The mean square of its changes from one time of a series to the next. */
  readonly changes: number;
  /** The share of those changes that are between neighbours among all the times. */
  readonly adjacent: number;
  /** The number of times in each series. */
  readonly times: Float64Array;
}

/** `null` where the rows do not show how it changes: nothing tells their series apart, or none has two times. */
export function describeVariation({ y, series, timeline }: Pick<Rows, "y" | "series" | "timeline">): Variation | null {
  const { time, units } = timeline.layout;
  if ((time ? !series && time.count < y.length : units) || isConstant(y)) return null;
  const at = time?.codes;
  const order = at && !isRising(at) ? rowsBetween(0, y.length).sort((a, b) => at[a] - at[b]) : undefined;
  const count = series?.count ?? 1;
  // The sums are taken about each series' first outcome, so that a high level costs no digits.
  const all = new Float64Array(5 * count);
  const [times, first, sums, latest, latestTime] = [0, 1, 2, 3, 4].map((i) => all.subarray(i * count, (i + 1) * count));
  let [squares, changes, adjacent, total] = [0, 0, 0, 0];
  for (let i = 0; i < y.length; i++) {
    const row = order ? order[i] : i;
    const s = series ? series.codes[row] : 0;
    if (times[s] === 0) first[s] = y[row];
    else if (at && latestTime[s] === at[row]) continue;
    else changes += (y[row] - latest[s]) ** 2;
    if (times[s] > 0 && (!at || at[row] === latestTime[s] + 1)) adjacent++;
    sums[s] += y[row] - first[s];
    squares += (y[row] - first[s]) ** 2;
    latest[s] = y[row];
    latestTime[s] = at ? at[row] : 0;
    times[s]++;
    total++;
  }
  if (total === count) return null;
  const centre = times.reduce((sum, n, s) => sum + n * first[s] + sums[s], 0) / total;
  return {
    within: times.reduce((rest, n, s) => rest - sums[s] ** 2 / n, squares) / (total - 1),
    between: times.reduce((sum, n, s) => sum + n * (first[s] + sums[s] / n - centre) ** 2, 0) / (total - 1),
    changes: changes / (total - count),
    adjacent: adjacent / (total - count),
    times,
  };
}

function isRising(values: Uint32Array): boolean {
  for (let i = 1; i < values.length; i++) if (values[i] < values[i - 1]) return false;
  return true;
}
