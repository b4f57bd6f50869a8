import type { Backtests } from "@sdi/backtests";
import { type Canvas, canvasOf, type Figure, type FigureOptions } from "../svg/figure.js";
import { seriesStyle } from "../svg/theme.js";
import { cumulativeHitsFigure } from "./cumulative-hits.js";
import type { Decomposed } from "./error-bars.js";
import type { RiskTracks } from "./hits.js";
import { type BacktestInput, forecastValues } from "./input.js";
import { mcbDscPlot } from "./mcb-dsc.js";
import { overTimeFigure } from "./over-time.js";
import { rollingHitsFigure } from "./rolling-hits.js";
import { mostPanels, omissionNote } from "./shown-forecasts.js";

/**
 * The figures `over-time`, `cumulative-hits` and `rolling-hits`, which need `series` as they were given to `backtest`,
 * and with an Expected Shortfall `mcb-dsc`.
 *
 * @example backtestFigures({ result: backtest(series, { alpha: 0.01 }), series })
 */
export function backtestFigures(input: BacktestInput, options: FigureOptions = {}): Figure[] {
  const canvas = canvasOf(options);
  const overTime = backtestTracks(input).flatMap((tracks) => [
    overTimeFigure(tracks, canvas),
    cumulativeHitsFigure(tracks, canvas),
    rollingHitsFigure([tracks], canvas),
  ]);
  return [...overTime, ...shortfallFigures(input.result, canvas)];
}

/** What the figures over time draw. There is nothing without the series. */
export function backtestTracks({ result, series, outcome, time }: BacktestInput): RiskTracks[] {
  if (!series) return [];
  const { alpha, settings } = result;
  const observed = series.outcome;
  const forecasts = result.forecasts.slice(0, mostPanels).map(({ name, sign, span = result.span, exceptions }, i) => {
    const given = forecastValues(series, name);
    const negated = sign ? (sign === "positive") !== alpha > 0.5 : settings.varSign === "loss";
    const values = Float64Array.from(given, (value) => (negated ? -value : value));
    const days = Array.from(values.keys())
      .slice(values.findIndex(Number.isFinite), span && span.lastRow + 1)
      .filter((t) => Number.isFinite(values[t]) || Number.isFinite(observed[t]));
    return { name, values, negated, days, hits: exceptions.map(({ index }) => index), ...seriesStyle(i) };
  });
  const note = omissionNote(forecasts.length, result.forecasts.length, "that come first");
  const hitNote = forecasts.some(({ negated }) => negated)
    ? " The VaR is drawn with the sign of a loss in the outcome."
    : "";
  const gapNote = result.forecasts.some(({ exceptions }) => exceptions.some(({ cause }) => cause))
    ? " Dotted lines mark those for a missing P&L or VaR."
    : "";
  return [{ outcome, time, observed, forecasts, alpha, hit: "exception", note, hitNote: gapNote + hitNote }];
}

/** The MCB–DSC plot of the FZ0 score. Its lines of equal score need one UNC, so it has the models with the first one's days. */
export function shortfallFigures({ n, forecasts, pairs = [] }: Backtests, canvas: Canvas): Figure[] {
  const all = forecasts.flatMap(({ name, shortfall }) => (shortfall?.unc ? [{ ...shortfall, name }] : []));
  if (all.length === 0) return [];
  const [{ unc }] = all;
  const alike = all.filter((one) => one.n === all[0].n && one.unc?.estimate === unc?.estimate);
  const isShown = (name: string): boolean => alike.some((one) => one.name === name);
  // Without tests the intervals cannot be trusted either, and a score with no standard error gets no bars.
  const isTested = alike.every(({ mcb }) => mcb?.pValue !== null);
  const comparison = {
    ...{ kind: "comparison", n, unc, warnings: [] as Backtests["warnings"] },
    settings: { score: "FZ0", method: "robust", level: 0.95, baseline: null, adjust: "none" },
    forecasts: alike.map(({ name, score, mcb, dsc }) => ({
      name,
      mcb,
      dsc,
      score: isTested ? score : { ...score, standardError: null },
    })),
    pairs: pairs.filter(({ first, second }) => isShown(first) && isShown(second)),
  };
  const note = ` The score is FZ0, of VaR and ES together.${omissionNote(alike.length, all.length, "with the first one's days")}`;
  // That is all that the figure reads of a comparison.
  return [mcbDscPlot(comparison as unknown as Decomposed, canvas, undefined, note)];
}
