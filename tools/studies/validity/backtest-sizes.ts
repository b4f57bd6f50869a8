import {
  backtest,
  cc,
  dq,
  dqx,
  duration,
  type HitTest,
  independence,
  kupiec,
  type ShortfallTests,
} from "@sdi/backtests";
import { normalDensity, normalQuantile } from "@sdi/chisq";
import { seededRandom } from "@sdi/core";
import { returnWorld } from "./risk-worlds.js";
import { tabulate } from "./signals.js";

export interface BacktestCell {
  readonly alpha: number;
  readonly n: number;
  readonly replications: number;
  readonly significance: number;
  /** With 0, the large-sample p-values are counted; otherwise, the simulated ones. */
  readonly simulations: number;
}

/** For each test, such as "dq" or "dq (hac)": how often it rejected, and how often it gave no p-value. */
export type BacktestCounts = Record<string, { rejected: number; unavailable: number }>;

/** The cells behind the table in docs/backtests.md. */
export const backtestCells: readonly BacktestCell[] = [
  { alpha: 0.01, n: 250 },
  { alpha: 0.01, n: 500 },
  { alpha: 0.01, n: 3000 },
  { alpha: 0.025, n: 250 },
  { alpha: 0.025, n: 3000 },
].flatMap((sample) =>
  [0, 999].map((simulations) => ({ ...sample, simulations, replications: 2000, significance: 0.05 })),
);

/** The tests of independence also see a VaR that is hit this many times too often, on independent days. */
const WRONG_RATE = 3;
/** A user keeps one seed for all data, so a test must hold its level under each seed, and not only on average. */
const OTHER_SEEDS = [2, 3, 4, 5, 6, 7, 8, 9, 10];

/** Backtests the true VaR and ES of many samples of normal returns. */
export function backtestSizes(cell: BacktestCell): BacktestCounts {
  const { alpha, n, replications, significance, simulations } = cell;
  const world = returnWorld(alpha);
  const counts: BacktestCounts = {};
  for (let seed = 0; seed < replications; seed++) {
    const { outcome, signals } = world.draw(seededRandom(seed, `backtests ${alpha} ${n}`), n);
    const forecast = tabulate(n, (t) => world.ideal.forecast(signals, t));
    const pValues = (simulations > 0 ? simulated : largeSample)(outcome, forecast, cell);
    for (const [name, pValue] of Object.entries(pValues)) {
      if (pValue === undefined) continue;
      counts[name] ??= { rejected: 0, unavailable: 0 };
      if (pValue === null) counts[name].unavailable++;
      else if (pValue <= significance) counts[name].rejected++;
    }
  }
  return counts;
}

type PValues = Record<string, number | null | undefined>;

function largeSample(outcome: Float64Array, forecast: Float64Array, { alpha }: BacktestCell): PValues {
  // With none asked for, the tests of ES would draw their 9999 samples, which are not counted here.
  const { tests, shortfall } = everyTest(outcome, forecast, { alpha, simulations: 1 });
  const withHac = Object.entries({ cc, dq, dqx }).map(([key, test]) => [
    `${key} (hac)`,
    test({ outcome, forecast }, { alpha, covariance: "hac" }).pValue,
  ]);
  return {
    ...Object.fromEntries([...tests.map(([key, { pValue }]) => [key, pValue]), ...withHac]),
    calibration: shortfall?.calibration.pValue,
  };
}

/** Every sample gets the default seed, as every user's does. */
function simulated(outcome: Float64Array, forecast: Float64Array, { alpha, simulations }: BacktestCell): PValues {
  const options = { alpha, simulations };
  const { tests, shortfall } = everyTest(outcome, forecast, options);
  const shrink = normalQuantile(WRONG_RATE * alpha) / normalQuantile(alpha);
  const tight = { outcome, forecast: forecast.map((x) => x * shrink) };
  return {
    ...Object.fromEntries(tests.map(([key, { pValueSimulated }]) => [key, pValueSimulated])),
    ...Object.fromEntries(
      OTHER_SEEDS.map((seed) => [
        `kupiec (seed ${seed})`,
        kupiec({ outcome, forecast }, { ...options, seed }).pValueSimulated,
      ]),
    ),
    "independence (wrong rate)": independence(tight, options).pValueSimulated,
    "duration (wrong rate)": duration(tight, options).pValueSimulated,
    "z2 (normal)": shortfall?.z2.pValueNormal,
    "z2 (student)": shortfall?.z2.pValueStudent,
    residuals: shortfall?.residuals.pValue,
  };
}

function everyTest(
  outcome: Float64Array,
  forecast: Float64Array,
  options: Pick<BacktestCell, "alpha" | "simulations">,
): { tests: [string, Pick<HitTest, "pValue" | "pValueSimulated">][]; shortfall: ShortfallTests | undefined } {
  const z = normalQuantile(options.alpha);
  const shortfalls = { forecast: forecast.map((x) => (-x * normalDensity(z)) / (options.alpha * z)) };
  const [result] = backtest({ outcome, forecasts: { forecast }, shortfalls }, options).forecasts;
  const { name, sign, n, expectedHits, span, hits, hitRate, lastYear, exceptions, shortfall, ...tests } = result;
  return { tests: Object.entries(tests), shortfall };
}
