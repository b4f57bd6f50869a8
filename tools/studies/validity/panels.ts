import { normalQuantile } from "@sdi/chisq";
import { type Random, seededRandom, type Warning } from "@sdi/core";
import { compare, compareQuantiles } from "@sdi/inference";
import { addScaled } from "@sdi/linalg";
import { type Cell, type Rate, REPLICATIONS, rejections } from "./grid.js";
import { OUTCOME_VARIANCE } from "./mean-worlds.js";
import { tabulate } from "./signals.js";
import { type Forecaster, forecastersOf, pairs, type World } from "./world.js";
import { worldsNamed } from "./worlds.js";

const SERIES = 10;
/** The share of rows that are left out. */
const GAPS = 0.2;
const ALPHAS = [0.1, 0.5, 0.9];

interface Panel {
  readonly outcome: Float64Array;
  readonly signals: readonly Float64Array[];
  readonly time: Float64Array;
  readonly weights: Float64Array;
}

type Tested = Record<"mcb" | "dsc", { readonly pValue: number | null }>;

interface Result {
  readonly warnings: readonly Warning[];
  readonly forecasts: readonly Tested[];
  readonly pairs: readonly (Tested & { readonly score: Tested["mcb"] })[];
}

const ANALYSES: Record<string, (panel: Panel, forecasters: readonly Forecaster[]) => Result> = {
  panel: ({ signals, ...data }, forecasters) => {
    const [first, second] = forecasters.map(({ forecast }) => tabulate(data.time.length, (t) => forecast(signals, t)));
    return compare({ ...data, forecasts: { first, second } });
  },
  // The spread is that of the outcome given the forecast, so a component is zero here where it is zero for the mean.
  quantiles: ({ signals, ...data }, forecasters) => {
    const [first, second] = forecasters.map(({ forecast, dsc }) =>
      ALPHAS.map((alpha) => {
        const offset = Math.sqrt(OUTCOME_VARIANCE - dsc) * normalQuantile(alpha);
        return tabulate(data.time.length, (t) => forecast(signals, t) + offset);
      }),
    );
    return compareQuantiles({ ...data, forecasts: { first, second } }, { alphas: ALPHAS });
  },
};

/** The tests on many series at once: of their means, and of a set of their quantiles. */
export const panelCells: readonly Cell[] = Object.entries(ANALYSES).flatMap(([study, analyse]) =>
  worldsNamed("Normal", "Overlap").flatMap((world) =>
    pairs.flatMap((pair) =>
      [12, 50, 200].map((n) => ({
        place: { study, data: world.name, forecasts: pair, n, method: "robust" },
        run(): Rate[] {
          const [first, second] = forecastersOf(world, pair);
          const results = Array.from({ length: REPLICATIONS }, (_, seed) =>
            analyse(drawPanel(world, n, seededRandom(seed, `panel ${world.name} ${pair} ${n}`)), [first, second]),
          );
          const rate = (of: string, isTrue: boolean, test: (result: Result) => Tested["mcb"]): Rate =>
            rejections(
              of,
              isTrue,
              results.map((result) => test(result).pValue),
            );
          const warned = results.filter(({ warnings }) => warnings.some(({ code }) => code === "few-swings"));
          return [
            { measure: "warning", of: "few-swings", count: warned.length, samples: REPLICATIONS },
            ...(["score", "mcb", "dsc"] as const).map((key) => rate(key, pair !== "unequal", (r) => r.pairs[0][key])),
            ...(["mcb", "dsc"] as const).map((key) => rate(`${key}1`, first[key] === 0, (r) => r.forecasts[0][key])),
          ];
        },
      })),
    ),
  ),
);

/**
 * Series with weights from 1 to 10, which share half the variance of every signal and error. The worlds for means are
 * linear and normal, so each series is still a draw from its world.
 */
function drawPanel(world: World, times: number, random: Random): Panel {
  const columns = (): Float64Array[] => {
    const { outcome, signals } = world.draw(random, times);
    return [outcome, ...signals];
  };
  const common = columns();
  const series = Array.from({ length: SERIES }, () => columns().map((own, j) => addScaled(own, 1, common[j])));
  const rows = Array.from({ length: times * SERIES }, (_, row) => row).filter(() => random.uniform() >= GAPS);
  const time = tabulate(rows.length, (i) => Math.floor(rows[i] / SERIES));
  const [outcome, ...signals] = common.map((_, j) =>
    tabulate(rows.length, (i) => Math.SQRT1_2 * series[rows[i] % SERIES][j][time[i]]),
  );
  return { outcome, signals, time, weights: tabulate(rows.length, (i) => 1 + (rows[i] % SERIES)) };
}
