import type { Random } from "@sdi/core";
import type { Hits } from "../hits.js";

/** Each call gives a new sequence of hits, and writes over the days of the last one. */
export type HitSampler = () => Hits;

/** The hits of a correct VaR. The gaps between them are geometric, so only the days of the hits are drawn. */
export function independentHits({ n, alpha }: Pick<Hits, "n" | "alpha">, random: Random): HitSampler {
  const scale = 1 / Math.log1p(-alpha);
  const gap = (): number => Math.floor(Math.log(1 - random.uniform()) * scale);
  const days = new Int32Array(n);
  return () => {
    let count = 0;
    for (let day = gap(); day < n; day += 1 + gap()) days[count++] = day;
    return { n, alpha, days: days.subarray(0, count) };
  };
}

/**
 * As many hits as were seen, on days chosen at random, by Floyd's sampling without replacement. The days are marked as
 * bits and read off in order, which is quicker than sorting them.
 */
export function shuffledHits({ n, alpha, days: seen }: Hits, random: Random): HitSampler {
  const count = seen.length;
  const marks = new Int32Array(Math.ceil(n / 32));
  const days = new Int32Array(count);
  return () => {
    for (let last = n - count; last < n; last++) {
      const drawn = Math.floor(random.uniform() * (last + 1));
      const day = marks[drawn >> 5] & (1 << (drawn & 31)) ? last : drawn;
      marks[day >> 5] |= 1 << (day & 31);
    }
    for (let word = 0, found = 0; found < count; word++) {
      for (let bits = marks[word]; bits !== 0; bits &= bits - 1)
        days[found++] = 32 * word + 31 - Math.clz32(bits & -bits);
      marks[word] = 0;
    }
    return { n, alpha, days };
  };
}
