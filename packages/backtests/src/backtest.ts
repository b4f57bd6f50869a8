import { checkFieldNames, SdiError, type Warning } from "@sdi/core";
import { allRows, isKnown } from "./days.js";
import { gapWarnings } from "./gap-warnings.js";
import { withLabels } from "./labels.js";
import { type BacktestOptions, resolveOptions, type Settings, simulationsFor } from "./options.js";
import type { Backtests, Exception, ForecastBacktests, Sign, Span } from "./results.js";
import { type BacktestData, type Forecast, type Oriented, prepareSample, type Sample } from "./sample.js";
import { testShortfalls } from "./shortfall/test-shortfalls.js";
import { signWarnings } from "./sign-warnings.js";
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
  checkFieldNames(data, [...outcomes, "forecasts", "shortfalls", "instruments", "labels"]);
}

/** The whole result. `level` is that of the outcome's quantile. */
export function backtestSample(sample: Sample, level: number, settings: Settings): Backtests {
  const { outcome, alpha } = sample;
  const days = allRows(outcome.given.length).filter(
    (t) => isKnown(outcome.given[t]) && sample.forecasts.some(({ quantile }) => isKnown(quantile.given[t])),
  );
  const n = days.length;
  const suite = runSuite(sample, settings, TEST_KEYS);
  const shortfalls = testShortfalls(sample, n, settings);
  const signed = (column: Oriented | undefined): { sign?: Sign } =>
    settings.convention && column ? { sign: column.sign === 1 ? "negative" : "positive" } : {};
  const forecasts = sample.forecasts.map((forecast, i): ForecastBacktests => {
    const { name, hits, trading, tested } = forecast;
    const exceptions = findExceptions(outcome, forecast, settings.convention === undefined);
    const shortfall = shortfalls?.byName.get(name);
    return {
      name,
      ...signed(forecast.quantile),
      ...(hits.n < n && { n: hits.n, expectedHits: hits.n * alpha, span: spanOf(tested) }),
      hits: hits.days.length,
      hitRate: hits.days.length / hits.n,
      ...suite[i].tests,
      lastYear: lastYear(trading, exceptions, alpha),
      ...(shortfall && { shortfall: { ...signed(forecast.shortfall), ...shortfall } }),
      exceptions,
    };
  });
  const { simulatedUnasked, ...asked } = settings;
  const isSimulated = sample.forecasts.some(({ hits }) => simulationsFor(hits.n * alpha, settings) > 0);
  const used = isSimulated ? settings : { ...asked, simulations: 0 };
  const result: Backtests = {
    kind: "backtest",
    n,
    alpha: level,
    expectedHits: n * alpha,
    span: spanOf(days),
    settings: { ...used, instruments: sample.instruments.map(({ name }) => name) },
    forecasts,
    ...(shortfalls && { pairs: shortfalls.pairs }),
    warnings: distinct([
      ...signWarnings(sample, settings),
      ...gapWarnings(sample),
      ...sampleWarnings(sample, settings),
      ...suite.flatMap(({ warnings }) => warnings),
      ...(shortfalls?.warnings ?? []),
    ]),
  };
  return withLabels(result, sample.labels);
}

/** The trading days with a loss beyond the VaR, or without one of the two. */
function findExceptions(outcome: Oriented, { quantile, trading }: Forecast, countTies: boolean): Exception[] {
  const exceptions: Exception[] = [];
  for (const index of trading) {
    const [y, x] = [outcome.given[index], quantile.given[index]];
    const excess = quantile.lower[index] - outcome.lower[index];
    if (!isKnown(y)) exceptions.push({ index, cause: "missing-pnl", outcome: null, forecast: x, excess: null });
    else if (!isKnown(x)) exceptions.push({ index, cause: "missing-var", outcome: y, forecast: null, excess: null });
    else if (excess > 0 || (countTies && excess === 0)) {
      exceptions.push({ index, outcome: y, forecast: x, excess: Math.abs(excess) });
    }
  }
  return exceptions;
}

function spanOf(rows: Int32Array): Span {
  return { firstRow: rows[0], lastRow: rows[rows.length - 1] };
}

function distinct(warnings: readonly Warning[]): Warning[] {
  return [...new Map(warnings.map((said) => [said.message, said])).values()];
}
