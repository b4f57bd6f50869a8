import type { Backtests, ForecastBacktests } from "@sdi/backtests";
import { type Block, type DisplayTable, displayTable } from "../blocks.js";
import { formatCount, formatNumber, formatPercent, formatPValue } from "../text/numbers.js";
import { counted, listOf } from "../text/phrases.js";
import { withWarnings } from "../warnings.js";
import { type BacktestKey, backtestNames, backtestP, backtestSize, simulatedP } from "./backtest-names.js";
import { rejects } from "./verdicts.js";

const forecastsInPanel = 5;

/** Backtests for reading. */
export function backtestBlocks(result: Backtests, outcome: string | undefined): Block[] {
  return [
    { kind: "paragraph", text: backtestSummary(result, outcome) },
    ...backtestTables(result),
    ...withWarnings(backtestFindings(result), result.warnings),
    { kind: "note", text: backtestCaveat(result) },
  ];
}

/** What backtests leave open, and how to go on to a comparison. */
export function backtestCaveat({ alpha, settings }: Backtests): string {
  return (
    "Backtests judge calibration only: a forecast can pass them all and still carry little information. " +
    `To see which forecast is better, and why, compare their scores: sdi compare --score quantile:${alpha}` +
    `${settings.varSign === "loss" ? ", with the VaR negated to be a quantile" : ""}.`
  );
}

/** What was tested and how, with the rule for a hit. */
export function backtestSummary({ n, alpha, settings, forecasts }: Backtests, outcome = "the outcome"): string {
  const bound = settings.varSign === "loss" ? "minus the VaR" : "the VaR";
  const choices = [
    counted(n, "row"),
    `DQ and DQX with ${counted(settings.lags, "lag")}`,
    ...(settings.instruments.length > 0 ? [`instruments ${listOf(settings.instruments)}`] : []),
    ...(settings.covariance === "hac" ? ["HAC covariance"] : []),
  ];
  return (
    `${counted(forecasts.length, "forecast")} of the ${formatPercent(alpha)} Value-at-Risk of ${outcome}: ` +
    `${listOf(forecasts.map(({ name }) => name))}. ${choices.join(", ")}. ` +
    `A hit is an outcome at or ${alpha > 0.5 ? "above" : "below"} ${bound}.`
  );
}

/** The hits with the traffic light, then the p-values. */
export function backtestTables(result: Backtests): DisplayTable[] {
  const { simulations, seed } = result.settings;
  const simulated = `Simulated p-values (${counted(simulations, "sequence")}, seed ${seed})`;
  return [
    hitTable(result),
    ...pValueTables(result, "p-values", (forecast, key) => forecast[key].pValue),
    ...(simulations > 0 ? pValueTables(result, simulated, simulatedP) : []),
  ];
}

function hitTable({ forecasts, expectedHits }: Backtests): DisplayTable {
  const rows = forecasts.map(({ name, hits, hitRate, basel }) => [
    name,
    basel.zone,
    formatCount(hits),
    expectedHits < 1 ? formatNumber(expectedHits, 2) : expectedHits.toFixed(1),
    `${formatNumber(100 * hitRate, 3)}%`,
  ]);
  return displayTable("Hits", ["Forecast", "Traffic light", "Hits", "Expected", "Hit rate"], rows, 2);
}

function pValueTables(
  { forecasts }: Backtests,
  caption: string,
  pOf: (forecast: ForecastBacktests, key: BacktestKey) => number | null | undefined,
): DisplayTable[] {
  const tests = backtestNames.filter(({ key }) => forecasts.some((forecast) => pOf(forecast, key) !== undefined));
  return Array.from({ length: Math.ceil(forecasts.length / forecastsInPanel) }, (_, i) => {
    const panel = forecasts.slice(i * forecastsInPanel, (i + 1) * forecastsInPanel);
    const rows = tests.map(({ key, name, detects }) => [
      name,
      detects,
      ...panel.map((forecast) => formatPValue(pOf(forecast, key) ?? null, backtestSize)),
    ]);
    const labels = ["Test", "Looks for", ...panel.map(({ name }) => name)];
    return displayTable(i === 0 ? caption : `${caption}, continued`, labels, rows, 2);
  });
}

/** For each forecast, the tests that reject it. */
export function backtestFindings(result: Backtests): Extract<Block, { kind: "list" }> {
  const basis = result.settings.simulations > 0 ? ", by the simulated p-values where there are any" : "";
  return {
    kind: "list",
    caption: `Findings at the ${formatPercent(backtestSize)} level, each test on its own${basis}`,
    items: result.forecasts.map(forecastFinding),
  };
}

function forecastFinding(forecast: ForecastBacktests): string {
  const namesOf = (keep: (p: number | null) => boolean): string[] =>
    backtestNames.filter(({ key }) => keep(backtestP(forecast, key))).map(({ name }) => name);
  const rejecting = namesOf((p) => rejects(p, backtestSize));
  const missing = namesOf((p) => p === null);
  const others = namesOf((p) => p !== null && !rejects(p, backtestSize));
  const verdict = `is rejected by ${rejectors(rejecting, others)}`;
  const gaps = missing.length > 0 ? ` ${listOf(missing)} could not be computed.` : "";
  return `${forecast.name} has ${counted(forecast.hits, "hit")} (${forecast.basel.zone} zone) and ${verdict}.${gaps}`;
}

/** Names the tests that reject, or those that do not when they are few. */
function rejectors(rejecting: readonly string[], others: readonly string[]): string {
  const run = rejecting.length + others.length;
  if (rejecting.length === 0) return `none of the ${run} tests`;
  if (others.length === 0) return `all ${run} tests`;
  return `${rejecting.length} of the ${run} tests: ${others.length <= 3 ? `all but ${listOf(others)}` : listOf(rejecting)}`;
}
