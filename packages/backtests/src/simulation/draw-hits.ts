import type { Random } from "@sdi/core";
import type { Hits } from "../hits.js";

/** Each call gives a new sequence of hits. */
export type HitSampler = () => Hits;

/** The hits of a correct VaR. The gaps between them are geometric, so only the days of the hits are drawn. */
export function independentHits({ n, alpha }: Pick<Hits, "n" | "alpha">, random: Random): HitSampler {
  const scale = 1 / Math.log1p(-alpha);
  const gap = (): number => Math.floor(Math.log(1 - random.uniform()) * scale);
  const days = new Int32Array(n);
  return () => {
    let count = 0;
    for (let day = gap(); day < n; day += 1 + gap()) days[count++] = day;
    return { n, alpha, days: days.slice(0, count) };
  };
}

/** As many hits as were seen, on days chosen at random, by Floyd's sampling without replacement. */
export function shuffledHits({ n, alpha, days: seen }: Hits, random: Random): HitSampler {
  const count = seen.length;
  const taken = new Uint8Array(n);
  return () => {
    const days = new Int32Array(count);
    for (let i = 0; i < count; i++) {
      const last = n - count + i;
      const day = Math.floor(random.uniform() * (last + 1));
      days[i] = taken[day] ? last : day;
      taken[days[i]] = 1;
    }
    for (let i = 0; i < count; i++) taken[days[i]] = 0;
    return { n, alpha, days: days.sort() };
  };
}
