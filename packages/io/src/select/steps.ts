// Times as steps: each time's place among the distinct times, which is what horizons count.
import { DAY } from "../values/parse-date.js";

/** The times that occur in these lists, rising. */
export function distinctTimes(...lists: readonly Float64Array[]): Float64Array {
  const all = new Float64Array(lists.reduce((sum, { length }) => sum + length, 0));
  // Times that repeat are mostly dropped before the sort, by a small table of those seen lately.
  const recent = new Float64Array(Math.min(all.length, 4093) | 1).fill(Number.NaN);
  let size = 0;
  for (const list of lists) {
    for (let i = 0; i < list.length; i++) {
      const slot = Math.floor(Math.abs(list[i]) % recent.length);
      if (Number.isNaN(list[i]) || recent[slot] === list[i]) continue;
      recent[slot] = all[size++] = list[i];
    }
  }
  return all
    .subarray(0, size)
    .sort()
    .filter((time, i, sorted) => i === 0 || time !== sorted[i - 1]);
}

/** The place of the last of the rising `times` that is no later than `time`, or -1 if all are later. */
export function stepOf(times: Float64Array, time: number): number {
  let [low, high] = [0, times.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (times[middle] <= time) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

const MEAN_MONTH = (365.25 / 12) * DAY;

/** The usual distance between rising times: the least, if it divides the others, else the median. */
export function spacingOf(times: Float64Array): number | undefined {
  if (times.length < 2) return undefined;
  const gaps = times.subarray(1).map((time, i) => time - times[i]);
  const [least] = gaps.sort();
  if (gaps.every((gap) => gap % least === 0)) return least;
  const median = gaps[gaps.length >> 1];
  // Months, quarters and years are of unequal length, so they get their mean.
  const months = Math.round(median / MEAN_MONTH) * MEAN_MONTH;
  return Math.abs(median - months) < 0.03 * median ? months : median;
}
