import type { Backtests } from "@sdi/backtests";
import type { TidyRow } from "../groups.js";
import { backtestNames } from "./backtest-names.js";

export const backtestColumns = [
  "forecast",
  "test",
  "statistic",
  "pValue",
  "pValueSimulated",
  "zone",
  "cumulativeProbability",
  "hits",
  "expectedHits",
  "hitRate",
  "alpha",
  "n",
];

/** One row for each forecast and test. */
export function backtestRows({ forecasts, n, alpha, expectedHits }: Backtests): TidyRow[] {
  return forecasts.flatMap((forecast) => {
    const shared = { forecast: forecast.name, hits: forecast.hits, hitRate: forecast.hitRate, expectedHits, alpha, n };
    return backtestNames.map(({ key }) => ({ ...shared, test: key, ...forecast[key] }));
  });
}
