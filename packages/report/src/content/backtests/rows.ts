import type { Backtests } from "@sdi/backtests";
import type { TidyRow } from "../../groups.js";
import { backtestEntries } from "./tests.js";

const first = ["forecast", "test", "statistic", "pValue"];
const counts = ["zone", "cumulativeProbability", "hits", "expectedHits", "hitRate", "alpha", "n", "error"];
const regulatory = ["lastYearHits", "lastYearZone", "mostHits", "plusFactor", "multiplier"];
const last = [...regulatory, "shape", "standardError", "second"];

/** Simulated p-values that nobody asked for go last, so that they move no column that a program reads by position. */
export function backtestColumns(results: readonly Backtests[]): string[] {
  return results.some(({ settings }) => settings.simulatedUnasked)
    ? [...first, ...counts, ...last, "pValueSimulated"]
    : [...first, "pValueSimulated", ...counts, ...last];
}

/** One row for each forecast and test. The FZ0 score and its differences have their estimate as the statistic. */
export function backtestRows({ forecasts, pairs = [], n, alpha, expectedHits }: Backtests): TidyRow[] {
  return forecasts.flatMap((forecast) => {
    const { name, hits, hitRate, lastYear, shortfall } = forecast;
    const { mostHits, plusFactor, multiplier } = lastYear ?? {};
    const year = { lastYearHits: lastYear?.hits, lastYearZone: lastYear?.zone, mostHits, plusFactor, multiplier };
    const tests = backtestEntries.flatMap(({ key, of }) => (of(forecast) ? [{ test: key, ...of(forecast) }] : []));
    const scores = [
      ...(shortfall ? [{ test: "fz0", ...estimated(shortfall.score) }] : []),
      ...pairs
        .filter((pair) => pair.first === name)
        .map(({ second, score }) => ({ test: "fz0Difference", second, ...estimated(score), pValue: score.pValue })),
    ];
    return [...tests, ...scores].map((row) => ({
      forecast: name,
      hits,
      hitRate,
      expectedHits,
      alpha,
      n,
      ...year,
      ...row,
    }));
  });
}

function estimated({ estimate, standardError }: { estimate: number; standardError: number }): TidyRow {
  return { statistic: estimate, standardError };
}
