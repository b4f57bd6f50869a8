export type Point = readonly [x: number, y: number];

/**
 * At most two points for each of `slices` equal slices of x: the lowest and the highest, in their order, and the two
 * ends. At a slice to a pixel the line looks the same as the whole. `x` must not decrease.
 */
export function thinLine(x: ArrayLike<number>, y: ArrayLike<number>, slices: number): Point[] {
  const n = y.length;
  if (n <= 2 * slices) return Array.from(y, (value, t) => [x[t], value]);
  const perUnit = slices / (x[n - 1] - x[0] || 1);
  const kept = new Set([0]);
  for (let start = 0, t = 0; start < n; start = t) {
    const slice = Math.floor((x[start] - x[0]) * perUnit);
    let [low, high] = [start, start];
    for (t = start + 1; t < n && Math.floor((x[t] - x[0]) * perUnit) === slice; t++) {
      if (y[t] < y[low]) low = t;
      else if (y[t] > y[high]) high = t;
    }
    kept.add(Math.min(low, high)).add(Math.max(low, high));
  }
  return Array.from(kept.add(n - 1), (t) => [x[t], y[t]]);
}
