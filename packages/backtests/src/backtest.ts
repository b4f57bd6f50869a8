import { checkFieldNames, SdiError, type Warning } from "@sdi/core";
import { type BacktestOptions, resolveOptions, type Settings } from "./options.js";
import type { Backtests, Exception, ForecastBacktests, Sign } from "./results.js";
import { type BacktestData, type Forecast, type Oriented, prepareSample, type Sample } from "./sample.js";
import { testShortfalls } from "./shortfall/test-shortfalls.js";
import { lastYear } from "./statistics/last-year.js";
import { runSuite, TEST_KEYS } from "./suite.js";
import { sampleWarnings } from "./warnings.js";

/**
 * Every backtest, for each Value-at-Risk forecast and its Expected Shortfall. Backtests judge calibration alone: a VaR
 * that passes them all can still be a poor forecast, which `compare` with `checkLoss(alpha)` shows.
 *
 * @example
 * backtest({ outcome, forecasts: { garch } }, { alpha: 0.01 }).forecasts[0].lastYear?.zone;
 */
export function backtest(data: BacktestData, options: BacktestOptions): Backtests {
  const settings = resolveOptions(options);
  return backtestSample(quantileSample(data, options.alpha, settings), options.alpha, settings);
}

/** The sample of data whose signs follow from `alpha` and `varSign`. */
export function quantileSample(data: BacktestData, alpha: number, settings: Settings): Sample {
  checkData(data, ["outcome"]);
  const sign = alpha > 0.5 === (settings.varSign === "loss") ? 1 : -1;
  return prepareSample(data, alpha, () => sign, settings);
}

export function checkData(data: object, outcomes: readonly string[]): void {
  if (typeof data !== "object" || data === null) {
    throw new SdiError("invalid-data", `the data must be an object with the outcome and the forecasts, got ${data}`);
  }
  checkFieldNames(data, [...outcomes, "forecasts", "shortfalls", "instruments"]);
}

/** The whole result. `level` is that of the outcome's quantile. */
export function backtestSample(sample: Sample, level: number, settings: Settings): Backtests {
  const n = sample.outcome.given.length;
  const suite = runSuite(sample, settings, TEST_KEYS);
  const shortfalls = testShortfalls(sample, settings);
  const signed = (column: Oriented | undefined): { sign?: Sign } =>
    settings.convention && column ? { sign: column.sign === 1 ? "negative" : "positive" } : {};
  const forecasts = sample.forecasts.map((forecast, i): ForecastBacktests => {
    const { name, hits } = forecast;
    const shortfall = shortfalls?.byName.get(name);
    return {
      name,
      ...signed(forecast.quantile),
      hits: hits.days.length,
      hitRate: hits.days.length / n,
      ...suite[i].tests,
      lastYear: lastYear(hits),
      ...(shortfall && { shortfall: { ...signed(forecast.shortfall), ...shortfall } }),
      exceptions: exceptions(sample.outcome, forecast),
    };
  });
  return {
    n,
    alpha: level,
    expectedHits: n * sample.alpha,
    settings: { ...settings, instruments: sample.instruments.map(({ name }) => name) },
    forecasts,
    ...(shortfalls && { pairs: shortfalls.pairs }),
    warnings: distinct([
      ...sampleWarnings(sample, settings),
      ...suite.flatMap(({ warnings }) => warnings),
      ...(shortfalls?.warnings ?? []),
    ]),
  };
}

function exceptions(outcome: Oriented, { quantile, hits }: Forecast): Exception[] {
  return Array.from(hits.days, (index) => ({
    index,
    outcome: outcome.given[index],
    forecast: quantile.given[index],
    excess: Math.abs(quantile.lower[index] - outcome.lower[index]),
  }));
}

function distinct(warnings: readonly Warning[]): Warning[] {
  return [...new Map(warnings.map((said) => [said.message, said])).values()];
}
