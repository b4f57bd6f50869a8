import type { Random } from "@sdi/simulate";

/** A stationary normal AR(1) series of variance one. */
export function signal(random: Random, n: number, persistence: number): Float64Array {
  const series = new Float64Array(n);
  const shock = Math.sqrt(1 - persistence ** 2);
  series[0] = random.normal();
  for (let t = 1; t < n; t++) series[t] = persistence * series[t - 1] + shock * random.normal();
  return series;
}

/** The series with `value(t)` in row t. A plain loop is several times faster than `Float64Array.from`. */
export function tabulate(n: number, value: (t: number) => number): Float64Array {
  const series = new Float64Array(n);
  for (let t = 0; t < n; t++) series[t] = value(t);
  return series;
}
