import type { BacktestOptions } from "./options.js";
import type { Backtests } from "./results.js";
import { type BacktestData, prepareSample } from "./sample.js";
import { type Results, suite } from "./suite.js";

/**
 * Every backtest, for each Value-at-Risk forecast. Backtests judge calibration alone: a VaR that passes them all can
 * still be a poor forecast, which `compare` with `checkLoss(alpha)` shows.
 *
 * @example
 * backtest({ outcome, forecasts: { garch } }, { alpha: 0.01 }).forecasts[0].basel.zone;
 */
export function backtest(data: BacktestData, options: BacktestOptions): Backtests {
  const sample = prepareSample(data, options);
  const tests = Object.entries(suite(sample));
  const { n, alpha } = sample.forecasts[0].hits;
  const forecasts = sample.forecasts.map((forecast) => ({
    name: forecast.name,
    hits: forecast.hits.count,
    hitRate: forecast.hits.count / n,
    ...(Object.fromEntries(tests.map(([key, test]) => [key, test(forecast)])) as Results),
  }));
  const settings = { ...sample.settings, instruments: sample.instruments.map(({ name }) => name) };
  return { n, alpha: options.alpha, expectedHits: n * alpha, settings, forecasts, warnings: sample.warnings };
}
