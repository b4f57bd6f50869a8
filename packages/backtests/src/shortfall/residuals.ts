import { seededRandom } from "@sdi/core";
import type { Test } from "@sdi/inference";
import { isConstant, mean, standardDeviation } from "@sdi/linalg";
import type { Hits } from "../hits.js";
import { lowerTailRank } from "../simulation/monte-carlo.js";
import { NO_TEST } from "../statistics/no-test.js";

/**
 * McNeil and Frey's (2000) test: the t statistic of y − e on the days of the hits, in the lower tail of a bootstrap of
 * those residuals, centred. It needs two residuals that differ.
 */
export function residualTest(
  y: Float64Array,
  e: Float64Array,
  { days }: Hits,
  simulations: number,
  seed: number,
): Test {
  const residuals = Float64Array.from(days, (t) => y[t] - e[t]);
  const count = residuals.length;
  if (count < 2 || isConstant(residuals)) return NO_TEST;
  const centre = mean(residuals);
  const random = seededRandom(seed, "residuals");
  const resample = new Float64Array(count);
  const draw = (): number => {
    for (let i = 0; i < count; i++) resample[i] = residuals[Math.floor(random.uniform() * count)] - centre;
    return tStatistic(resample);
  };
  const statistic = tStatistic(residuals);
  return { statistic, pValue: lowerTailRank(statistic, Array.from({ length: simulations }, draw)) };
}

function tStatistic(values: Float64Array): number {
  const centre = mean(values);
  return (Math.sqrt(values.length) * centre) / standardDeviation(values, centre);
}
