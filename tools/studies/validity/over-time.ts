import { type Random, seededRandom } from "@sdi/core";
import { compare, compareScores, type ForecastData } from "@sdi/inference";
import { type Cell, type Rate, REPLICATIONS, rejections } from "./grid.js";
import { signal, tabulate } from "./signals.js";
import { forecastersOf, type World } from "./world.js";
import { worldsNamed } from "./worlds.js";

const METHODS = ["standard", "robust"] as const;

/** The size of the fluctuation test, with a window of 0.3 of the sample. */
export const fluctuationCells: readonly Cell[] = worldsNamed("Normal", "Overlap", "QLIKE", "VaR 5%").flatMap((world) =>
  [50, 150, 500, 3000].flatMap((n) =>
    METHODS.map((method) => ({
      place: { study: "fluctuation", data: world.name, forecasts: "calibrated", n, method },
      run(): Rate[] {
        // A call spends most of its time on the null distribution, so many samples share one: each sample's
        // difference in score is tested against a score of zero.
        const batch = 250;
        const pValues = Array.from({ length: REPLICATIONS / batch }, (_, seed) => {
          const random = seededRandom(seed, `fluctuation ${world.name} ${n}`);
          const gaps = Array.from({ length: batch }, (_, i) => [`sample ${i}`, scoreGap(world, n, random)]);
          const scores = { ...Object.fromEntries(gaps), zero: new Float64Array(n) };
          const { pairs } = compareScores({ scores }, { method, baseline: "zero", fluctuation: 0.3, seed });
          return pairs.map(({ fluctuation }) => fluctuation?.pValue);
        });
        return [rejections("fluctuation", true, pValues.flat())];
      },
    })),
  ),
);

function scoreGap(world: World, n: number, random: Random): Float64Array {
  const { outcome, signals } = world.draw(random, n);
  const [first, second] = forecastersOf(world, "calibrated");
  const { loss } = world.score;
  return tabulate(
    n,
    (t) => loss(first.forecast(signals, t), outcome[t]) - loss(second.forecast(signals, t), outcome[t]),
  );
}

/** The rows to which the nested models are fitted. */
const WINDOW = 100;

/** Clark and West's test. The large model adds a predictor, which is useless or explains a little. */
export const clarkWestCells: readonly Cell[] = Object.entries({ Normal: 0.25, Slow: 0.95 }).flatMap(
  ([data, persistence]) =>
    Object.entries({ useless: 0, useful: 0.15 }).flatMap(([forecasts, slope]) =>
      [50, 150, 500].flatMap((n) =>
        METHODS.map((method) => ({
          place: { study: "nested", data, forecasts, n, method },
          run(): Rate[] {
            const pValues = Array.from({ length: REPLICATIONS }, (_, seed) => {
              const sample = nestedForecasts(slope, persistence, n, seededRandom(seed, `nested ${data} ${n}`));
              return compare(sample, { method, nested: "small" }).pairs[0].clarkWest?.pValue;
            });
            return [rejections("clarkWest", slope === 0, pValues)];
          },
        })),
      ),
    ),
);

/** The mean of the last `WINDOW` outcomes, and their least-squares line in the predictor. */
function nestedForecasts(slope: number, persistence: number, n: number, random: Random): ForecastData {
  const x = signal(random, WINDOW + n, persistence);
  const y = tabulate(WINDOW + n, (t) => slope * x[t] + random.normal());
  const [small, large] = [new Float64Array(n), new Float64Array(n)];
  for (let t = 0; t < n; t++) {
    let [sumX, sumY, sumXX, sumXY] = [0, 0, 0, 0];
    for (let s = t; s < t + WINDOW; s++) {
      sumX += x[s];
      sumY += y[s];
      sumXX += x[s] * x[s];
      sumXY += x[s] * y[s];
    }
    const fitted = (WINDOW * sumXY - sumX * sumY) / (WINDOW * sumXX - sumX * sumX);
    small[t] = sumY / WINDOW;
    large[t] = small[t] + fitted * (x[t + WINDOW] - sumX / WINDOW);
  }
  return { outcome: y.subarray(WINDOW), forecasts: { small, large } };
}
