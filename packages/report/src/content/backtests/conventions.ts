import type { Backtests, ForecastBacktests, Span } from "@sdi/backtests";
import type { Subject } from "../../sections/section.js";
import { formatCount, formatPercent } from "../../text/numbers.js";
import { counted, listOf } from "../../text/phrases.js";

/** A longer list of names ends in a count. */
const mostNames = 12;

/** "99%", for either tail. */
function confidenceOf({ alpha }: Backtests): string {
  return formatPercent(Math.max(alpha, 1 - alpha));
}

/** The regulator has zones at 99% alone. */
export function hasZones(result: Backtests): boolean {
  return confidenceOf(result) === "99%";
}

/** Whether the tests count the same days as the regulator does, as they do with no missing day and no tie. */
export function hitsAreExceptions({ hits, exceptions }: ForecastBacktests): boolean {
  return hits === exceptions.length && exceptions.every(({ cause }) => !cause);
}

export function outcomeOf(result: Backtests, { outcome }: Subject): string {
  return outcome ?? result.outcome ?? "the outcome";
}

/** "2024-01-02 to 2024-12-31", or "rows 1 to 250" for rows without times. */
export function spanText({ firstRow, lastRow, from, to }: Span): string {
  return from === undefined ? `rows ${formatCount(firstRow + 1)} to ${formatCount(lastRow + 1)}` : `${from} to ${to}`;
}

/** "500 days, 2023-01-02 to 2024-12-31". */
function periodText({ n, span }: Backtests): string {
  return counted(n, "day") + (span?.from === undefined ? "" : `, ${spanText(span)}`);
}

/** What was tested, over which days. */
export function scopeText(result: Backtests, outcome: string): string {
  const measures = result.pairs ? "Value-at-Risk and Expected Shortfall" : "Value-at-Risk";
  return `${confidenceOf(result)} ${measures} of ${outcome}, over ${periodText(result)}.`;
}

/** How each column's sign was read, and what counts as an exception. */
export function signsText({ alpha, settings, forecasts }: Backtests, outcome: string): string {
  const usual = alpha > 0.5 === (settings.varSign === "loss") ? "negative" : "positive";
  const columns = forecasts.flatMap(({ name, sign = usual, shortfall }) => [
    { name, sign },
    ...(shortfall ? [{ name: shortfall.name ?? `the ES of ${name}`, sign: shortfall.sign ?? usual }] : []),
  ]);
  const signs = ["positive", "negative"].flatMap((sign) => {
    const names = [...new Set(columns.filter((column) => column.sign === sign).map(({ name }) => name))];
    return names.length > 0 ? [`${sign} in ${listOf(names, "and", mostNames)}`] : [];
  });
  return (
    `${alpha > 0.5 ? "Losses" : "Gains"} are positive in ${outcome}. The loss at risk is ${signs.join(", and ")}. ` +
    (settings.convention
      ? "An exception is a loss beyond the VaR of the same row, or a trading day that lacks either."
      : "An exception, or hit, is a loss at or beyond the VaR of the same row.")
  );
}

/** The options behind the p-values. */
export function methodText({ settings, forecasts }: Backtests): string {
  const { lags, instruments, covariance, simulations, seed } = settings;
  const samples = forecasts.find(({ shortfall }) => shortfall)?.shortfall?.simulations;
  const sentences = [
    `DQ and DQX have ${counted(lags, "lag")}`,
    ...(instruments.length > 0 ? [`DQX also has ${listOf(instruments)}`] : []),
    ...(covariance === "hac" ? ["CC, DQ and DQX use an estimated (HAC) covariance"] : []),
    ...(simulations > 0 || samples
      ? [`simulations draw ${counted(simulations || (samples ?? 0), "sample")} with seed ${seed}`]
      : []),
  ];
  return `${sentences.join("; ")}.`;
}

export const backtestCaveat =
  "Backtests judge calibration only: a forecast can pass them all and still carry little information. " +
  "To see which forecast is better, and why, compare their scores";
