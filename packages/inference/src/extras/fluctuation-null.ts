import { seededRandom } from "@sdi/core";
import { cosineMethod, PreparedSeries } from "@sdi/hac";
import { magnitude } from "@sdi/linalg";

/** Longer series have the same distribution, to within the error of the draws. */
const LONGEST = 500;

/** Each window's mean times √(window / length): the path of the statistic, before it is divided by a standard error. */
export function windowPath(values: Float64Array, window: number): Float64Array {
  const path = new Float64Array(values.length - window + 1);
  const scale = 1 / Math.sqrt(window * values.length);
  let total = 0;
  for (let t = 0; t < values.length; t++) {
    total += values[t] - (t >= window ? values[t - window] : 0);
    if (t >= window - 1) path[t - window + 1] = total * scale;
  }
  return path;
}

/**
 * The fluctuation statistic on seeded series of normal noise, sorted. The function returned divides by the standard
 * error from that many cosines, which is at most `mostCosines`, or by the true one if `mostCosines` is 0.
 */
export function fluctuationNull(
  times: number,
  window: number,
  mostCosines: number,
  seed: number,
  draws = 1999,
): (cosines: number) => Float64Array {
  const length = Math.min(times, LONGEST);
  const width = Math.max(1, Math.round((window * length) / times));
  const most = Math.min(mostCosines, length - 1);
  const method = most > 0 ? cosineMethod(length, most) : null;
  const random = seededRandom(seed, "fluctuation");
  const noise = new Float64Array(length);
  const samples = Array.from({ length: draws }, () => {
    for (let t = 0; t < length; t++) noise[t] = random.normal();
    return {
      peak: magnitude(windowPath(noise, width)) * Math.sqrt(length),
      cosines: method?.cosines(new PreparedSeries(noise)),
    };
  });

  const known = new Map<number, Float64Array>();
  return (wanted) => {
    const count = Math.min(wanted, most);
    const studentized = ({ peak, cosines }: (typeof samples)[number]): number =>
      cosines
        ? peak / Math.sqrt(cosines.subarray(0, count).reduce((total, value) => total + value * value, 0) / count)
        : peak;
    const statistics = known.get(count) ?? Float64Array.from(samples, studentized).sort();
    known.set(count, statistics);
    return statistics;
  };
}
