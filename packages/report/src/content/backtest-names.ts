import type { ForecastBacktests } from "@sdi/backtests";

/** Backtests carry no level of their own, so their findings are stated at this one. */
export const backtestSize = 0.05;

/** Each backtest's key in a result, its name, and what it looks for. */
export const backtestNames = [
  { key: "uc", name: "UC", detects: "wrong hit rate" },
  { key: "kupiec", name: "Kupiec", detects: "wrong hit rate" },
  { key: "basel", name: "Basel", detects: "too many hits" },
  { key: "nz", name: "NZ", detects: "too many hits" },
  { key: "nzConditional", name: "NZ conditional", detects: "too many, given the VaR" },
  { key: "independence", name: "Independence", detects: "dependent hits" },
  { key: "christoffersen", name: "Christoffersen", detects: "wrong rate or dependence" },
  { key: "cc", name: "CC", detects: "wrong rate or dependence" },
  { key: "dq", name: "DQ", detects: "the same, over more lags" },
  { key: "dqx", name: "DQX", detects: "the same, or link to VaR" },
  { key: "vqr", name: "VQR", detects: "wrong level or scale" },
] as const;

export type BacktestKey = (typeof backtestNames)[number]["key"];

/** A test's simulated p-value, where it has one. */
export function simulatedP(forecast: ForecastBacktests, key: BacktestKey): number | null | undefined {
  const test = forecast[key];
  return "pValueSimulated" in test ? test.pValueSimulated : undefined;
}

/** The p-value to judge a test by: the simulated one where there is one. */
export function backtestP(forecast: ForecastBacktests, key: BacktestKey): number | null {
  return simulatedP(forecast, key) ?? forecast[key].pValue;
}
