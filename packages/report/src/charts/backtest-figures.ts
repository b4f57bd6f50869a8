import { canvasOf, type Figure, type FigureOptions } from "../svg/figure.js";
import { seriesStyle } from "../svg/theme.js";
import { cumulativeHitsFigure } from "./cumulative-hits.js";
import { type BacktestInput, forecastValues } from "./input.js";
import { overTimeFigure, type Tracks } from "./over-time.js";
import { rollingHitsFigure } from "./rolling-hits.js";
import { mostPanels, omissionNote } from "./shown-forecasts.js";

/**
 * The figures `over-time`, `cumulative-hits` and `rolling-hits`. They need `series`, as they were given to `backtest`.
 *
 * @example backtestFigures({ result: backtest(series, { alpha: 0.01 }), series })
 */
export function backtestFigures(
  { result, series, outcome, time }: BacktestInput,
  options: FigureOptions = {},
): Figure[] {
  const canvas = canvasOf(options);
  if (!series) return [];
  const { alpha, settings } = result;
  const forecasts = result.forecasts.slice(0, mostPanels).map(({ name, sign }, i) => {
    const given = forecastValues(series, name);
    const negated = sign ? (sign === "positive") !== alpha > 0.5 : settings.varSign === "loss";
    const values = negated ? Float64Array.from(given).map((value) => -value) : given;
    return { name, values, negated, ...seriesStyle(i) };
  });
  const note = omissionNote(forecasts.length, result.forecasts.length, "that come first");
  const tracks: Tracks = { outcome, time, observed: series.outcome, forecasts, alpha, hit: "exception", note };
  const signNote = forecasts.some(({ negated }) => negated)
    ? " The VaR is drawn with the sign of a loss in the outcome."
    : "";
  return [
    overTimeFigure({ ...tracks, note: signNote + note }, canvas),
    cumulativeHitsFigure({ ...tracks, alpha }, canvas),
    rollingHitsFigure(result, tracks, canvas),
  ];
}
