import { type Random, seededRandom } from "@sdi/core";
import { confidenceSet, type ForecastData } from "@sdi/inference";
import { type Cell, type Rate, REPLICATIONS } from "./grid.js";
import { tabulate } from "./signals.js";
import type { World } from "./world.js";
import { worldsNamed } from "./worlds.js";

const LEVEL = 0.9;
/** A rank among 199 draws is exact at this level. More would add power, which is not measured here, and time. */
const RESAMPLES = 199;

/** How often the 90% confidence set holds all of several equally good forecasts. */
export const confidenceSetCells: readonly Cell[] = worldsNamed("Normal", "Overlap 12", "QLIKE", "VaR 5%").flatMap(
  (world) =>
    [3, 10].flatMap((count) =>
      [150, 500].flatMap((n) =>
        (["standard", "robust"] as const).map((method) => ({
          place: { study: "confidence set", data: world.name, forecasts: `${count} useless`, n, method },
          run(): Rate[] {
            const held = Array.from({ length: REPLICATIONS }, (_, seed) => {
              const data = equallyGood(world, count, n, seededRandom(seed, `set ${world.name} ${count} ${n}`));
              const options = { score: world.score, method, level: LEVEL, resamples: RESAMPLES, seed };
              return confidenceSet(data, options).forecasts.every(({ included }) => included);
            });
            return [{ measure: "coverage", of: "set", count: held.filter(Boolean).length, samples: REPLICATIONS }];
          },
        })),
      ),
    ),
);

/** Each forecast follows a signal of its own, from a draw that has nothing to do with the outcome. */
function equallyGood(world: World, count: number, n: number, random: Random): ForecastData {
  const signals: Float64Array[] = [];
  while (signals.length < count) signals.push(...world.draw(random, n).signals);
  const { forecast } = world.useless(2);
  const forecasts = signals.slice(0, count).map((signal, i) => {
    const seen = [signal, signal, signal];
    return [`f${i}`, tabulate(n, (t) => forecast(seen, t))];
  });
  return { outcome: world.draw(random, n).outcome, forecasts: Object.fromEntries(forecasts) };
}
