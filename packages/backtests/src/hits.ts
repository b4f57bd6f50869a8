/** Which days passed the VaR. Every test of the hits works from these days, which is what makes simulation quick. */
export interface Hits {
  readonly n: number;
  /** The probability of a hit under a correct VaR, at most ½. */
  readonly alpha: number;
  /** The positions of the hits, from 0, in rising order. */
  readonly days: Int32Array;
}

/** The days on which the return `y` is at or below its quantile `x`. */
export function findHits(y: Float64Array, x: Float64Array, alpha: number): Hits {
  const days: number[] = [];
  for (let t = 0; t < y.length; t++) if (y[t] <= x[t]) days.push(t);
  return { n: y.length, alpha, days: Int32Array.from(days) };
}

/** v = hit − α for each day: positive on a hit, and of mean zero under a correct VaR. */
export function centredHits({ n, alpha, days }: Hits): Float64Array {
  const v = new Float64Array(n).fill(-alpha);
  for (const day of days) v[day] = 1 - alpha;
  return v;
}

/** With no hits, or only hits, there is no variance to estimate. */
export function isUniform({ days, n }: Hits): boolean {
  return days.length === 0 || days.length === n;
}

/** Among the n − 1 pairs of successive days: how many start with a hit, end with one, and do both. */
export function successivePairs({ n, days }: Hits): { from: number; to: number; both: number } {
  let both = 0;
  for (let i = 1; i < days.length; i++) if (days[i] === days[i - 1] + 1) both++;
  return { from: days.length - Number(days.at(-1) === n - 1), to: days.length - Number(days[0] === 0), both };
}
