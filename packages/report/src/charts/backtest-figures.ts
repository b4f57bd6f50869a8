import { canvasOf, type Figure, type FigureOptions } from "../svg/figure.js";
import { seriesStyle } from "../svg/theme.js";
import { cumulativeHitsFigure } from "./cumulative-hits.js";
import { type BacktestInput, forecastValues } from "./input.js";
import { overTimeFigure } from "./over-time.js";
import { mostPanels, omissionNote } from "./shown-forecasts.js";

/**
 * The figures `over-time` and `cumulative-hits`. Both need `series`, as they were given to `backtest`.
 *
 * @example backtestFigures({ result: backtest(series, { alpha: 0.01 }), series })
 */
export function backtestFigures(
  { result, series, outcome, time }: BacktestInput,
  options: FigureOptions = {},
): Figure[] {
  const canvas = canvasOf(options);
  if (!series) return [];
  const negated = result.settings.varSign === "loss";
  const forecasts = result.forecasts.slice(0, mostPanels).map(({ name }, i) => {
    const given = forecastValues(series, name);
    return { name, values: negated ? Float64Array.from(given).map((value) => -value) : given, ...seriesStyle(i) };
  });
  const note = omissionNote(forecasts.length, result.forecasts.length, "that come first");
  const tracks = { outcome, time, observed: series.outcome, forecasts, alpha: result.alpha, note };
  const signNote = negated ? " The VaR is drawn with its sign reversed, as a quantile of the outcome." : "";
  return [overTimeFigure({ ...tracks, note: signNote + note }, canvas), cumulativeHitsFigure(tracks, canvas)];
}
