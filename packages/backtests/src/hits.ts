/** Which days passed the VaR. */
export interface Hits {
  readonly n: number;
  /** The probability of a hit under a correct VaR, at most ½. */
  readonly alpha: number;
  readonly count: number;
  /** v = hit − α for each day: positive on a hit, and of mean zero under a correct VaR. */
  readonly excess: Float64Array;
}

export function collectHits(n: number, alpha: number, isHit: (t: number) => boolean): Hits {
  const excess = new Float64Array(n);
  let count = 0;
  for (let t = 0; t < n; t++) {
    const hit = Number(isHit(t));
    excess[t] = hit - alpha;
    count += hit;
  }
  return { n, alpha, count, excess };
}

/** With no hits, or only hits, there is no variance to estimate. */
export function isUniform({ count, n }: Hits): boolean {
  return count === 0 || count === n;
}
