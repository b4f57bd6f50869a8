import type { Backtests } from "@sdi/backtests";
import type { TidyRow } from "../../groups.js";
import { backtestSections } from "../../sections/backtests/list.js";

const first = ["forecast", "test", "statistic", "pValue"];
const counts = ["zone", "cumulativeProbability", "hits", "expectedHits", "hitRate", "alpha", "n", "error"];
const regulatory = ["lastYearHits", "lastYearZone", "mostHits", "plusFactor", "multiplier"];
const last = [...regulatory, "shape", "standardError", "second"];
const added = ["lastYearMissing", "deskLimit", "withinDeskLimit"];

/** Simulated p-values that nobody asked for go last, so that they move no column that a program reads by position. */
export function backtestColumns(results: readonly Backtests[]): string[] {
  return results.some(({ settings }) => settings.simulatedUnasked)
    ? [...first, ...counts, ...last, "pValueSimulated", ...added]
    : [...first, "pValueSimulated", ...counts, ...last, ...added];
}

/** One row for each forecast and test. */
export function backtestRows(result: Backtests): TidyRow[] {
  return result.forecasts.flatMap((forecast) => {
    const fields: TidyRow = Object.assign(
      { forecast: forecast.name },
      ...backtestSections.map((one) => one.fields?.(forecast, result)),
    );
    return backtestSections.flatMap((one) => one.rows?.(forecast, result) ?? []).map((row) => ({ ...fields, ...row }));
  });
}
