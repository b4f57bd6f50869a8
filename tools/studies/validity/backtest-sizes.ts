import { type BacktestOptions, backtest, cc, dq, dqx, type HitTest } from "@sdi/backtests";
import { seededRandom } from "@sdi/core";
import { returnWorld } from "./risk-worlds.js";
import { tabulate } from "./signals.js";

export interface BacktestCell {
  readonly alpha: number;
  readonly n: number;
  readonly replications: number;
  readonly significance: number;
  /** With 0, the usual p-values are counted; otherwise, the simulated ones. */
  readonly simulations: number;
}

/** For each test, such as "dq" or "dq (hac)": how often it rejected, and how often it gave no p-value. */
export type BacktestCounts = Record<string, { rejected: number; unavailable: number }>;

/** Backtests the true VaR of many samples. */
export function backtestSizes({ alpha, n, replications, significance, simulations }: BacktestCell): BacktestCounts {
  const world = returnWorld(alpha);
  const counts: BacktestCounts = {};
  for (let seed = 0; seed < replications; seed++) {
    const { outcome, signals } = world.draw(seededRandom(seed, `backtests ${alpha} ${n}`), n);
    const forecast = tabulate(n, (t) => world.ideal.forecast(signals, t));
    for (const [name, test] of everyTest(outcome, forecast, { alpha, seed, simulations })) {
      const pValue = simulations > 0 ? test.pValueSimulated : test.pValue;
      if (pValue === undefined) continue;
      counts[name] ??= { rejected: 0, unavailable: 0 };
      if (pValue === null) counts[name].unavailable++;
      else if (pValue <= significance) counts[name].rejected++;
    }
  }
  return counts;
}

type PValues = Pick<HitTest, "pValue" | "pValueSimulated">;

function everyTest(outcome: Float64Array, forecast: Float64Array, options: BacktestOptions): [string, PValues][] {
  const { name, hits, hitRate, ...tests } = backtest({ outcome, forecasts: { forecast } }, options).forecasts[0];
  const withHac = Object.entries({ cc, dq, dqx }).map(([key, test]): [string, PValues] => [
    `${key} (hac)`,
    test({ outcome, forecast }, { ...options, covariance: "hac" }),
  ]);
  return [...Object.entries(tests), ...withHac];
}
