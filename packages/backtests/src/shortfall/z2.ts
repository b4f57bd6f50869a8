import { seededRandom } from "@sdi/core";
import type { Hits } from "../hits.js";
import type { ShortfallTests } from "../results.js";
import { independentHits } from "../simulation/draw-hits.js";
import { lowerTailRank } from "../simulation/monte-carlo.js";
import { normalTailLoss, studentTailLoss } from "./tails.js";

/**
 * Acerbi and Székely's (2014) Z₂ = 1 − Σ I y/e / (nα), which is below 0 when risk is understated. Its law depends on
 * the shape of the tail, so it is ranked among samples with a thin tail and with a heavy one, which are drawn once
 * for all the forecasts of `n` days.
 */
export function z2Test(
  { n, alpha }: Pick<Hits, "n" | "alpha">,
  simulations: number,
  seed: number,
): (y: Float64Array, e: Float64Array, hits: Hits) => ShortfallTests["z2"] {
  const random = seededRandom(seed, "z2");
  const draw = independentHits({ n, alpha }, random);
  const counts = Array.from({ length: simulations }, () => draw().days.length);
  const [normal, student] = [normalTailLoss(alpha, random), studentTailLoss(alpha, random)].map((loss) =>
    counts.map((count) => {
      let total = 0;
      for (let i = 0; i < count; i++) total += loss();
      return 1 - total / (n * alpha);
    }),
  );
  return (y, e, { days }) => {
    const statistic = 1 - days.reduce((total, t) => total + y[t] / e[t], 0) / (n * alpha);
    return {
      statistic,
      pValueNormal: lowerTailRank(statistic, normal),
      pValueStudent: lowerTailRank(statistic, student),
    };
  };
}
